import { expect, test } from "vitest";
import { brief, read, readAll } from "../../../../test/support/formats.ts";

const CONTENT = {
  json: '{"a":"1"}',
  arb: '{"a":"1"}',
  yaml: "a: 1",
  txt: "a=1",
  properties: "a=1",
  strings: '"a"="1";',
  po: 'msgid "a"\nmsgstr "1"',
  resx: '<root><data name="a"><value>1</value></data></root>',
  xml: '<resources><string name="a">1</string></resources>',
};

const project = (paths, settings) =>
  readAll(
    Object.fromEntries(paths.map((path) => [path, CONTENT[path.split(".").at(-1).toLowerCase()]])),
    settings,
  );

const places = (...args) =>
  project(...args)
    .catalogs.filter(({ isImplied }) => !isImplied)
    .map(({ locale, channel }) => `${locale} ${channel}`)
    .sort();

test.each([
  ["de.json", "de default"],
  ["DE-de.TXT", "de-DE default"],
  ["zh_Hant.json", "zh-Hant default"],
  ["es-419.json", "es-419 default"],
  ["fil.json", "fil default"],
  ["sr@latin.po", "sr-Latn default"],
  ["Tooltip.de-DE.xml", "de-DE Tooltip"],
  ["Errors_pt_BR.properties", "pt-BR Errors"],
  ["my-app_de.properties", "de my-app"],
  ["de/views/settings.json", "de views/settings"],
  ["de/id.json", "de id"],
  ["de/LC_MESSAGES/admin.po", "de admin"],
  ["strings.de.json", "de default"],
  ["app_de.arb", "de default"],
  ["de/resources.yaml", "de default"],
  ["res/values-zh-rTW/strings.xml", "zh-TW default"],
  ["values-b+sr+Latn/strings.xml", "sr-Latn default"],
  ["values-iw/errors.xml", "he errors"],
  ["App/de.lproj/Localizable.strings", "de default"],
  ["German.lproj/Main.strings", "de Main"],
  ["Base.lproj/Localizable.strings", "en default"],
  ["Forms/Main.resx", "en Forms/Main"],
  ["app.json", "en default"],
  ["ui/de.json", "de ui"],
  ["nav/de.json", "de nav"],
  ["sms.de.json", "de sms"],
  ["api_de.properties", "de api"],
  ["ast_ES.json", "ast-ES default"],
  ["values-ast/strings.xml", "ast default"],
  ["tlh.lproj/Localizable.strings", "tlh default"],
])("%s is %s", (path, place) => {
  expect(places([path])).toEqual([place]);
});

test.each([
  [
    ["my/de.json", "my/fr.json"],
    ["de my", "fr my"],
  ],
  [
    ["how_to.json", "how_to_de.json"],
    ["de how_to", "en how_to"],
  ],
  [
    ["en/Common.json", "de/common.json"],
    ["de Common", "en Common"],
  ],
  [
    ["en.json", "ast.json", "de-swiss.json", "en@quot.json"],
    ["ast default", "de-swiss default", "en default", "en-x-quot default"],
  ],
  [
    ["en/ui.json", "tlh/ui.json", "de_DE_formal/ui.json"],
    ["de-DE-formal ui", "en ui", "tlh ui"],
  ],
  [
    ["app_en.arb", "app_ast.arb"],
    ["ast default", "en default"],
  ],
  [
    ["Main.resx", "Main.de.resx", "Main.ast.resx"],
    ["ast Main", "de Main", "en Main"],
  ],
  [
    ["en.json", "got_DE.json"],
    ["en default", "got-DE default"],
  ],
  [
    ["de.json", "ast.json", "ast.de.json"],
    ["de ast", "de default", "en ast"],
  ],
])("%j are %j", (paths, result) => {
  expect(places(paths)).toEqual(result);
});

test("the source locale and the default channel are settings", () => {
  expect(places(["common.json", "common.fr.json"], { sourceLocale: "de", defaultChannel: "common" })).toEqual(
    ["de default", "fr default"],
  );
});

test.each([
  [["de.json", "en-US.json"], "en-US"],
  [["de.json"], "de"],
])("of %j the source is %s", (paths, locale) => {
  expect(project(paths).sourceLocale).toBe(locale);
});

test.each(["notes.json", "values-mine/strings.xml"])("%s cannot be placed, and is named", (path) => {
  const result = project(["de.json", path]);
  expect([brief(result), result.problems[0].file, result.catalogs.length]).toEqual([
    ["unplaced-file"],
    path,
    1,
  ]);
});

test("a name that is a language by chance is not one, if its keys are its own", () => {
  const result = readAll({ "en.json": '{"a":"1"}', "api.json": '{"b":"2"}', "my-account.json": '{"c":"3"}' });
  expect([brief(result), result.catalogs.length]).toEqual([["unplaced-file", "unplaced-file"], 1]);
});

test("the setting locales maps odd names, in a path and at the root of a file", () => {
  const files = {
    "en.yml": "en:\n  a: 1",
    "sr_CS.yml": "sr_CS:\n  a: 2",
    "cn.yml": "cn:\n  a: 3",
    "ast.yml": "ast:\n  a: 4",
  };
  const { catalogs, problems } = readAll(files, { locales: { "sr-CS": "sr-Latn", cn: "zh-Hans" } });
  expect([catalogs.map(({ locale, messages }) => `${locale} ${messages.a}`), problems]).toEqual([
    ["en 1", "sr-Latn 2", "zh-Hans 3", "ast 4"],
    [],
  ]);
});

test.each(["night", "v21", "sw600dp", "de-land", "car", "b+sr+Latn-v26"])(
  "Android's values-%s is skipped",
  (name) => {
    const result = project(["values/strings.xml", `values-${name}/strings.xml`]);
    expect([result.problems, result.catalogs.length]).toEqual([[], 1]);
  },
);

test("what a file says wins over its path", () => {
  const result = read("de.arb", '{"@@locale":"fr_CA","a":"1"}');
  expect([result.catalogs[0].locale, brief(result)]).toEqual(["fr-CA", ["locale-mismatch 1"]]);
});

test.each([
  ["/home/it/project/locales/de/common.json", "de", "common"],
  ["C:\\project\\fr.json", "fr", "default"],
  ["upload.json", undefined, "upload"],
])("on its own, %s is %s %s", (filename, locale, channel) => {
  expect(read(filename, CONTENT.json).catalogs).toMatchObject([{ locale, channel }]);
});
