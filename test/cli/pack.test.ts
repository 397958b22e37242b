import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createProject } from "../support/cli.ts";
import { editPack, openKeys, snapshot } from "../support/packs.ts";

const SOURCE = {
  hello: "Hello {name}",
  open: "Open",
  save: "Save",
  files: "{count, plural, one {# file} other {# files}}",
};

const GERMAN = { hello: "Hallo {name}", open: "Aufmachen", save: "Sichern" };

const FILES = {
  "locales/en.json": SOURCE,
  "locales/de.json": GERMAN,
  "locales/tooltip.en.yaml": "# On the disk icon.\nsave: Save it now\n",
  "locales/tooltip.de.yaml": "# Bleibt.\nsave: 'Jetzt ablegen'\n",
  "src/app.js": 'import { i18n } from "./i18n.js";\ni18n.t("save");\n',
};

const packed = async (name, more, ...flags) => {
  const project = createProject({ ...FILES, ...more });
  expect(await project.run("pack", "--out", name, ...flags)).toMatchObject({ code: 0, stderr: "" });
  return project;
};

const german = (project) => JSON.parse(project.read("locales/de.json"));

describe.each(["job.xlsx", "job.csv", "job.xlf", "job.po", "job.yaml"])("%s", (name) => {
  test("lands the good edits, and names the row of an invalid one and of a conflict", async () => {
    const project = await packed(name);
    editPack(
      project,
      name,
      ["Hallo {name}", "Hallo {Name}"],
      ["Aufmachen", "Öffnen"],
      ["Sichern", "Speichern"],
      ["Jetzt ablegen", "Jetzt speichern"],
    );
    project.write("locales/de.json", { ...GERMAN, save: "Ablegen" });
    const before = snapshot(project);
    const dry = await project.run("unpack", name, "--dry-run");
    expect(snapshot(project)).toEqual(before);

    const { code, stdout, stderr } = await project.run("unpack", name);
    expect([code, stdout, dry.stdout]).toEqual([
      1,
      'changed   de "open": "Aufmachen" → "Öffnen"\nchanged   de "save" in tooltip: "Jetzt ablegen" → "Jetzt speichern"\n2 translations changed, 0 confirmed, 1 refused, 1 conflict.\n',
      stdout.replace(/\n$/, " Nothing was written.\n"),
    ]);
    expect(stderr).toMatch(/^job\.\w+:\d+: error refused: "hello": (row 2, )?de: it has \{Name\}/);
    expect(stderr).toMatch(
      /conflict: "save": (row 4, )?de: the pack has "Speichern", and the project by now "Ablegen"/,
    );
    expect(german(project)).toEqual({ ...GERMAN, open: "Öffnen", save: "Ablegen" });
    expect(project.read("locales/tooltip.de.yaml")).toBe("# Bleibt.\nsave: 'Jetzt speichern'\n");
  });

  test("of version 1 still unpacks", async () => {
    const project = createProject({
      ...FILES,
      [name]: readFileSync(join(import.meta.dirname, "stored", name)),
    });
    expect((await project.run("unpack", name)).code).toBe(0);
    expect(german(project)).toEqual({ ...GERMAN, open: "Öffnen" });
  });
});

test("a table has notes, places, states and the plural forms of each language", async () => {
  const project = await packed("job.csv", { "locales/ru.json": { open: "Открыть {x}" } }, "--todo");
  expect(
    project
      .read("job.csv")
      .replace(/v1\.\S+/g, "…")
      .split("\r\n"),
  ).toEqual([
    "\ufeffkey,channel,source (en),de,state (de),ru,state (ru),notes,places,stamp",
    "hello,default,Hello {name},Hallo {name},translated,,missing,,,…",
    'open,default,Open,Aufmachen,translated,Открыть {x},faulty,"ru: it has {x}, and the source no argument",,…',
    "save,default,Save,Sichern,translated,,missing,,src/app.js:2,…",
    `files,default,"${SOURCE.files}",,missing,,missing,"de: {count} needs one (1), other (0, 2, 3)\nru: {count} needs one (1, 21, 31), few (2, 3, 4), many (0, 5, 6), other",,…`,
    'save,tooltip,Save it now,Jetzt ablegen,translated,,missing,"On the disk icon.\nBleibt.",,…',
    "",
  ]);
  editPack(project, "job.csv", ["ablegen,translated,", "ablegen,translated,Сохранить"]);
  await project.run("unpack", "job.csv");
  expect(project.read("locales/tooltip.ru.yaml")).toBe("save: Сохранить\n");
});

