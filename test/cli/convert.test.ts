import { expect, test } from "vitest";
import { createProject } from "../support/cli.ts";

const PROJECT = {
  "in/en/common.json": { hi: "Hi '{{name}}'", n_one: "{{count}} item", n_other: "{{count}} items" },
  "in/zh-Hant/common.json": { hi: "嗨 {{name}}" },
  "in/en/views/tip.json": { a: "Tip" },
};

test("prints a file as flat ICU JSON, and its problems apart", async () => {
  const { run } = createProject({ "de.yml": "de:\n  a:\n    b: '%{n}'\n    b: l'%{n}\n" });
  const { code, stdout, stderr } = await run("convert", "de.yml");
  expect([code, JSON.parse(stdout), stderr]).toEqual([
    0,
    { "a.b": "l''{n}" },
    expect.stringMatching(/^de\.yml:4: warning duplicate-key: "a\.b"/),
  ]);
});

test("picks a locale of a table, and says that there are others", async () => {
  const { run } = createProject({ "t.csv": "key,en,de\na,A,Ä" });
  expect((await run("convert", "t.csv")).stderr).toContain("--locale");
  expect(JSON.parse((await run("convert", "t.csv", "--locale", "de-AT")).stdout)).toEqual({ a: "Ä" });
});

test.each(["json", "arb", "yaml", "properties", "po", "xliff", "xliff2", "csv", "tsv", "xlsx"])(
  "a project goes to %s and back",
  async (format) => {
    const { run, read, list } = createProject(PROJECT);
    const there = await run("convert", "in", "--to", format, "--out", "there");
    const back = await run("convert", "there", "--to", "json", "--out", "back");
    expect([there.code, there.stderr, back.stderr]).toEqual([0, "", ""]);
    expect(list("back").filter((path) => read(`back/${path}`) !== "{}\n")).toEqual([
      "en/common.json",
      "en/views/tip.json",
      "zh-Hant/common.json",
    ]);
    expect(JSON.parse(read("back/en/common.json"))).toEqual({
      hi: "Hi ''{name}''",
      n: "{count, plural, one {{count} item} other {{count} items}}",
    });
  },
);

test.each([
  [
    "resx",
    ["common.resx", "common.zh-Hant.resx", "views/tip.resx"],
    1,
    'in/en/common.json:3: error cannot-write: "n": it is not written: it has a plural',
  ],
  [
    "android",
    ["values-b+zh+Hant/common.xml", "values/common.xml", "values/views/tip.xml"],
    0,
    'in/en/common.json:2: warning not-carried-over: "hi"',
  ],
])("lists what %s cannot hold, where it comes from", async (format, paths, code, problem) => {
  const { run, list } = createProject(PROJECT);
  expect(await run("convert", "in", "--to", format, "--out", "out")).toMatchObject({
    code,
    stderr: expect.stringContaining(problem),
  });
  expect(list("out")).toEqual(paths);
});

test("writes another placeholder style, and a format of the user's own", async () => {
  const format =
    'export default { extensions: [".lang"], read: (bytes) => ({ catalogs: JSON.parse(Buffer.from(bytes)) }), write: (catalogs) => JSON.stringify(catalogs) };';
  const { run, read } = createProject({
    ...PROJECT,
    "verbind.config.json": { formats: ["./lang.mjs"] },
    "lang.mjs": format,
  });
  await run("convert", "in", "--to", "yaml", "--to-syntax", "rails", "--out", "a");
  await run("convert", "in", "--to", "lang", "--out", "b");
  expect([read("a/zh-Hant/common.yaml"), read("b/zh-Hant/common.lang")]).toEqual([
    "hi: 嗨 %{name}\n",
    '[{"messages":{"hi":"嗨 {name}"}}]',
  ]);
});

test("overwrites nothing without --force", async () => {
  const { run, read, list } = createProject({ ...PROJECT, "out/zh-Hant/common.json": "mine" });
  expect(await run("convert", "in", "--to", "json", "--out", "out")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect([list("out"), read("out/zh-Hant/common.json")]).toEqual([["zh-Hant/common.json"], "mine"]);
  await run("convert", "in", "--to", "json", "--out", "out", "--force");
  expect(read("out/zh-Hant/common.json")).toContain("嗨");
});

test("a channel cannot lead out of the folder", async () => {
  const { run, list } = createProject({ "in/messages.csv": "key,channel,en\na,../../x,A" });
  await run("convert", "in", "--to", "json", "--out", "out");
  expect(list("out")).toEqual(["en/_/_/x.json"]);
});

test.each([
  [["--help"], 0, "convert"],
  [["convert", "--help"], 0, "--to <format>"],
  [["convert", "bad.json"], 1, "bad.json:1: error invalid-file"],
  [["convert", "nothing.json"], 2, "does not exist"],
  [["convert", "in"], 2, "--to FORMAT"],
  [["convert", "in", "--to", "jsno", "--out", "o"], 2, 'did you mean "json"'],
  [["convert", "in", "--syntax", "x"], 2, "Allowed choices"],
  [["conver"], 2, "Did you mean convert"],
])("verbind %j exits with %i", async (args, code, text) => {
  const result = await createProject({ ...PROJECT, "bad.json": "{" }).run(...args);
  expect([result.code, result.stdout + result.stderr]).toEqual([code, expect.stringContaining(text)]);
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test("another placeholder style in the same format does not keep the old spelling", async () => {
  const { run, read } = createProject({ "in/en.json": { a: "{{name}}, {{user.name}} and {{names, list}}" } });
  const { code } = await run("convert", "in", "--to", "json", "--to-syntax", "vue-i18n", "--out", "out");
  expect([code, JSON.parse(read("out/en.json"))]).toEqual([0, { a: "{name}, {user_name} and {names}" }]);
});
