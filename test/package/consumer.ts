import { execFile } from "node:child_process";
import { cp, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";

export const ROOT = join(import.meta.dirname, "../..");

/** What npm and vitest tell their children would make an npm that is started here act on this checkout. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local_prefix)|NODE_ENV$|NODE_PATH$)/.test(name),
  ),
);

/** Runs a command and gives its output. A failure's message holds the output too. */
export const run = async (cwd, command, ...args) => {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
};

/** The path of a command that the tests depend on. */
export const tool = (name) => join(ROOT, "test/node_modules/.bin", name);

/** `name@version`, in the version that this checkout has installed. */
export const installed = async (name) => {
  const folders = [ROOT, join(ROOT, "test")].map((folder) =>
    readFile(join(folder, "node_modules", name, "package.json"), "utf8"),
  );
  return `${name}@${JSON.parse(await Promise.any(folders)).version}`;
};

/** A folder outside the checkout. */
export const createFolder = async () => {
  const path = await mkdtemp(join(tmpdir(), "verbind-"));
  return { path, remove: () => rm(path, { recursive: true, force: true }) };
};

/** Commits the checkout's files, as they are now and with nothing installed or built, to a new repository. */
const snapshotRepository = async (path) => {
  await run(ROOT, "git", "init", "--quiet", path);
  const git = (...args) =>
    run(ROOT, "git", `--git-dir=${join(path, ".git")}`, `--work-tree=${ROOT}`, ...args);
  await git("add", "--all");
  await git(
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "--quiet",
    "--message=Snapshot",
  );
};

/** Packs the package into `folder`. Packing builds, and other tests are reading this checkout's build, so a copy is packed. */
export const pack = async (folder) => {
  const copy = join(folder, "repository");
  await snapshotRepository(copy);
  await run(folder, "npm", "pack", "--prefer-offline", `git+${pathToFileURL(copy)}`);
  return join(
    folder,
    (await readdir(folder)).find((name) => name.endsWith(".tgz")),
  );
};

/** Makes `path` an app with these packages installed, and the files of a folder beside this file. */
export const createApp = async (path, fixture, packages) => {
  await cp(join(import.meta.dirname, fixture), path, { recursive: true });
  await writeFile(join(path, "package.json"), JSON.stringify({ private: true, type: "module" }));
  await run(path, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
};