test("--todo and --channel narrow a pack", async () => {
  const keys = async (...flags) =>
    (await packed("job.yaml", {}, ...flags)).read("job.yaml").match(/(?<=key: ")\w+/g);
  expect([await keys("--todo"), await keys("--channel", "tool*")]).toEqual([["files"], ["save"]]);
});

test("an emptied cell, a deleted row and a text that is stale in the pack change nothing", async () => {
  const project = await packed("job.csv");
  editPack(project, "job.csv", ["Aufmachen", " "], [/hello,.*\r\n/, ""]);
  project.write("locales/de.json", { ...GERMAN, save: "Speichern" });
  const before = snapshot(project);
  expect([(await project.run("unpack", "job.csv")).code, snapshot(project)]).toEqual([0, before]);
});

test("--force takes the pack's side, also where the project's text is gone", async () => {
  const project = await packed("job.csv");
  editPack(project, "job.csv", ["Aufmachen", "Öffnen"]);
  project.write("locales/de.json", {});
  expect((await project.run("unpack", "job.csv")).stderr).toContain("and the project by now no text");
  expect([(await project.run("unpack", "job.csv", "--force")).code, german(project)]).toEqual([
    0,
    { open: "Öffnen" },
  ]);
});

test("a plural goes to a file in that file's style, and a second unpack changes nothing", async () => {
  const project = createProject({
    "locales/en.json": { file_one: "{{count}} file", file_other: "{{count}} files" },
    "locales/de.json": {},
  });
  await project.run("pack", "--out", "job.yaml");
  editPack(project, "job.yaml", [
    'translation: ""',
    'translation: "{count,plural,one{{count} Datei} other{{count} Dateien}}"',
  ]);
  await project.run("unpack", "job.yaml");
  expect(german(project)).toEqual({ file_one: "{{count}} Datei", file_other: "{{count}} Dateien" });
  expect(await project.run("unpack", "job.yaml")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^0 translations changed/),
  });
});

test("a translation of a source that has changed since packing lands as outdated", async () => {
  const project = await packed("job.po");
  editPack(project, "job.po", ["Aufmachen", "Öffnen"]);
  project.write("locales/en.json", { ...SOURCE, open: "Open all" });
  expect((await project.run("unpack", "job.po")).stdout).toContain('"Öffnen" (outdated)');
  expect((await project.run("status", "--list")).stdout).toContain('was "Open"\n    now "Open all"');
});

test.each([
  ["job.csv", "outdated,Open,", "OK,Open,"],
  ["job.po", '#, fuzzy\n#| msgid "Open"\n', ""],
  ["job.xlf", "needs-review-translation", "final"],
])("an outdated text stays so in %s until it is confirmed", async (name, from, to) => {
  const project = createProject(FILES);
  await project.run("status");
  project.write("locales/en.json", { ...SOURCE, open: "Open it" });
  await project.run("pack", "--out", name);
  await project.run("unpack", name);
  expect(await openKeys(project)).toContain("de open outdated");
  editPack(project, name, [from, to]);
  expect((await project.run("unpack", name)).stdout).toContain('confirmed de "open"');
  expect(await openKeys(project)).toEqual(["de files missing"]);
});

test("what a PO editor has only guessed lands as a draft", async () => {
  const project = await packed("job.po", { "locales/de.json": {} });
  editPack(project, "job.po", [
    'msgctxt "open"\nmsgid "Open"\nmsgstr ""',
    '#, fuzzy\nmsgctxt "open"\nmsgid "Open"\nmsgstr "Offen"',
  ]);
  expect((await project.run("unpack", "job.po")).stdout).toContain('"Offen" (draft)');
});

test("XLIFF may come back as 2.0, with another region and in segments", async () => {
  const project = await packed("job.xlf");
  const [, id] = /id="(\S+)" resname="open"/.exec(project.read("job.xlf"));
  project.write(
    "job.xlf",
    `<xliff version="2.0" srcLang="en" trgLang="de-DE"><file id="f"><unit id="${id}"><segment><source>Op</source><target>Öff</target></segment><segment><source>en</source><target><mrk id="m">nen</mrk></target></segment></unit></file></xliff>`,
  );
  expect([await project.run("unpack", "job.xlf"), german(project).open]).toMatchObject([
    { code: 0, stderr: "" },
    "Öffnen",
  ]);
});

