import { expect, test } from "vitest";
import { createProject } from "../support/cli.ts";
import { READ_ONLY_FORMAT } from "../support/read-only-format.ts";
import { snapshot } from "../support/packs.ts";

const android = '<resources>\n  <string name="a">A</string>\n</resources>\n';
const resx = '<root><data name="a"><value>A</value></data></root>';
const po = 'msgid "a"\nmsgstr ""\n\nmsgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] ""\nmsgstr[1] ""\n';

const within = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`locales/${path}`, content]));

test.each([
  [{ "en.json": { a: "A" } }, "pt-BR.json", '{\n  "a": "Á"\n}\n'],
  [{ "en_us/common.json": { a: "A", b: { c: "C" } } }, "pt_br/common.json", '"a": "Á"'],
  [{ "en.yml": "en:\r\n  a: A\r\n" }, "pt-BR.yml", "pt-BR:\r\n  a: Á\r\n"],
  [{ "app_en.arb": { "@@locale": "en", a: "A" } }, "app_pt_BR.arb", '"@@locale": "pt_BR"'],
  [{ "en/messages.json": { a: { message: "A" } } }, "pt-BR/messages.json", '"a": {\n    "message": "Á"'],
  [
    { "en.json": { name: "English", localized: "English", data: { a: "A" } } },
    "pt-BR.json",
    '"localized": "português (Brasil)"',
  ],
  [{ "res/values/strings.xml": android }, "res/values-pt-rBR/strings.xml", '<string name="a">Á</string>'],
  [{ "Base.lproj/Localizable.strings": '"a" = "A";' }, "pt-BR.lproj/Localizable.strings", '"a" = "Á";'],
  [{ "Resources.resx": resx }, "Resources.pt-BR.resx", "<value>Á</value>"],
  [{ "messages.properties": "a=A\n" }, "messages_pt_BR.properties", "a=Á\n"],
  [{ "resources.yaml": "a: A\n", "de/resources.yaml": "a: Ä\n" }, "pt-BR/resources.yaml", "a: Á\n"],
  [
    { "messages.pot": po },
    "pt_BR.po",
    'msgstr "Á"\n\nmsgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] ""',
  ],
  [{ "de/LC_MESSAGES/shop.po": po }, "pt_BR/LC_MESSAGES/shop.po", "Language: pt_BR"],
  [
    {
      "messages.xlf":
        '<xliff version="2.0" srcLang="en"><file id="ngi18n" original="ng.template"><unit id="a"><segment><source>A</source></segment></unit></file></xliff>',
    },
    "messages.pt-BR.xlf",
    'trgLang="pt-BR">\n  <file id="ngi18n" original="ng.template">\n    <unit id="a">',
  ],
  [{ "all.csv": "key;en\na;A\nb;B\n" }, "all.csv", "key;en;pt-BR\na;A;Á\nb;B\n"],
  [{ "en.csv": "key,en\na,A\n" }, "pt-BR.csv", "key,pt-BR\r\na,Á\r\n"],
])("beside %j, a language is started as %s, and takes a translation", async (files, path, content) => {
  const project = createProject({ ...within(files), "job.csv": "key,pt-BR\na,Á\n" });
  const before = snapshot(project);
  expect(await project.run("add", "pt_br")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`locales/${path}\nStarted pt-BR.`),
  });
  expect(await project.run("unpack", "job.csv")).toMatchObject({ code: 0, stderr: "" });
  expect(snapshot(project)).toEqual({
    ...before,
    [path]: expect.any(String),
    "verbind.status.json": expect.any(String),
  });
  expect(project.read(`locales/${path}`)).toContain(content);
});

test("each of several folders gets its file, and a second run adds only what is new", async () => {
  const project = createProject({
    "verbind.config.json": { dir: ["i18n", "areas/*/i18n"] },
    "i18n/en.json": { a: "A" },
    "i18n/de.json": { a: "Ä" },
    "areas/sales/i18n/en.yaml": "b: B\n",
  });
  expect((await project.run("add", "de", "--dry-run")).stdout).toBe(
    "created  areas/sales/i18n/de.yaml\nNothing was written.\n",
  );
  expect(project.list("areas")).toEqual(["sales/i18n/en.yaml"]);
  await project.run("add", "de");
  expect([(await project.run("add", "de")).stdout, project.read("i18n/de.json")]).toEqual([
    "The project has de already.\n",
    expect.stringContaining("Ä"),
  ]);
});

test("a PO file gets the template's contexts, plurals and flags", async () => {
  const entry =
    '#, c-format\nmsgctxt "menu"\nmsgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] ""\nmsgstr[1] ""\n';
  const project = createProject({ "locales/messages.pot": entry });
  await project.run("add", "ru");
  expect(project.read("locales/ru.po")).toContain(`${entry}msgstr[2] ""\n`);
});

test("a new key in a file of described texts is described too", async () => {
  const project = createProject({
    ...within({
      "en/messages.json": { a: { message: "A" }, b: { message: "B" } },
      "de/messages.json": { a: { message: "Ä" } },
    }),
    "job.csv": "key,de\nb,Be\n",
  });
  await project.run("unpack", "job.csv");
  expect(JSON.parse(project.read("locales/de/messages.json"))).toEqual({
    a: { message: "Ä" },
    b: { message: "Be" },
  });
});

test("beside XML that would be taken for Android's without its text, no file of another kind is begun", async () => {
  const project = createProject({ "locales/en.xml": "<resources><a>A</a></resources>" });
  expect([(await project.run("add", "de")).code, project.list()]).toEqual([1, ["locales/en.xml"]]);
});

test("a format that is only read gets its file, and says so", async () => {
  const project = createProject({ ...READ_ONLY_FORMAT, "locales/en/app.lang": '{ "a": "A" }' });
  expect((await project.run("add", "de")).stdout).toMatch(/locales\/de\/app.lang\n.*only reads this format/);
});

test.each([
  ["German", "did you mean de?"],
  ["../x", "is no locale"],
  ["en", "is the source locale"],
])("%s is refused", async (name, cause) => {
  const project = createProject({ "locales/en.json": { a: "A" } });
  expect([await project.run("add", name), project.list()]).toMatchObject([
    { code: 2, stderr: expect.stringContaining(cause) },
    ["locales/en.json"],
  ]);
});
