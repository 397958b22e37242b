import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readXlsx, writeCatalogs } from "../../dist/formats.js";
import { createProject } from "../support/cli.ts";
import { openKeys, snapshot } from "../support/packs.ts";
import { READ_ONLY_FORMAT } from "../support/read-only-format.ts";

test.each([
  ["en.json", '{\r\n  "KEY": "old",\r\n  "older": "B",\r\n  "x": { "old": "C" }\r\n}'],
  [
    "en.json",
    '{\n"KEY_one": "{{count}} file",\n"KEY_other": "{{count}} files",\n"b": "See $t(KEY, {\\"count\\": 2})"\n}',
  ],
  ["en.yaml", "en:\n  # A note.\n  KEY:\n    one: old file\n    other: '%{count} old files'\n  b: B\n"],
  [
    "app_en.arb",
    '{\n"KEY": "{n}",\n"@KEY": { "placeholders": { "n": { "format": "compact" } } },\n"b": "B"\n}',
  ],
  [
    "values/strings.xml",
    '<resources>\n<!-- old -->\n<string name="KEY">old</string>\n<string name="b">@string/KEY</string>\n</resources>',
  ],
  [
    "de.xlf",
    '<xliff version="1.2"><file source-language="en" target-language="de"><body>\n<trans-unit id="KEY" resname="KEY">\n<source>old</source>\n<target state="new">alt</target>\n</trans-unit></body></file></xliff>',
  ],
  ["de.po", 'msgctxt "c"\nmsgid "b"\nmsgstr "B"\n\nmsgid "KEY"\nmsgstr "old"\n'],
  ["all.csv", "id,en,de,owner\nKEY,old,,Sales\nb,B,Be,\n"],
  ["en.ftl", "# A note.\nKEY = old\nb = See { KEY }\n"],
  ["en.toml", 'KEY = "old"\nb = "B"\n'],
])("in %s only the key's name changes: %j", async (name, content) => {
  const project = createProject({ [`locales/${name}`]: content.replaceAll("KEY", "old") });
  expect(await project.run("rename", "old", "fresh")).toMatchObject({ code: 0 });
  expect(snapshot(project)).toMatchObject({ [name]: content.replaceAll("KEY", "fresh") });
});

test("a workbook keeps the row", async () => {
  const { bytes } = writeCatalogs([{ locale: "en", messages: { old: "A", b: "B" } }], {
    filename: "all.xlsx",
  });
  const project = createProject({ "locales/all.xlsx": bytes });
  await project.run("rename", "old", "fresh");
  expect(Object.keys(readXlsx(readFileSync(project.path("locales/all.xlsx"))).catalogs[0].messages)).toEqual([
    "fresh",
    "b",
  ]);
});

test("in a nested file a key stays in its place, or moves to its new parent, and stays outdated", async () => {
  const project = createProject({
    "locales/en.json": { mail: { del: "Delete", send: "Send" }, menu: { open: "Open" } },
    "locales/de.yaml": "mail:\n  del: Löschen\n",
  });
  await project.run("status");
  project.write("locales/en.json", { mail: { del: "Delete all", send: "Send" }, menu: { open: "Open" } });
  await project.run("rename", "mail.del", "mail.delete");
  expect(Object.keys(JSON.parse(project.read("locales/en.json")).mail)).toEqual(["delete", "send"]);
  await project.run("rename", "mail.delete", "menu.delete");
  expect([JSON.parse(project.read("locales/en.json")), project.read("locales/de.yaml")]).toEqual([
    { mail: { send: "Send" }, menu: { open: "Open", delete: "Delete all" } },
    "menu:\n  delete: Löschen\n",
  ]);
  expect(await openKeys(project)).toContain("de menu.delete outdated");
});

test("a rename that only the status file lacks is finished", async () => {
  const project = createProject({ "locales/en.json": { old: "A" }, "locales/de.json": { old: "Ä" } });
  await project.run("status");
  project.write("locales/en.json", { fresh: "B" });
  project.write("locales/de.json", { fresh: "Ä" });
  expect([(await project.run("rename", "old", "fresh")).code, await openKeys(project)]).toEqual([
    0,
    ["de fresh outdated"],
  ]);
});

const CATALOGS = { "locales/en.json": { old: "A", b: "B" }, "locales/tooltip.en.json": { old: "Tip" } };

const CODE = {
  "src/a.tsx": `import { Trans, useStrings, useT } from "verbind/react";\r
const t = useT(), tip = useT("tooltip"), strings = useStrings();\r
t('old'); t(x ? \`old\` : "b"); tip("old"); other("old"); // old\r
strings.old; strings?.old; const { old } = strings;\r
<Trans k="old" />;\r\n`,
  "src/B.vue": `<template><p v-t="'old'" :title="$t('old')">{{ $strings.old }}</p><Trans k="old" /></template>\n`,
  "index.html": "<p data-t=old>old</p>\n",
};