test("a table without stamps fills what is missing, and overwrites nothing", async () => {
  const project = createProject({
    ...FILES,
    "locales/de.json": { open: "Auf" },
    "own.csv": "Key;German\nsave;Speichern\nopen;Öffnen\nnope;Nein\n",
  });
  const { stderr } = await project.run("unpack", "own.csv");
  expect(german(project)).toEqual({ open: "Auf", save: "Speichern" });
  expect(stderr).toMatch(
    /own.csv:3: error conflict[^]*own.csv:4: error refused: "nope": row 4, de: the source has no such key/,
  );
});

test.each([
  ["job.csv", "open,default,Open,Aufmachen", "save,default,Save,Sichern", "its stamp is that of another key"],
  ["job.csv", "Aufmachen", "Auf, bitte", "the row has more cells than the header"],
  [
    "job.csv",
    "open,default,Open,Aufmachen",
    "öffnen,default,Open,Öffnen",
    'its key has been changed; it was "open"',
  ],
  ["job.csv", /Aufmachen(.*)v1/, "Auf$1v2", "a later Verbind may have packed it"],
  ["job.csv", "Open,Aufmachen", "Öffnen,Aufmachen", 'its source has been changed to "Öffnen"'],
  [
    "job.csv",
    "(en),de",
    "(en),xx",
    "job.csv:1 cannot be read, so nothing is changed: no column is headed with a locale",
  ],
  ["job.csv", "\ufeff", "ï»¿", "the CSV file was not opened as UTF-8"],
  [
    "job.xlsx",
    /t="inlineStr"><is><t[^>]*>Aufmachen<\/t><\/is>/,
    "><v>7</v>",
    "row 3, de: the cell holds the number, date or truth value 7",
  ],
  [
    "job.xlsx",
    /t="inlineStr"><is><t[^>]*>Aufmachen<\/t><\/is>/,
    "><f>1+1</f>",
    "the cell holds the formula =1+1",
  ],
  ["job.yaml", '"Aufmachen"', "Nr # 1", "put quotes around the translation"],
  ["job.yaml", '"Hallo {name}"', "{name}", "put quotes around the translation"],
  ["job.po", '"Aufmachen"', '"Auf"machen"', "cannot be read, so nothing is changed"],
  ["job.po", /[^]+/, "", "it is empty"],
  ["job.xlf", "Aufmachen", "Auf & zu", "it is not valid XML"],
])("in %s, %s turned into %s is reported and not taken", async (name, from, to, cause) => {
  const project = await packed(name);
  editPack(project, name, [from, to]);
  const before = snapshot(project);
  expect([(await project.run("unpack", name)).stderr, snapshot(project)]).toEqual([
    expect.stringContaining(cause),
    before,
  ]);
});

test.each([
  ["Aufmachen", "Ã–ffnen", false],
  ["Aufmachen", "ÐžÑ‚ÐºÑ€Ñ‹Ñ‚ÑŒ", false],
  ["Aufmachen", "Otw?rz plik", false],
  ["Aufmachen", "??????? ????", false],
  ["Aufmachen", "Aufmachen?", true],
  ["Aufmachen", "„Groß“ oder klein?", true],
  ["Aufmachen", "Siehe a.de/hilfe?seite=1", true],
])("%s edited to %s is taken: %s", async (from, to, isTaken) => {
  const project = await packed("job.csv");
  editPack(project, "job.csv", [from, to]);
  expect([(await project.run("unpack", "job.csv")).code, german(project).open]).toEqual(
    isTaken ? [0, to] : [1, from],
  );
});

test("a mark that becomes a question mark is no lost letter", async () => {
  const project = await packed("job.csv", { "locales/de.json": { open: "Öffnen…" } });
  editPack(project, "job.csv", ["…", "?"]);
  expect([(await project.run("unpack", "job.csv")).code, german(project).open]).toEqual([0, "Öffnen?"]);
});

test("a plural that lacks a form stays on the list of work, though its format fills the gap", async () => {
  const project = createProject({
    "locales/en.json": { file_one: "{{count}} file", file_other: "{{count}} files" },
    "locales/ru.json": {},
    "job.tsv": "key\tru\nfile\t{count, plural, one {{count} файл} other {{count} файлов}}\n",
  });
  await project.run("unpack", "job.tsv");
  expect(await openKeys(project)).toEqual(["ru file draft"]);
});

