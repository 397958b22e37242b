import { createI18n } from "verbind";
import * as formats from "verbind/formats";
import { describe, expect, test } from "vitest";
import { errorsIn } from "../support/texts.ts";

const { readCatalogs, readFiles, writeCatalogs, ...readers } = formats;

const encode = (text) => new TextEncoder().encode(text);
const decode = (bytes) => new TextDecoder().decode(bytes);
const german = ({ catalogs }) => catalogs.find(({ locale }) => locale === "de");
const show = (message, values) => createI18n({ messages: { en: { message } } }).t("message", values);

const XLIFF = `<xliff version="1.2"><file source-language="en" target-language="de"><body>
<trans-unit id="open"><source>Open</source><target>Öffnen</target></trans-unit></body></file></xliff>`;
const STRINGSDICT = `<plist version="1.0"><dict><key>open</key><dict>
<key>NSStringLocalizedFormatKey</key><string>Öffnen</string></dict></dict></plist>`;
const XCSTRINGS = JSON.stringify({
  sourceLanguage: "en",
  strings: { open: { localizations: { de: { stringUnit: { state: "translated", value: "Öffnen" } } } } },
});
const workbook = () =>
  writeCatalogs([{ locale: "de", messages: { open: "Öffnen" } }], { filename: "de.xlsx" }).bytes;

describe.each([
  {
    reader: "readAndroid",
    names: ["de.xml"],
    text: '<resources><string name="open">Öffnen</string></resources>',
  },
  { reader: "readCsv", names: ["de.csv"], text: "key,de\nopen,Öffnen\n" },
  { reader: "readCsv", names: ["de.tsv"], text: "key\tde\nopen\tÖffnen\n" },
  { reader: "readFluent", names: ["de.ftl"], text: "open = Öffnen\n" },
  { reader: "readIni", names: ["de.ini"], text: "open=Öffnen\n" },
  { reader: "readJson", names: ["de.json", "de.jsonc", "app_de.arb"], text: '{ "open": "Öffnen" }' },
  { reader: "readKeyValue", names: ["de.txt"], text: "open = Öffnen\n" },
  { reader: "readPo", names: ["de.po"], text: 'msgid "open"\nmsgstr "Öffnen"\n' },
  { reader: "readProperties", names: ["de.properties", "de.props"], text: "open=\\u00d6ffnen\n" },
  {
    reader: "readResx",
    names: ["de.resx", "de.resw"],
    text: '<root><data name="open"><value>Öffnen</value></data></root>',
  },
  { reader: "readStrings", names: ["de.strings"], text: '"open" = "Öffnen";\n' },
  { reader: "readStringsdict", names: ["de.stringsdict"], text: STRINGSDICT },
  { reader: "readToml", names: ["de.toml"], text: 'open = "Öffnen"\n' },
  { reader: "readXcstrings", names: ["Localizable.xcstrings"], text: XCSTRINGS },
  { reader: "readXliff", names: ["de.xlf", "de.xliff"], text: XLIFF },
  { reader: "readXlsx", names: ["de.xlsx"] },
  { reader: "readXml", names: ["de.xml", "de.xaml"], text: "<texts><open>Öffnen</open></texts>" },
  { reader: "readYaml", names: ["de.yaml", "de.yml"], text: "open: Öffnen\n" },
])("$reader", ({ reader, names, text }) => {
  test("reads its format", () => {
    const result = readers[reader](text ?? workbook(), { locale: "de" });
    expect(errorsIn(result.problems)).toEqual([]);
    expect(german(result).messages).toEqual({ open: "Öffnen" });
  });

  test.each(names)("is what readCatalogs uses for %s", (filename) => {
    const bytes = text ? encode(text) : workbook();
    expect(german(readCatalogs(bytes, { filename })).messages).toEqual({ open: "Öffnen" });
  });
});

test("a reader needs no options, and takes an ArrayBuffer", () => {
  expect(formats.readJson(encode('{ "open": "Open" }').buffer).catalogs[0].messages).toEqual({
    open: "Open",
  });
});

test("a catalog has its entries, and the source text that a file quotes is implied", () => {
  const po = '#. A verb.\nmsgid "Open"\nmsgstr "Öffnen"\n\n#, fuzzy\nmsgid "Help"\nmsgstr "Hilfe"\n';
  const result = readCatalogs(po, { filename: "menu.de.po", sourceLocale: "en-GB" });
  expect(german(result)).toMatchObject({
    channel: "menu",
    entries: { Open: { file: "menu.de.po", line: 3, notes: ["A verb."] }, Help: { state: "fuzzy" } },
  });
  expect(german(result).messages).toEqual({ Open: "Öffnen" });
  expect(result.catalogs.find(({ isImplied }) => isImplied).locale).toBe("en-GB");
});

