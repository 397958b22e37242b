import { execFileSync, spawn } from "node:child_process";
import { rmSync, statSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { CLI, createProject } from "../support/cli.ts";
import { createApp } from "../support/vite.ts";

const FILES = {
  "locales/en.json": '{"a":"A","__proto__":"P"}',
  "locales/de.yaml": "a: Ä",
  "locales/fr.json": { a: "À" },
};

test("writes modules that Node runs, and rewrites only what has changed", () => {
  const app = createApp({ ...FILES, "package.json": {} });
  const compile = () =>
    `${execFileSync("node", [CLI, "compile", "--out", "out"], { cwd: app.root, stdio: "pipe" })}`;
  const stamp = () => statSync(app.path("out/catalogs/de.js")).ino;
  compile();
  const script =
    'import { createI18n } from "verbind"; import { options } from "./out/index.js"; const i = createI18n({ ...options, locale: "de" }); await i.ready; console.log(i.t("a"), i.t("__proto__"))';
  expect(`${execFileSync("node", ["--input-type=module", "--eval", script], { cwd: app.root })}`).toBe(
    "Ä P\n",
  );
  const before = stamp();
  expect(compile()).toContain("up to date");
  rmSync(app.path("locales/fr.json"));
  compile();
  expect([app.list("out"), stamp()]).toEqual([
    ["catalogs/de.js", "catalogs/en.js", "index.d.ts", "index.js", "package.json"],
    before,
  ]);
});

test.each([
  [{ "locales/en.json": { a: "{" } }, 1, "nothing is written"],
  [{ "out/index.js": "mine" }, 2, "is not overwritten"],
])("refuses %j", async (more, code, text) => {
  const { run, list } = createProject({ ...FILES, ...more });
  expect(await run("compile", "--out", "out")).toMatchObject({ code, stderr: expect.stringContaining(text) });
  expect(list().filter((path) => path.includes("catalogs"))).toEqual([]);
});

test("--watch follows the files", async () => {
  const { root, write, read } = createProject(FILES);
  const child = spawn("node", [CLI, "compile", "--out", "out", "--watch"], { cwd: root, stdio: "ignore" });
  onTestFinished(() => void child.kill());
  await expect.poll(() => read("out/catalogs/de.js"), { timeout: 30_000 }).toContain("Ä");
  write("locales/de.yaml", "a: neu");
  await expect.poll(() => read("out/catalogs/de.js"), { timeout: 30_000 }).toContain("neu");
});
