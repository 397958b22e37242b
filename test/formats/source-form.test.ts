// A translation is written in the form of its source, and the tool that owns the format accepts it.
// The sample translations are model-written.
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { loadAdd, loadRename } from "../../packages/project/src/internal.ts";
import { createFiles } from "../support/files.ts";
import { COMPLAINTS, hasTool, projectIn, saveDrafts } from "../support/owning-tools.ts";

const HEADER =
  'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n"Plural-Forms: nplurals=2; plural=n != 1;\\n"\n\n';

const plural = (one: string, other: string): string => `{count, plural, one {${one}} other {${other}}}`;

const poPlural = (flag: string, one: string, other: string): string =>
  `#, ${flag}\nmsgid "${one}"\nmsgid_plural "${other}"\nmsgstr[0] ""\nmsgstr[1] ""\n`;

const poEntry = (flag: string, id: string): string => `#, ${flag}\nmsgid "${id}"\nmsgstr ""\n`;

const resources = (content: string): string =>
  `<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">\n${content}\n</resources>\n`;

const xliff1 = (units: string, target = ""): string =>
  `<xliff version="1.2"><file source-language="en" ${target}><body>\n${units}\n</body></file></xliff>`;

const xliff2 = (units: string, target = ""): string =>
  `<xliff version="2.0" srcLang="en" ${target}><file id="f">\n${units}\n</file></xliff>`;

const unit2 = (attributes: string, source: string, target = ""): string =>
  `<unit ${attributes}><segment><source>${source}</source>${target && `<target>${target}</target>`}</segment></unit>`;

/** Saves German drafts in a project of these files. It gives what became of them, and the German file. */
const translate = async (files: Record<string, string>, path: string, messages: Record<string, string>) => {
  const folder = createFiles(
    Object.fromEntries(Object.entries(files).map(([name, content]) => [`locales/${name}`, content])),
  );
  const { addLocale } = await loadAdd();
  const { project } = await addLocale(await projectIn(folder.root), "de");
  const { outcomes } = await saveDrafts(project, "de", messages);
  return { outcomes, folder, text: folder.read(`locales/${path}`) };
};

/** A source file, the German file before, the drafts, and what the German file has afterwards. */
type Row = [
  title: string,
  source: string,
  german: string | undefined,
  drafts: Record<string, string>,
  expected: string,
];

const PO: Row[] = [
  [
    "an obsolete entry comes back",
    'msgid "Back"\nmsgstr ""\n',
    `${HEADER}# Short\n#, fuzzy\n#~| msgid "Bak"\n#~ msgid ""\n#~ "Back"\n#~ msgstr "Alt"\n\n#~ msgctxt "c"\n#~ msgid "Back"\n#~ msgstr "Rücken"\n`,
    { Back: "Zurück" },
    '\n\n# Short\nmsgid "Back"\nmsgstr "Zurück"\n\n#~ msgctxt "c"\n#~ msgid "Back"\n#~ msgstr "Rücken"\n',
  ],
  [
    "the count keeps its name",
    poPlural("python-format", "%(num)d file", "%(num)d files"),
    undefined,
    { "%(num)d file": plural("{count} Datei", "# Dateien") },
    'msgstr[0] "%(num)d Datei"\nmsgstr[1] "%(num)d Dateien"',
  ],
  [
    "a placeholder keeps its type",
    poEntry("python-format", "%(value)r is %(size).2f"),
    undefined,
    { "%(value)r is %(size).2f": "{size}: {value}" },
    '#, python-format\nmsgid "%(value)r is %(size).2f"\nmsgstr "%(size).2f: %(value)r"',
  ],
  [
    "a flag decides the syntax",
    `${poEntry("c-format", "%s a")}\n${poEntry("c-format", "%s b")}\n${poEntry("python-brace-format", "{} of {n!r}")}`,
    undefined,
    { "{} of {n!r}": "{0} von {n} '{'" },
    'msgstr "{} von {n!r} {{"',
  ],
  [
    "a percent sign is doubled",
    poEntry("c-format", "100%% off"),
    undefined,
    { "100%% off": "100 % weg" },
    '"100 %% weg"',
  ],
  [
    "a literal text is not escaped",
    poEntry("no-c-format", "Use %s"),
    undefined,
    { "Use %s": "Nimm %s" },
    '"Nimm %s"',
  ],
  [
    "line breaks are added",
    'msgid "\\nA\\n"\nmsgstr ""\n',
    undefined,
    { "\nA\n": "B" },
    'msgstr ""\n"\\n"\n"B\\n"',
  ],
  ["line breaks are removed", 'msgid "A"\nmsgstr ""\n', undefined, { A: "B\n" }, 'msgstr "B"'],
  [
    "each form gets its line break, and the header a formula",
    poPlural("c-format", "%d a\\n", "%d as\\n"),
    'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n',
    { "%d a\n": plural("ein b", "{count} bs") },
    'msgstr[0] "ein b\\n"\nmsgstr[1] "%d bs\\n"',
  ],
];

