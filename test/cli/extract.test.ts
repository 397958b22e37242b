import { expect, test } from "vitest";
import { createProject } from "../support/cli.ts";

const FILES = {
  "locales/en/messages.yaml": "# Kept\nused: Used\nold: Old\n",
  "locales/de/messages.yaml": "used: Benutzt\nold: Alt\n",
  "src/a.js":
    'import { i18n } from "./i18n";\ni18n.t("used");\ni18n.t("Hello, {name}");\ni18n.t("save", {}, { channel: "tip" });\n',
  "index.html": '<h1 data-t="title">Shop {1}</h1>',
};

const contents = ({ list, read }) =>
  Object.fromEntries(list("locales").map((path) => [path, read(`locales/${path}`)]));

test("adds keys in the catalog's own format, marks the unused, and changes nothing the second time", async () => {
  const project = createProject(FILES);
  expect((await project.run("extract")).stdout).toContain("3 keys added, 1 unused, 0 deleted.");
  const first = contents(project);
  expect(first).toEqual({
    "de/messages.yaml": FILES["locales/de/messages.yaml"],
    "en/messages.yaml": "# Kept\nused: Used\nold: Old\ntitle: Shop '{'1'}'\nHello, {name}: Hello, {name}\n",
    "en/tip.yaml": "save: save\n",
    "verbind.status.json":
      '{\n  "version": 1,\n  "keys": [\n    {"channel":"default","key":"old","unused":true}\n  ]\n}\n',
  });
  expect([(await project.run("extract")).stdout, contents(project)]).toEqual([
    expect.stringContaining("0 keys added"),
    first,
  ]);
});

test("records places, and deletes only with --prune", async () => {
  const project = createProject(FILES);
  await project.run("extract", "--places");
  await project.run("extract", "--prune");
  expect(project.read("locales/de/messages.yaml")).toBe("used: Benutzt\n");
  expect(project.read("locales/en/messages.yaml")).not.toContain("old");
  expect(JSON.parse(project.read("locales/verbind.status.json")).keys).toContainEqual({
    channel: "default",
    key: "used",
    places: ["src/a.js:2"],
  });
});

test("gives a gettext project a template", async () => {
  const project = createProject({
    "locales/de.po": 'msgid "Open %s"\nmsgstr "Auf %s"\n',
    "a.js": 'i18n.t("Open %s"); i18n.t("Close %(name)s")',
  });
  expect((await project.run("extract")).code).toBe(0);
  expect(project.read("locales/messages.pot")).toContain('msgid "Close %(name)s"\nmsgstr ""');
});

test.each([
  ["in a dry run", {}, ["--dry-run"], 0],
  ["without code", { "src/a.js": "", "index.html": "" }, [], 0],
  ["if code does not parse", { "src/b.js": "let (" }, [], 1],
  [
    "if a key is asked for in the wrong channel",
    { "src/b.js": 'i18n.t("old", {}, { channel: "x" })' },
    [],
    1,
  ],
  ["if a key still has its namespace", { "src/b.js": 'i18n.t("default:old")' }, [], 1],
  ["if a catalog does not parse", { "locales/fr.json": "{" }, [], 1],
  ["if the status is of a later version", { "locales/verbind.status.json": { version: 2 } }, [], 2],
])("changes nothing %s", async (_, more, flags, code) => {
  const project = createProject({ ...FILES, ...more });
  const before = contents(project);
  expect([(await project.run("extract", "--prune", ...flags)).code, contents(project)]).toEqual([
    code,
    before,
  ]);
});

test("keeps a key that is waived", async () => {
  const project = createProject({
    ...FILES,
    "verbind.config.json": { check: { waive: [{ code: "unused-key", key: "o*" }] } },
  });
  await project.run("extract", "--prune");
  expect(project.read("locales/en/messages.yaml")).toContain("old: Old");
});
