// A temporary folder with the packed package and its peers, in which the apps are written and built.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

const ROOT = join(import.meta.dirname, "../../..");

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: Infinity });

/** Installs this checkout's package and some others into a folder. No package's install script runs. */
export const install = (folder, packages) => {
  const tarball = run(ROOT, "npm", "pack", "--silent", "--pack-destination", folder)
    .trim()
    .split("\n")
    .at(-1);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--ignore-scripts", `./${tarball}`, ...packages);
};

/** Imports a package that is installed in the folder. */
export const importFrom = (folder, name) =>
  import(pathToFileURL(createRequire(join(folder, "package.json")).resolve(name)));

/** Writes an app into a new folder within `folder`. Whatever is not a string is written as JSON. */
export const writeApp = (folder, name, files) => {
  const root = join(folder, name.match(/\w+/g).join("-"));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), typeof content === "string" ? content : JSON.stringify(content, null, 2));
  }
  /** Runs a script of an installed package in the app's folder. */
  const node = (script, ...args) =>
    run(root, process.execPath, join(folder, "node_modules", script), ...args);
  return { root, node, build: () => node("vite/bin/vite.js", "build") };
};