const androidRow = (title: string, source: string, draft: string, expected: string): Row => [
  title,
  resources(`<string name="a">${source}</string>`),
  undefined,
  { a: draft },
  expected,
];

const ANDROID: Row[] = [
  androidRow("nested tags", "<b>new <i>x</i></b>", "<b>neu <i>y</i></b>", "><b>neu <i>y</i></b><"),
  androidRow(
    "any tag of the source",
    "<small>a</small><x/>",
    "<small>b's</small><x/>",
    "><small>b\\'s</small><x/><",
  ),
  androidRow(
    "a link",
    '<a href="x?a&amp;b">a</a>',
    '<a href="x?a&amp;b">"b"</a>',
    '><a href="x?a&amp;b">\\"b\\"</a><',
  ),
  androidRow("escaped HTML", "&lt;b>%s&lt;/b>", "<b>{0}</b>!", ">&lt;b&gt;%s&lt;/b&gt;!<"),
  androidRow("CDATA", "<![CDATA[<b>a</b>]]>", "<b>b</b>", "><![CDATA[<b>b</b>]]><"),
  androidRow("xliff:g", '<xliff:g id="n">%d</xliff:g> a', "b {0}", '>b <xliff:g id="n">%d</xliff:g><'),
  androidRow("a doubled percent sign", "100%%", "100 %", ">100 %%<"),
  androidRow("percent signs that are text", "half", "50 % oder 60 % mehr", ' formatted="false">50 % oder'),
  androidRow("a line break at the end", "a\\n", "b", ">b\\n<"),
  [
    "formatted",
    resources('<string name="a" formatted="false">%s of %s</string>'),
    undefined,
    { a: "{0} von {1}" },
    '<string name="a" formatted="false">%s von %s</string>',
  ],
  [
    "markup in a plural",
    resources('<plurals name="a"><item quantity="other"><small>%d</small></item></plurals>'),
    undefined,
    { a: plural("<small>{count}</small> a", "<small>{count}</small> b") },
    '<item quantity="one"><small>%d</small> a</item>',
  ],
];

const XLIFF: Row[] = [
  [
    "an id that is free",
    xliff2(unit2('id="u3" name="c"', "C")),
    xliff2(unit2('id="u1" name="a"', "A", "a") + unit2('id="u3" name="b"', "B", "b"), 'trgLang="de"'),
    { c: "c" },
    '<unit id="u4" name="c">',
  ],
  [
    "a key that is no id of XLIFF 2",
    xliff2(unit2('id="1" name="Save file"', "Save")),
    xliff2(unit2('id="open"', "Open", "Öffnen"), 'trgLang="de"'),
    { "Save file": "Speichern" },
    '<unit id="name.2" name="Save file">',
  ],
  [
    "the source's id, attributes and CDATA",
    xliff1(
      '<trans-unit id="Ab3_x.Q" resname="a" datatype="html" maxwidth="9"><source><![CDATA[<b>A</b>]]></source></trans-unit>',
    ),
    undefined,
    { a: "<b>B</b>" },
    '<trans-unit id="Ab3_x.Q" resname="a" datatype="html" maxwidth="9"> <source><![CDATA[<b>A</b>]]></source> <target><![CDATA[<b>B</b>]]></target>',
  ],
  [
    "each inline element, with its data",
    xliff2(
      '<unit id="a"><originalData><data id="d">%s</data></originalData><segment><source><ph id="1" dataRef="d"/> <ph id="2" dataRef="d"/></source></segment></unit>',
    ),
    undefined,
    { a: "{0}, {1}" },
    '<originalData><data id="d">%s</data></originalData> <segment> <source><ph id="1" dataRef="d"/> <ph id="2" dataRef="d"/></source>',
  ],
  [
    "the start and end of a span",
    xliff1('<trans-unit id="a"><source><bx id="1"/>Hello<ex id="1"/></source></trans-unit>'),
    undefined,
    { a: "<bx1>Hallo</bx1>!" },
    '<target><bx id="1"/>Hallo<ex id="1"/>!</target>',
  ],
];

