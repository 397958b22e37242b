import { expect, test } from "vitest";
import { createProject } from "../support/cli.ts";

test("sets a new Vite app up, says what is left, and changes no file", async () => {
  const files = {
    "package.json": '{"dependencies":{"vue":"3"}}',
    "tsconfig.json": "{}",
    "vite.config.ts": "mine",
    "src/main.ts": "mine",
  };
  const { run, list, read } = createProject(files);
  expect((await run("init")).stdout).toMatch(
    /^Found vue, and no translation files\.[^]*verbind\/vite[^]*i18n\.ready[^]*I18nPlugin/,
  );
  expect(list().filter((path) => files[path] !== read(path))).toEqual([
    "src/i18n.ts",
    "src/locales/en.json",
    "src/verbind-env.d.ts",
  ]);
  expect((await run("init")).stdout).not.toContain("Created");
});

test("finds files that lie deeper, and compiles where there is no Vite", async () => {
  const { run, read } = createProject({
    "package.json": '{"dependencies":{"react":"19"}}',
    "config/locales/de.yml": "de:\n  a: x",
    "i18n.js": "mine",
  });
  expect((await run("init")).stdout).toMatch(
    /Found react, and 1 translation file in de[^]*verbind compile[^]*i18n\.js exists/,
  );
  expect([JSON.parse(read("verbind.config.json")).dir, read("i18n.js"), read("verbind/index.d.ts")]).toEqual([
    "config/locales",
    "mine",
    expect.stringContaining('"a": {}'),
  ]);
});
