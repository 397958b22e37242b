import { execFile } from "node:child_process";
import { cp, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll } from "vitest";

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

/** The same for several packages. */
export const allInstalled = (...names) => Promise.all(names.map(installed));

/** A folder outside the checkout. */
export const createFolder = async () => {
  const path = await mkdtemp(join(tmpdir(), "verbind-"));
  return { path, remove: () => rm(path, { recursive: true, force: true }) };
};

/**
 * Packs this checkout's build into `folder`, and gives the tarball's path. `npm pack` would run the `prepare` script
 * and replace the build that other tests are reading, so it packs a copy that does not have that script.
 */
const pack = async (folder) => {
  const copy = join(folder, "package");
  const manifest = JSON.parse(await readFile(join(ROOT, "package.json"), "utf8"));
  for (const name of [...manifest.files, "README.md", "LICENSE"])
    await cp(join(ROOT, name), join(copy, name), { recursive: true });
  delete manifest.scripts.prepare;
  await writeFile(join(copy, "package.json"), JSON.stringify(manifest, null, 2));
  await run(copy, "npm", "pack", "--pack-destination", folder);
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
};

/** Makes `path` an app with these packages installed. Its files are those of `fixture`, a folder under `test`. */
const createApp = async (path, fixture, packages) => {
  await cp(join(ROOT, "test", fixture), path, { recursive: true });
  await writeFile(join(path, "package.json"), JSON.stringify({ private: true, type: "module" }));
  await run(path, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
};

/**
 * Packs the package before the tests of a file, and removes their apps afterwards. The result has the `tarball`, the
 * `folder` that it is in, and `install`, which makes an app there and gives its path.
 */
export const useTarball = () => {
  const packed = {
    install: async (fixture, packages) => {
      const app = await mkdtemp(join(packed.folder, "app-"));
      await createApp(app, fixture, packages);
      return app;
    },
  };
  let folder;
  beforeAll(async () => {
    folder = await createFolder();
    packed.folder = folder.path;
    packed.tarball = await pack(folder.path);
  });
  afterAll(() => folder?.remove());
  return packed;
};