test("plain uses in code follow, in the channels that are named", async () => {
  const project = createProject({ ...CATALOGS, ...CODE });
  const before = snapshot(project, ".");
  const dry = await project.run("rename", "old", "a.new", "--channel", "default", "--dry-run");
  expect([snapshot(project, "."), dry.stdout]).toEqual([
    before,
    expect.stringContaining("changed src/a.tsx (6 uses)"),
  ]);

  await project.run("rename", "old", "a.new", "--channel", "default");
  expect(project.read("src/a.tsx").split("\r\n").slice(2)).toEqual([
    `t('a.new'); t(x ? \`a.new\` : "b"); tip("old"); other("old"); // old`,
    'strings["a.new"]; strings?.["a.new"]; const { "a.new": old } = strings;',
    '<Trans k="a.new" />;',
    "",
  ]);
  expect(project.read("src/B.vue")).toBe(
    `<template><p v-t="'a.new'" :title="$t('a.new')">{{ $strings['a.new'] }}</p><Trans k="a.new" /></template>\n`,
  );
  expect([project.read("index.html"), project.read("locales/tooltip.en.json")]).toEqual([
    '<p data-t="a.new">old</p>\n',
    before["locales/tooltip.en.json"],
  ]);
});

test("any text can be the new key, and the code still finds it", async () => {
  const project = createProject({ ...CATALOGS, ...CODE });
  expect((await project.run("rename", "old", 'It\'s "a" <b> & `${c}` \\ }}')).code).toBe(0);
  expect(await project.run("check")).toMatchObject({
    code: 0,
    stdout: expect.not.stringMatching(/unknown-key|unused-key|unparsed/),
  });
});

test("the uses that it cannot change are listed", async () => {
  const code =
    'const KEY = "old";\ni18n.t(KEY);\ni18n.t(`o${x}`);\nconst menu = ["old"];\ni18n.t(menu[0]);\n';
  const project = createProject({ ...CATALOGS, "a.js": code, "b.js": 't("old"' });
  const { stderr } = await project.run("rename", "old", "fresh");
  expect([stderr.match(/^\S+(?=: warning not-renamed)/gm).sort(), project.read("a.js")]).toEqual([
    ["a.js:1", "a.js:2", "a.js:3", "a.js:4", "b.js:1"],
    code,
  ]);
});

test("renaming a PO file's id rewords the source, and keeps a fuzzy text", async () => {
  const project = createProject({
    "locales/de.po": 'msgid "Open"\nmsgstr "Auf"\n',
    "locales/fr.po": '#, fuzzy\nmsgid "Open"\nmsgstr "Ouvert"\n',
  });
  expect((await project.run("rename", "Open", "Open file")).stderr).toContain("the key is the source text");
  expect([project.read("locales/fr.po"), await openKeys(project)]).toEqual([
    '#, fuzzy\nmsgid "Open file"\nmsgstr "Ouvert"\n',
    ["de Open file outdated", "fr Open file missing"],
  ]);
});

test.each([
  [{}, "old", "b", 'locales/en.json:3 has the key "b" already'],
  [{ "locales/de.json": { fresh: "Alt" } }, "old", "fresh", 'locales/de.json:2 has the key "fresh" already'],
  [{ "locales/de.json": { old: "A", m: { x: "X" } } }, "old", "m", 'has the key "m.x" already'],
  [{ "locales/de.json": { old: "A", m: { x: "X" } } }, "old", "m.x.y", 'has the key "m.x" already'],
  [{ "locales/de.json": { days: ["Mo", "Di"] } }, "days.0", "mon", "an item of a list"],
  [
    { "locales/values/strings.xml": '<resources><string name="x">X</string></resources>' },
    "x",
    "x y",
    "Android's names",
  ],
  [{}, "olt", "fresh", 'did you mean "old"?'],
  [{ "locales/de.json": "{" }, "old", "fresh", "locales/de.json:1 cannot be read"],
  [
    { ...READ_ONLY_FORMAT, "locales/de.lang": '{ "a\\u002eb": "B" }' },
    "a.b",
    "x.y",
    "this format is only read",
  ],
])("with %j, %s does not become %s, and nothing changes", async (more, from, to, cause) => {
  const project = createProject({ ...CATALOGS, ...CODE, ...more });
  const before = snapshot(project, ".");
  expect([await project.run("rename", from, to), snapshot(project, ".")]).toMatchObject([
    { code: 1, stderr: expect.stringContaining(cause) },
    before,
  ]);
});

test("a message that moves to another group keeps its own references", async () => {
  const project = createProject({
    "locales/en.json": { app: "Acme", a: { old: "At $t(app), {{name}}", x: "x" }, b: { y: "y" } },
  });
  expect(await project.run("rename", "a.old", "b.new")).toMatchObject({ code: 0 });
  expect(JSON.parse(project.read("locales/en.json")).b).toEqual({ y: "y", new: "At $t(app), {{name}}" });
});
