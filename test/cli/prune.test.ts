import { expect, test } from "vitest";
import { createProject } from "../support/cli.ts";

const CATALOGS = {
  "locales/en/default.json": { hello: "Hello", home: "Home", away: "Away", spare: "Spare" },
  "locales/en/animals.json": { cat: "Cat", dog: "Dog", emu: "Emu" },
  "src/main.js": 'i18n.t("hello"); export const MENU = ["home", "away"];',
};

/** Prunes a project, and gives the keys that are left in each channel. */
const prune = async (files) => {
  const project = createProject({ ...CATALOGS, ...files });
  const result = await project.run("extract", "--prune");
  const keysIn = (channel) => Object.keys(JSON.parse(project.read(`locales/en/${channel}.json`)));
  return { ...result, main: keysIn("default"), animals: keysIn("animals") };
};

const ANIMALS = ["cat", "dog", "emu"];
const PETS = 'const PETS = ["cat", "dog"];\n';

test.each([
  ["src/a.js", 'import { t } from "i18next"; t(label, { ns: isPet ? ["animals"] : "animals" })'],
  ["src/a.js", 'import { t } from "i18next"; const ns = isPet ? "animals" : "plants"; t(label, { ns })'],
  ["src/a.js", 'i18n.t(label, { ns: "animals" })'],
  ["src/a.js", 'i18n.t(label, {}, { channel: "animals" })'],
  ["src/a.jsx", '<Trans k={label} channel="animals" />'],
  ["src/a.svelte", '{$t(label, { ns: "animals" })}'],
])("a run-time key keeps the channel that its call names, in %s: %s", async (path, code) => {
  const { animals, main, stdout } = await prune({ [path]: PETS + code });
  expect([animals, main]).toEqual([ANIMALS, ["hello", "home", "away"]]);
  expect(stdout).toContain(`kept    1 key in "animals" that no file names, because ${path}:2 may get them`);
});

test.each([
  ["src/a.js", 'const t = useT("animals"); t(label)'],
  ["src/a.js", "export const labelOf = (t, row) => t(row.label)"],
  ["src/a.js", '// Such as a cat or a dog.\nuseT("animals")(label)'],
  ["src/a.svelte", "{$t(row.label)}"],
])("a run-time key keeps a channel most of whose keys no file names, in %s: %s", async (path, code) => {
  const { animals, main } = await prune({ [path]: code });
  expect([animals, main]).toEqual([ANIMALS, ["hello", "home", "away"]]);
});

test("a run-time key whose keys stand in a table keeps no other, and is named in a warning", async () => {
  const { animals, stderr, code } = await prune({ "src/a.js": `${PETS}useT("animals")(pet.label)` });
  expect([code, animals]).toEqual([0, ["cat", "dog"]]);
  expect(stderr).toContain("but 1 call may get one at run time:\n  src/a.js:2: pet.label\n");
  expect(stderr).toContain('"check.waive"');
});

test("without run-time keys, a whole channel is pruned, with no warning", async () => {
  expect(await prune({})).toMatchObject({ animals: [], stderr: "" });
});

test("a built key keeps only keys of its call's channel, unless a string names another", async () => {
  const files = {
    "verbind.config.json": { compat: "i18next" },
    "locales/en/default.json": { hello: "Hello", zoo: { title: "Zoo" }, farm: { title: "Farm" } },
    "locales/en/animals.json": { emu: { title: "Emu" } },
    "src/a.js": 'import { t } from "i18next"; t(`${kind}.title`, { ns: "animals" })',
    "pages.yaml": 'kind: "default:zoo"',
  };
  expect(await prune(files)).toMatchObject({ main: ["hello", "zoo"], animals: ["emu"] });
});

test("a refusal over code that does not parse names the way out, which keeps that file's keys", async () => {
  const broken = { "src/a.js": 'let (; "spare"' };
  expect(await prune(broken)).toMatchObject({ code: 1, stderr: expect.stringContaining('"code.exclude"') });
  const config = { "verbind.config.json": { code: { exclude: ["src/a.js"] } } };
  expect(await prune({ ...broken, ...config })).toMatchObject({
    code: 0,
    main: expect.arrayContaining(["spare"]),
  });
});