test.each([
  { syntax: "icu", text: "It''s {name}", values: { name: "Zara" } },
  { syntax: "icu-plain", text: "It's {name}", values: { name: "Zara" } },
  { syntax: "flutter", text: "It's {name}", values: { name: "Zara" } },
  { syntax: "dotnet", text: "It's {0}", values: ["Zara"] },
  { syntax: "java", text: "It''s {0}", values: ["Zara"] },
  { syntax: "i18next", text: "It's {{- name}}", values: { name: "Zara" } },
  { syntax: "vue-i18n", text: "It{'\\''}s {name}", values: { name: "Zara" } },
  { syntax: "symfony", text: "It's %name%", values: { name: "Zara" } },
  { syntax: "printf", text: "It's %1$s", values: ["Zara"] },
  { syntax: "rails", text: "It's %{name}", values: { name: "Zara" } },
  { syntax: "template", text: "It's ${name}", values: { name: "Zara" } },
])("the syntax $syntax is read as ICU", ({ syntax, text, values }) => {
  const [catalog] = readCatalogs(JSON.stringify({ who: text }), { filename: "en.json", syntax }).catalogs;
  expect(catalog.syntax).toBe(syntax);
  expect(show(catalog.messages.who, values)).toBe("It's Zara");
});

test("readFiles reads files together, with their settings", () => {
  const result = readFiles(
    [
      {
        path: "en/common.json",
        content: '{ "app": "Notes", "about": "About @:app", "files": "one | none | many" }',
      },
      { path: "de/common.json", content: encode('{ "app": "Notizen" }') },
    ],
    {
      syntax: "vue-i18n",
      sourceLocale: "de",
      defaultChannel: "common",
      pluralOrder: { en: ["one", "=0", "other"] },
    },
  );
  const english = result.catalogs.find(({ locale }) => locale === "en");
  expect(result.sourceLocale).toBe("de");
  expect(english.channel).toBe("default");
  expect(english.messages.about).toBe("About Notes");
  expect(show(english.messages.files, { count: 0 })).toBe("none");
});

test.each([
  { code: "invalid-file", severity: "error", path: "de.json", content: '{ "open": ' },
  {
    code: "invalid-message",
    severity: "error",
    path: "de.json",
    content: '{ "open": "{n, plural" }',
    syntax: "icu",
  },
  { code: "empty-file", severity: "warning", path: "de.json", content: "" },
  { code: "duplicate-key", severity: "warning", path: "de.txt", content: "a = 1\na = 2\n" },
  {
    code: "locale-mismatch",
    severity: "warning",
    path: "app_de.arb",
    content: '{ "@@locale": "fr", "a": "b" }',
  },
  { code: "guessed-encoding", severity: "warning", path: "de.txt", content: Buffer.from("a = Öl", "latin1") },
  {
    code: "unknown-reference",
    severity: "warning",
    path: "de.json",
    content: '{ "a": "$t(b)" }',
    syntax: "i18next",
  },
  {
    code: "not-carried-over",
    severity: "warning",
    path: "de.json",
    content: '{ "a": "%x" }',
    syntax: "printf",
  },
  {
    code: "plural-order",
    severity: "warning",
    path: "ru.json",
    content: '{ "a": "a | b | c | d" }',
    syntax: "vue-i18n",
  },
])("a file with $code gives that problem", ({ code, severity, path, content, syntax }) => {
  const { problems } = readFiles([{ path, content }], { syntax });
  expect(problems).toContainEqual(
    expect.objectContaining({ code, severity, file: path, message: expect.any(String) }),
  );
});

describe("writeCatalogs", () => {
  const extensions = "json arb yaml txt properties resx po xlf xml strings csv tsv xlsx".split(" ");

  test.each(extensions)("makes a .%s file that reads back", (extension) => {
    const filename = `de.${extension}`;
    const catalog = { locale: "de", messages: { open: "Öffnen" }, entries: { open: { source: "open" } } };
    const { bytes, problems } = writeCatalogs([catalog], { filename });
    expect(errorsIn(problems)).toEqual([]);
    expect(german(readCatalogs(bytes, { filename })).messages).toEqual({ open: "Öffnen" });
  });

  test("changes only what differs from the original, in its syntax", () => {
    const original = "# Shown first.\ngreeting: Hallo %{name}\nold: Alt\nopen: 'Öffnen'\n";
    const options = { filename: "de.yaml", syntax: "rails" };
    const { catalogs } = readCatalogs(original, options);
    catalogs[0].messages.greeting = "Servus {name}";
    delete catalogs[0].messages.old;
    const { bytes } = writeCatalogs(catalogs, { ...options, original });
    expect(decode(bytes)).toBe("# Shown first.\ngreeting: Servus %{name}\nopen: 'Öffnen'\n");
  });

  test("reports cannot-write for a message that the format cannot hold", () => {
    const messages = { files: "{count, plural, one {# Datei} other {# Dateien}}" };
    const { problems } = writeCatalogs([{ locale: "de", messages }], { filename: "de.resx" });
    expect(errorsIn(problems)).toMatchObject([{ code: "cannot-write", key: "files" }]);
  });
});

test("a format of your own reads and writes", () => {
  const format = {
    extensions: [".lang"],
    read: (bytes, { filename }) => ({
      catalogs: [{ syntax: "printf", messages: { [filename]: decode(bytes).split("\n").at(-1) } }],
    }),
    write: (catalogs, { filename, original }) => `${decode(original)}\n${catalogs[0].messages[filename]}`,
  };
  const options = { filename: "de.lang", formats: [format] };
  const { catalogs } = readCatalogs("Hallo %s", options);
  expect(catalogs[0].messages).toEqual({ "de.lang": "Hallo {0}" });
  catalogs[0].messages["de.lang"] = "Servus {0}";
  expect(decode(writeCatalogs(catalogs, { ...options, original: "Hallo %s" }).bytes)).toBe(
    "Hallo %s\nServus %s",
  );
});
