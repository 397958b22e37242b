// Projects on disk for the built package.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, vi } from "vitest";

/** The root of the package under test. */
export const PACKAGE = join(import.meta.dirname, "../../..");

/** The package's `package.json`. */
export const MANIFEST = JSON.parse(fs.readFileSync(join(PACKAGE, "package.json"), "utf8"));

const CLI = join(PACKAGE, MANIFEST.bin.verbind);

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "verbind-released-")));
const runningCommands = [];

afterAll(async () => {
  await Promise.all(runningCommands.map((command) => command.stop()));
  fs.rmSync(scratch, { recursive: true });
});

/** Retries `check` until it no longer throws, and gives its result. */
export const waitFor = (check) => vi.waitFor(check, { timeout: 60_000 });

const runCommand = (args, options) =>
  new Promise((resolve) => {
    execFile(process.execPath, [CLI, ...args], options, (error, stdout, stderr) => {
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr });
    });
  });

const startCommand = (args, options) => {
  const child = spawn(process.execPath, [CLI, ...args], { ...options, stdio: ["ignore", "pipe", "ignore"] });
  const exited = once(child, "exit");
  const command = {
    stdout: "",
    async stop() {
      child.kill();
      await exited;
    },
  };
  child.stdout.on("data", (chunk) => {
    command.stdout += chunk;
  });
  runningCommands.push(command);
  return command;
};

/**
 * A folder named `notes` with these files, of which objects are written as JSON. Commands run with only the
 * variables in `env`, so they find no API key, keyring or browser of the machine's.
 */
export const createProject = (files = {}, env = {}) => {
  const root = join(fs.mkdtempSync(join(scratch, "project-")), "notes");
  const options = { cwd: root, env: { PATH: root, ...env } };
  const path = (name) => join(root, name);
  const read = (name) => fs.readFileSync(path(name), "utf8");
  const write = (name, content) => {
    const isRaw = typeof content === "string" || ArrayBuffer.isView(content);
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  };
  /** The path and the bytes of each file below a folder. */
  const filesIn = (folder) => {
    const names = fs.readdirSync(path(folder), { recursive: true });
    const fileNames = names.filter((name) => fs.statSync(path(join(folder, name))).isFile());
    return fileNames.map((name) => ({ path: name, content: fs.readFileSync(path(join(folder, name))) }));
  };
  fs.mkdirSync(root);
  for (const [name, content] of Object.entries(files)) write(name, content);

  return {
    root,
    path,
    read,
    write,
    json: (name) => JSON.parse(read(name)),
    has: (name) => fs.existsSync(path(name)),
    filesIn,
    /** The text of every file, by its path. */
    contents: () => Object.fromEntries(filesIn(".").map((file) => [file.path, file.content.toString()])),
    /** Lets the project's own modules import `verbind` through the package's `exports`, and these other packages. */
    install(...others) {
      fs.mkdirSync(path("node_modules/@types"), { recursive: true });
      fs.symlinkSync(PACKAGE, path("node_modules/verbind"), "junction");
      for (const name of others) {
        fs.symlinkSync(join(PACKAGE, "node_modules", name), path(`node_modules/${name}`), "junction");
      }
    },
    /** Runs a module's code in Node, and gives the JSON that it prints. */
    async evaluate(code) {
      const { stdout } = await promisify(execFile)(
        process.execPath,
        ["--input-type=module", "--eval", code],
        options,
      );
      return JSON.parse(stdout);
    },
    /** Runs a command, and gives its exit code and output. */
    run: (...args) => runCommand(args, options),
    /** Runs a command that must exit with 0, and gives what it prints. */
    async succeed(...args) {
      const { code, stdout, stderr } = await runCommand(args, options);
      if (code !== 0) throw new Error(`"verbind ${args.join(" ")}" exited with ${code}.\n${stdout}${stderr}`);
      return stdout;
    },
    /** Starts a command that keeps running. */
    start: (...args) => startCommand(args, options),
  };
};

/** Starts `verbind edit`. It gives the printed address, and `call` for a request with the token. */
export const startEditor = async (project, ...flags) => {
  const command = project.start("edit", ...flags);
  const url = await waitFor(() => new URL(/http\S+/.exec(command.stdout)[0]));
  const headers = { authorization: `Bearer ${url.searchParams.get("token")}` };
  const call = (route, init) => fetch(new URL(route, url), { headers, ...init });
  return { url, call, stop: command.stop };
};

/** Each translation that needs work, as in `de default open outdated`, in alphabetical order. */
export const openWork = async (project, ...flags) => {
  const { keys } = JSON.parse(await project.succeed("status", "--json", "--list", "--dry-run", ...flags));
  return keys.map(({ locale, channel, key, state }) => `${locale} ${channel} ${key} ${state}`).sort();
};
