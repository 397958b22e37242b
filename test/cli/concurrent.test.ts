import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { CLI, createProject } from "../support/cli.ts";
import { startEditor } from "../support/editor.ts";
import { openKeys } from "../support/packs.ts";

const KEYS = Array.from({ length: 40 }, (_, index) => `key${index}`);

const FILES = {
  "locales/en.json": Object.fromEntries(KEYS.map((key) => [key, `Text of ${key}`])),
  "locales/de.json": {},
  "locales/fr.json": {},
  "own.mjs": "export default (texts) => texts.map((text) => `${text}!`);",
};

const start = (project, ...args) => {
  const child = spawn(process.execPath, [CLI, ...args], { cwd: project.root });
  onTestFinished(() => child.kill("SIGKILL"));
  return child;
};

/** A format of the project's own is read under the lock. This one stops there, for `verbind add it`. */
const STALLING_FORMAT = `
import { existsSync, writeSync } from "node:fs";
const read = () => {
  if (process.argv.includes("it") && existsSync("locales/.verbind.lock")) {
    writeSync(1, "holding");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  }
  return { catalogs: [] };
};
export default { extensions: [".own"], read };`;

test("two runs of translate keep each other's draft marks, and leave no lock", async () => {
  const project = createProject(FILES);
  const translate = (locale) =>
    project.run("translate", "--provider", "./own.mjs", "--batch-size", "2", "--locale", locale);
  const runs = await Promise.all(["de", "fr"].map(translate));
  expect(runs.map(({ stdout }) => stdout)).toEqual(Array(2).fill("40 drafts saved, 0 rejected.\n"));
  expect((await openKeys(project)).filter((line) => line.endsWith(" draft"))).toHaveLength(80);
  expect(readdirSync(project.path("locales")).sort()).toEqual([
    "de.json",
    "en.json",
    "fr.json",
    "verbind.status.json",
  ]);
});

test("two editors keep every save that they acknowledge", async () => {
  const project = createProject(FILES);
  const saveEach = async ({ url }, keys) => {
    const { origin, searchParams } = new URL(url);
    const headers = { authorization: `Bearer ${searchParams.get("token")}` };
    for (const key of keys) {
      const change = {
        locale: "de",
        channel: "default",
        key,
        message: key,
        base: "",
        source: `Text of ${key}`,
      };
      const response = await fetch(`${origin}/save`, {
        method: "POST",
        headers,
        body: JSON.stringify([change]),
      });
      expect(await response.json()).toMatchObject([{ result: "changed" }]);
    }
  };
  const [first, second] = await Promise.all([startEditor(project), startEditor(project)]);
  await Promise.all([saveEach(first, KEYS.slice(0, 20)), saveEach(second, KEYS.slice(20))]);
  expect(Object.keys(JSON.parse(project.read("locales/de.json"))).sort()).toEqual(KEYS.toSorted());
});

test("every command that writes waits for the lock, and goes on when its holder is killed", async () => {
  const project = createProject({
    ...FILES,
    "locales/en.own": "x",
    "format.mjs": STALLING_FORMAT,
    "verbind.config.json": { formats: ["./format.mjs"] },
    "job.csv": "key,fr\nkey1,Un\n",
    "src/app.js": 'import { i18n } from "./i18n";\ni18n.t("fresh");\n',
  });
  const holder = start(project, "add", "it");
  await once(holder.stdout, "data");
  expect((await project.run("rename", "key0", "first", "--dry-run")).code).toBe(0);

  const commands = ["status", "extract", "add es", "rename key0 first", "unpack job.csv", "confirm key2"];
  const waiters = commands.map((command) => start(project, ...command.split(" ")));
  const exits = waiters.map((waiter) => once(waiter, "exit"));
  for (const waiter of waiters)
    expect(`${await once(waiter.stderr, "data")}`).toContain("Waiting for another");
  const killedAt = Date.now();
  holder.kill("SIGKILL");
  expect((await Promise.all(exits)).map(([code]) => code)).toEqual(commands.map(() => 0));
  // The lock has not had to expire.
  expect(Date.now() - killedAt).toBeLessThan(45_000);
  expect(JSON.parse(project.read("locales/en.json"))).toMatchObject({
    first: "Text of key0",
    fresh: "fresh",
  });
  expect(JSON.parse(project.read("locales/fr.json"))).toEqual({ key1: "Un" });
  expect(readdirSync(project.path("locales"))).not.toContain(".verbind.lock");
});

test("translate holds no lock during a request, and Ctrl+C still ends it in order", async () => {
  const slow = `export default (texts) => {
    if (!texts[0].includes("key0")) return new Promise(() => console.log("asking"));
    return texts.map((text) => text + "!");
  };`;
  const project = createProject({ ...FILES, "own.mjs": slow });
  const run = start(project, "translate", "--provider", "./own.mjs", "--locale", "de");
  await once(run.stdout, "data");
  expect(readdirSync(project.path("locales"))).not.toContain(".verbind.lock");
  const summary = once(run.stdout, "data");
  run.kill("SIGINT");
  expect(await once(run, "exit")).toEqual([130, null]);
  expect(`${await summary}`).toContain("25 drafts saved");
});