test.each([
  ["en.json", { days: ["Mo", "Tu", "We"] }, "de.json", '{"days":[null,"Di"]}', '{"days":["Mo","Di","Mi"]}'],
  ["en.yaml", "days: [Mo, Tu, We]\n", "de.yaml", "days:-~-Di", "days:-Mo-Di-Mi"],
  [
    "values/strings.xml",
    '<resources><string-array name="days"><item>Mo</item><item>Tu</item><item>We</item></string-array></resources>',
    "values-de/strings.xml",
    '"days"><item></item><item>Di</item></string-array></resources>',
    '"days"><item>Mo</item><item>Di</item><item>Mi</item></string-array></resources>',
  ],
])("a list in %s is translated as a list, in any order", async (source, content, path, part, whole) => {
  const project = createProject({
    [`locales/${source}`]: content,
    "1.csv": "key,de\ndays.1,Di\n",
    "2.csv": "key,de\ndays.2,Mi\ndays.0,Mo\n",
  });
  const after = async (name) => {
    await project.run("unpack", name);
    return project.read(`locales/${path}`).replace(/\s/g, "");
  };
  await project.run("add", "de");
  expect([await after("1.csv"), await after("2.csv")]).toEqual([
    expect.stringContaining(part),
    expect.stringContaining(whole),
  ]);
});

test("a table in a code page is read only for a language whose code page is known", async () => {
  const table = (locale, bytes) => Buffer.concat([Buffer.from(`key, ${locale}\nsave, `), Buffer.from(bytes)]);
  const project = createProject({
    ...FILES,
    "locales/de.json": {},
    "locales/ru.json": {},
    "de.csv": table("de", [0xd6, 0x6c]),
    "ru.csv": table("ru", [0xc4, 0xe0]),
  });
  expect([(await project.run("unpack", "de.csv")).code, german(project)]).toEqual([0, { save: "Öl" }]);
  expect((await project.run("unpack", "ru.csv")).stderr).toContain("the letters of ru cannot be told");
});

test("a plain ASCII table in which letters became question marks is refused", async () => {
  const project = await packed("job.csv", { "locales/ru.json": { open: "Открыть" } }, "--locale", "ru");
  project.write(
    "job.csv",
    project
      .read("job.csv")
      .slice(1)
      .replace(/[^\0-\xff]/g, "?"),
  );
  expect([(await project.run("unpack", "job.csv")).code, project.read("locales/ru.json")]).toEqual([
    1,
    expect.stringContaining("Открыть"),
  ]);
});

test("the answers of an HTML pack are checked one by one", async () => {
  const change = {
    locale: "de",
    channel: "default",
    key: "open",
    message: "Öffnen",
    base: "Aufmachen",
    source: "Open",
  };
  const changes = [
    change,
    { ...change, key: "save", base: undefined },
    { ...change, locale: "en" },
    { ...change, key: "save", message: "" },
    null,
  ];
  const project = createProject({
    ...FILES,
    "back.json": { format: "verbind-answers", version: 1, changes },
    "later.json": { format: "verbind-answers", version: 2, changes },
    "latin.json": Buffer.from(JSON.stringify({ format: "verbind-answers", version: 1, changes }), "latin1"),
  });
  expect((await project.run("unpack", "latin.json")).stderr).toContain("it is not UTF-8");
  expect((await project.run("unpack", "later.json")).stderr).toContain("not of version 1");
  const { stdout } = await project.run("unpack", "back.json");
  expect([stdout, german(project)]).toEqual([
    expect.stringContaining("1 translation changed, 0 confirmed, 3 refused"),
    { ...GERMAN, open: "Öffnen" },
  ]);
});

test("an HTML pack is no code of the project, and unpacking it says what to ask for", async () => {
  const project = await packed("job.html", { "src/app.js": "" });
  expect((await project.run("check")).stdout).not.toContain("job.html");
  expect(await project.run("unpack", "job.html")).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("Download translations"),
  });
});

test("a pack replaces an earlier one, unless that holds work", async () => {
  const project = await packed("job.csv");
  expect((await project.run("pack", "--out", "job.csv")).code).toBe(0);
  editPack(project, "job.csv", ["Aufmachen", "Öffnen"]);
  expect((await project.run("pack", "--out", "job.csv")).stderr).toContain("has work that is not unpacked");
  expect([(await project.run("pack", "--out", "job.csv", "--force")).code, project.read("job.csv")]).toEqual([
    0,
    expect.stringContaining("Aufmachen"),
  ]);
});