describe.each([
  ["msgfmt", "messages.pot", "de.po", PO],
  ["aapt2", "values/strings.xml", "values-de/strings.xml", ANDROID],
  ["xmllint", "messages.xlf", "messages.de.xlf", XLIFF],
] as const)("for %s", (tool, sourcePath, path, rows) => {
  const isInstalled = hasTool(tool);
  const initial = path === "de.po" ? HEADER : undefined;

  test.for(rows)("%s", async ([, source, german = initial, drafts, expected], { skip }) => {
    const files = german ? { [sourcePath]: source, [path]: german } : { [sourcePath]: source };
    const { outcomes, folder, text } = await translate(files, path, drafts);
    expect(outcomes).toMatchObject([{ result: "changed", translation: { state: "draft" } }]);
    expect(tool === "xmllint" ? text.replace(/\s+/g, " ") : text).toContain(expected);
    skip(!isInstalled, `${tool} is not installed`);
    expect(COMPLAINTS[tool](`locales/${path}`, folder.root)).toBe("");
  });
});

test.each([
  [poEntry("c-format", "%s of %s"), "%s of %s", "nur {0}", "gettext needs %s"],
  [poEntry("python-format", "%s of %s"), "%s of %s", "{1} {0}", "Python cannot change the order"],
  [poPlural("python-format", "%d a", "%d as"), "%d a", plural("ein b", "{count} b"), "gettext needs %d"],
  [
    poPlural("python-format", "%(n)s a", "%(n)s as"),
    "%(n)s a",
    plural("{n}", "# {n}"),
    "gettext refuses %(count)d",
  ],
])("a text that gettext would not take is refused: %#", async (source, key, message, cause) => {
  const { outcomes, text } = await translate({ "messages.pot": source, "de.po": HEADER }, "de.po", {
    [key]: message,
  });
  expect(outcomes).toMatchObject([{ result: "refused", remarks: [expect.stringContaining(cause)] }]);
  expect(text).toBe(HEADER);
});

test.each([
  [
    "de.po",
    `${HEADER}msgid "a"\nmsgstr "b"\n\n#~ msgid "Save file"\n#~ msgstr "c"\n`,
    /^[^~]*msgid "Save file"\nmsgstr "b"\n$/,
  ],
  [
    "de.xlf",
    xliff2(unit2('id="a"', "A", "b") + unit2('id="c"', "C", "d"), 'trgLang="de"'),
    /id="name.3" name="Save file"/,
  ],
])("a rename leaves %s valid", async (path, content, expected) => {
  const folder = createFiles({ [`locales/${path}`]: content });
  const { renameKey } = await loadRename();
  await renameKey(await projectIn(folder.root), "a", "Save file");
  expect(folder.read(`locales/${path}`)).toMatch(expected);
});

test("optional keys are no work, unless their file is being translated", async () => {
  const strings = (names: string, onRoot = ""): string =>
    `<resources ${onRoot}>${[...names].map((name) => `<string name="${name}">Text</string>`).join("")}</resources>`;
  const source = strings("abc", 'xmlns:tools="t" tools:ignore="MissingTranslation"');
  const resultWith = async (translated: string) => {
    const path = "values-de/strings.xml";
    const { outcomes } = await translate(
      { "values/strings.xml": source, [path]: strings(translated) },
      path,
      { c: "Neu" },
    );
    return outcomes[0].result;
  };
  expect([await resultWith("a"), await resultWith("ab")]).toEqual(["refused", "changed"]);
});

test.skipIf(!hasTool("msgfmt"))("msgfmt has no warning for the header of a new PO file", async () => {
  const template = 'msgid ""\nmsgstr "Project-Id-Version: PACKAGE VERSION\\n"\n\nmsgid "Open"\nmsgstr ""\n';
  const folder = createFiles({ "locales/messages.pot": template });
  const { addLocale } = await loadAdd();
  await addLocale(await projectIn(folder.root), "cs");
  const args = ["-c", "-o", "checked.out", "locales/cs.po"];
  expect(spawnSync("msgfmt", args, { cwd: folder.root, encoding: "utf8" })).toMatchObject({
    status: 0,
    stderr: "",
  });
});