test("a text that no cell can hold is left out and named", async () => {
  const project = createProject({ ...FILES, "locales/en.json": { ...SOURCE, long: "a".repeat(40_000) } });
  expect(await project.run("pack", "--out", "job.xlsx")).toMatchObject({
    code: 1,
    stderr: '"long" is too long for a cell, and is left out.\n',
  });
});

test.each([
  [["pack", "--out", "job.docx"], "must end in .html, .xlsx"],
  [["pack", "--out", "locales/job.csv"], "would be among the translations"],
  [["pack", "--out", "job.po"], "can hold one language, not de, fr"],
  [["pack", "--out", "job.csv", "--locale", "it"], "verbind add it"],
  [["pack", "--out", "job.csv", "--channel", "menu"], "No channel matches menu"],
  [["unpack", "job.csv"], "job.csv does not exist"],
])("%j is a wrong call", async (args, cause) => {
  const project = createProject({ ...FILES, "locales/fr.json": {} });
  expect(await project.run(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});

test("references stay through an edit, also where the message that they name changes in another file", async () => {
  const project = createProject({
    "locales/en/brand.json": { app: "Acme" },
    "locales/en/shop.json": {
      hi: "Welcome to $t(brand:app)",
      bye: "Leaving $t(brand:app), {{name}}?",
      at: "At $t(brand:app)",
    },
    "locales/de/brand.json": { app: "Akme" },
    "locales/de/shop.json": {
      hi: "Willkommen bei $t(brand:app)",
      bye: "$t(brand:app) verlassen, {{name}}?",
      at: "Bei $t(brand:app)",
    },
  });
  await project.run("pack", "--out", "job.yaml");
  expect(project.read("job.yaml")).toMatch(/Akme\\?" comes from \$t\(brand:app\)/);
  editPack(project, "job.yaml", ["Bei Akme", "Bei uns"], [/Akme/g, "Akme Pro"], ["verlassen", "schließen"]);
  const { code, stderr } = await project.run("unpack", "job.yaml");
  expect([code, stderr.match(/doubtful.*/g)]).toEqual([
    0,
    [expect.stringMatching(/"at".*no longer has the reference \$t\(brand:app\)/)],
  ]);
  expect(JSON.parse(project.read("locales/de/shop.json"))).toEqual({
    hi: "Willkommen bei $t(brand:app)",
    bye: "$t(brand:app) schließen, {{name}}?",
    at: "Bei uns",
  });
});

describe("a chain of references across files", () => {
  const files = { "a.json": { app: "Acme", full: "$t(app) Cloud" }, "b.json": { about: "About $t(a:full)" } };
  const twice = Object.entries(files).flatMap(([name, texts]) =>
    ["en", "de"].map((locale) => [`locales/${locale}/${name}`, texts]),
  );

  test.each([
    ["Über Acme Wolke", "Über $t(a:full)"],
    ["Über Acme Cloud", "Über Acme Cloud"],
  ])("shows %s as it was typed, and holds it as %s", async (typed, about) => {
    const project = createProject(Object.fromEntries(twice));
    await project.run("pack", "--out", "job.yaml");
    editPack(
      project,
      "job.yaml",
      ['translation: "Acme Cloud', 'translation: "Acme Wolke'],
      ['translation: "About Acme Cloud', `translation: "${typed}`],
    );
    await project.run("unpack", "job.yaml");
    expect(["a", "b"].map((name) => JSON.parse(project.read(`locales/de/${name}.json`)))).toEqual([
      { app: "Acme", full: "$t(app) Wolke" },
      { about },
    ]);
    expect(await project.run("unpack", "job.yaml")).toMatchObject({ code: 0, stderr: "" });
  });
});

test("a text is refused if its file would give an argument a name that the source lacks", async () => {
  const texts = {
    i_one: "{{count}} item",
    i_other: "{{count}} items",
    p: 'Have $t(i, {"count": {{n}} })',
    q: "Yes",
  };
  const project = createProject({ "locales/en.json": texts, "locales/de.json": texts });
  await project.run("pack", "--out", "job.yaml");
  editPack(
    project,
    "job.yaml",
    [/(translation: "Have.*)items/, "$1Dinge"],
    ['translation: "Yes', 'translation: "Ja'],
  );
  expect([(await project.run("unpack", "job.yaml")).stderr, german(project)]).toEqual([
    expect.stringMatching(/refused: "p".*as its file would hold it, it has {count}/),
    { ...texts, q: "Ja" },
  ]);
});
