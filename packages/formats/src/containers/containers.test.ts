import * as formats from "verbind/formats";
import { describe, expect, test } from "vitest";
import { brief, messagesOf, read, readAll, translatorFor } from "../../../../test/support/formats.ts";

const android = (body) =>
  `<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">${body}</resources>`;
const xliff1 = (body, file = "") =>
  `<xliff version="1.2"><file source-language="en" target-language="de"${file}><body>${body}</body></file></xliff>`;
const xliff2 = (body) => `<xliff version="2.0" srcLang="en" trgLang="de"><file id="f">${body}</file></xliff>`;
const plural = (variable, forms) =>
  `<key>${variable}</key><dict>${Object.entries(forms)
    .map(([label, text]) => `<key>${label}</key><string>${text}</string>`)
    .join("")}</dict>`;

test.each([
  [
    "de.json",
    '// note\n{"a":{"b":"1","c":["x",null,"z"],},"n":1.10,"t":true,"_meta":{"x":"y"},"_comment":"c","__proto__":"p"}',
    { "a.b": "1", "a.c.0": "x", "a.c.2": "z", n: "1.10", t: "true", ["__proto__"]: "p" },
  ],
  ["de.json", '[{"Key":"a","Value":"1"}]', { a: "1" }],
  ["de.json", '{"de":{"a":"1"}}', { a: "1" }],
  ["de.json", '{"id":{"a":"1"}}', { "id.a": "1" }],
  ["de/messages.json", '{"a":{"message":"1","description":"d"}}', { a: "1" }],
  ["de.json", '{"a":{"message":"1"}}', { "a.message": "1" }],
  [
    "app_en.arb",
    `{"a":"'{n}' {d}","@a":{"placeholders":{"d":{"type":"DateTime","format":"yMd"}}}}`,
    { a: "''{n}' {d, date, ::yMd}" },
  ],
  [
    "de.yml",
    "de:\n  No: on\n  v: 1.10\n  n: null\n  l: [~, x]\n  k: |\n    a\n    b\n  f: >-\n    a\n    b\n",
    { No: "on", v: "1.10", n: "null", "l.1": "x", k: "a\nb\n", f: "a b" },
  ],
  [
    "de.yml",
    "a: &A {x: '1', y: '2'}\nb:\n  y: own\n  <<: *A\nc: *A\n",
    { "a.x": "1", "a.y": "2", "b.y": "own", "b.x": "1", "c.x": "1", "c.y": "2" },
  ],
  [
    "de.txt",
    "# c\na = x = y\\nz\nb=1\n\tmore text = 2\nand more\n\nc = C:\\dir",
    { a: "x = y\nz", b: "1\nmore text = 2\nand more", c: "C:\\dir" },
  ],
  [
    "m_de.properties",
    "! c\na\\ b\\:c : \\u00e4\\\n   x\\t\nd e\nf\ng=\\\\\nh=''{0}''",
    { "a b:c": "äx\t", d: "e", f: "", g: "\\", h: "''{0, auto, datetime}''" },
  ],
  ["de.ini", '; c\na=1 ; 2  # c\n[s.t]\nb: "x; y" ; c\n', { a: "1 ; 2", "s.t.b": "x; y" }],
  [
    "de.toml",
    'a.b = "1"\n[s]\nl = ["x"]\nn = 1.10\n[p]\none = "x"\nother = "{count} xs"',
    { "a.b": "1", "s.l.0": "x", "s.n": "1.10", p: "{count, plural, one {x} other {{count} xs}}" },
  ],
  [
    "de.lproj/Localizable.strings",
    '/* c */ "a" = "\\"\\U00e4\\n%@"; // d\nb = c;\n"e";',
    { a: '"ä\n{0}', b: "c", e: "e" },
  ],
  [
    "M.strings",
    '[Configuration]\npublic=true\n[Resources]\nA="""\n  x\\n\n  y\n  """\nB=b: {{c}}',
    { A: "x\ny", B: "b: '{'c'}'" },
  ],
  [
    "de.xml",
    '<any><a>x &amp; y</a><b value="v"/><g><c><![CDATA[<b>]]></c></g><d>a <b>b</b></d></any>',
    { a: "x & y", b: "v", "g.c": "<b>", d: "a <b>b</b>" },
  ],
  ["de.xaml", '<R xmlns:x="x" xmlns:s="s"><s:String x:Key="a">1</s:String></R>', { a: "1" }],
  [
    "R.de.resx",
    '<root><!-- <data name="c"/> --><data name="a"><value> {0} </value></data><data name="s" type="System.Drawing.Size"><value>1, 2</value></data><data name="&gt;&gt;a"><value>x</value></data></root>',
    { a: " {0} " },
  ],
  [
    "values-de/strings.xml",
    android(
      String.raw`<string name="a">  it\'s  "a  b " \u00e4\n\@ </string><string name="b"><b>x</b> <xliff:g id="n">%1$s</xliff:g></string>`,
    ),
    { a: "it's a  b  ä\n@", b: "<b>x</b> {0}" },
  ],
  [
    "values/strings.xml",
    `<!DOCTYPE resources [<!ENTITY app "A&amp;B">]>${android('<string name="a">&app;</string><string-array name="l"><item>@string/a</item></string-array><plurals name="p"><item quantity="zero">z</item><item quantity="other">%d</item></plurals>')}`,
    { a: "A&B", "l.0": "A&B", p: "{count, plural, zero {z} other {{count}}}" },
  ],
  [
    "de.xlf",
    xliff1(
      '<group><trans-unit id="a"><source>s</source><target state="new"> <g id="1" ctype="bold">x</g> <x id="n"/> <ph id="2">{m}</ph><mrk mtype="term">y</mrk></target></trans-unit></group><trans-unit id="b"><source>s</source><target/></trans-unit>',
    ),
    { a: " <b>x</b> {n} {m}y" },
  ],
  [
    "de.xlf",
    xliff1(
      '<trans-unit id="1" resname="a"><source>s</source><target>{n, plural, other {<x id="v"/> #}}</target></trans-unit>',
    ),
    { a: "{n, plural, other {{v} #}}" },
  ],
  [
    "de.xlf",
    xliff1(
      '<group id="a" restype="x-gettext-plurals"><trans-unit id="a[0]"><source>x</source><target>%d y</target></trans-unit><trans-unit id="a[1]"><source>xs</source><target>%d ys</target></trans-unit></group>',
    ),
    { a: "{count, plural, one {{count} y} other {{count} ys}}" },
  ],
  [
    "de.xlf",
    xliff2(
      '<unit id="a"><originalData><data id="d">{x}</data></originalData><segment><source>1</source><target>A<cp hex="7"/></target></segment><ignorable><source> </source></ignorable><segment><source>2</source><target><pc id="0" equivStart="START_LINK"><ph id="1" dataRef="d"/></pc></target></segment></unit>',
    ),
    { a: "A\x07 <link>{x}</link>" },
  ],
  ["de.csv", 'Title\n\nKey;Notes;German (de)\na;n;"x;\n""y"""\n\n;;\nb;;\n', { a: 'x;\n"y"' }],
  ["de.csv", "yes;ja, gut\nno;nein\\nnie\n", { yes: "ja, gut", no: "nein\nnie" }],
  ["de.csv", "sep=,\nkey, value\na, 'x\nb, '=1\n", { a: "'x", b: "=1" }],
  [
    "de.ftl",
    '-b = { $case ->\n  [gen] Bs\n *[nom] B\n }\n  .g = f\na = { -b(case: "gen") } { -b } { -b.g ->\n  [f] sie\n *[m] er\n }\n  .t = { a } {"{"} l\'{ $x }\n',
    { a: "Bs B sie", "a.t": "Bs B sie '{' l''{x, auto}" },
  ],
  [
    "de.ftl",
    'a = { NUMBER($n, type: "ordinal") ->\n  [0] z\n *[one] { $n }.\n }\nb = { $g ->\n  [f] F\n *[m] M\n }\n',
    {
      a: "{n, selectordinal, =0 {z} one {{n, number}.} other {{n, number}.}}",
      b: "{g, select, f {F} m {M} other {M}}",
    },
  ],
])("%s: %j", (filename, content, messages) => {
  const { catalogs, problems } = read(filename, content);
  expect([Object.entries(catalogs[0].messages), problems]).toEqual([Object.entries(messages), []]);
});

test.each([
  ["de.json", '{\n"a": "1"\n"b": "2"}', 3, "comma expected"],
  ["de.json", '"text"', 1, "holds no keys"],
  ["de.yaml", "a: 1\n b: 2\n", 1, "not valid YAML"],
  ["de.yaml", "a: 1\nb: *nothing\n", 2, "no anchor"],
  ["de.yaml", "a: x\n---\nb: y\n", 2, "second YAML document"],
  ["de.toml", 'a = "1"\nb = \n', 2, "not valid TOML"],
  ["de.ini", "a=1\nwords\n", 2, "key=value"],
  ["de.xml", "<a>\n<b></a>", 2, "not valid XML"],
  ["de.xml", '<!DOCTYPE a [<!ENTITY x SYSTEM "secret.txt">]>\n<a><b>&x;</b></a>', 2, "never fetched"],
  ["de.po", 'msgid "a"\nmsgstr "say "hi""\n', 2, "quote"],
  ["de.po", 'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=process.exit();"\n', 2, "no formula"],
  ["de.strings", '"a" = "1";\n"b" = "2"\n"c" = "3";', 2, "expected ;"],
  ["de.csv", 'key,de\na,"x\nb,y\n', 2, "quote"],
  ["de.csv", "key,de\na,x,y\n", 2, "more cells"],
  ["de.csv", "a,1,2\nb,3,4\n", 1, "neither a header"],
  ["de.xlsx", "key,de", undefined, "no XLSX file"],
  ["de.docx", "x", undefined, "no reader"],
])("%s: %j is refused with its line", (filename, content, line, cause) => {
  const { catalogs, problems } = read(filename, content);
  expect([catalogs, problems]).toEqual([
    [],
    [
      {
        code: "invalid-file",
        severity: "error",
        file: filename,
        line,
        message: expect.stringContaining(cause),
      },
    ],
  ]);
});

test.each([
  ["de.json", '{\n// Note\n"a": "1"}', 3, undefined],
  ["de.arb", '{"@a": {"description": "Note"},\n"a": "1"}', 2, undefined],
  ["de.yaml", "x: y\n# Note\na: b\n", 3, undefined],
  ["de.properties", "# Note\na=1", 2, undefined],
  ["de.resx", '<root>\n<data name="a"><value>1</value><comment>Note</comment></data></root>', 2, undefined],
  [
    "values/strings.xml",
    android('<!-- Note -->\n<string name="a" translatable="false">1</string>'),
    2,
    "untranslatable",
  ],
  ["de.po", '#. Note\n#, fuzzy\nmsgid "a"\nmsgstr "1"', 4, "fuzzy"],
  [
    "de.xlf",
    xliff1(
      '<trans-unit id="a"><source>s</source>\n<target state="needs-review-translation">t</target><note>Note</note></trans-unit>',
    ),
    2,
    "needs-review-translation",
  ],
  ["de.csv", "key,de,notes,state\na,1,Note,draft", 2, "draft"],
])("%s gives an entry's line, notes and state", (file, content, line, state) => {
  expect(read(file, content).catalogs[0].entries.a).toEqual({ file, line, notes: ["Note"], state });
});

test("a repeated key is reported, and the later text is used", () => {
  const result = read("de.json", '{"a":{"b":"1"},\n"a.b":"2"}');
  expect([result.catalogs[0].messages, brief(result)]).toEqual([{ "a.b": "2" }, ["duplicate-key 2"]]);
});

test("an envelope names its language", () => {
  const content = '{"name":"Welsh","localized":"Cymraeg","abbreviation":"cy","data":{"a":"1"}}';
  expect(read("welsh.json", content).catalogs).toMatchObject([
    { locale: "cy", name: "Cymraeg", messages: { a: "1" } },
  ]);
});

test.each([
  ["S.strings", "A=a\nis:x\nde:A=y", "default"],
  [
    "S.json",
    '{"config":{},"strings":[{"key":"A","values":[{"value":"a"},{"locale":"is","value":"x"},{"locale":"de","value":"y"}]}]}',
  ],
  ["S.csv", "id,English,is,de\nA,a,x,y"],
  ["S.json", '{"en":{"A":"a"},"is":{"A":"x"},"de":{"A":"y"}}'],
  [
    "S.xcstrings",
    '{"sourceLanguage":"en","strings":{"A":{"localizations":{"en":{"stringUnit":{"value":"a"}},"is":{"stringUnit":{"value":"x"}},"de":{"stringUnit":{"value":"y"}}}}}}',
  ],
])("%s holds several locales: %s", (path, content) => {
  expect(readAll({ [path]: content }).catalogs.map(({ locale, messages }) => locale + messages.A)).toEqual([
    "ena",
    "isx",
    "dey",
  ]);
});

test("a table without a column of keys has its first locale's texts for keys", () => {
  const { catalogs } = read("t.csv", "English,German,French\nHello,Hallo,Salut");
  expect(catalogs.map(({ locale, messages }) => locale + messages.Hello)).toEqual([
    "enHello",
    "deHallo",
    "frSalut",
  ]);
});

test("Android's colours and themes are no catalogs", () => {
  const colours = android('<color name="a">#fff</color>');
  expect(readAll({ "values/colors.xml": colours, "values-night/colors.xml": colours })).toMatchObject({
    catalogs: [],
    problems: [],
  });
});

test("a context of I18N.xml is a channel, which also has the text around it", () => {
  const entry = (key, text) => `<Entry><Key>${key}</Key><Value lang="de">${text}</Value></Entry>`;
  const { catalogs } = readAll({
    "I18N.xml": `<I18N>${entry("A", "a")}${entry("B", "b")}<Context id="X.Y">${entry("B", "x")}</Context></I18N>`,
  });
  const t = translatorFor(catalogs, "de");
  expect([
    t("B"),
    t("B", {}, { channel: "X/Y" }),
    t("A", {}, { channel: "X/Y" }),
    t("A", {}, { locale: "en" }),
  ]).toEqual(["b", "x", "a", "A"]);
});

test("an Android array of references shows each locale's text", () => {
  const { catalogs } = readAll({
    "values/strings.xml": android('<string name="a">A</string>'),
    "values/arrays.xml": android('<string-array name="l"><item>@string/a</item></string-array>'),
    "values-de/strings.xml": android('<string name="a">Ä</string>'),
  });
  expect(translatorFor(catalogs, "de")("l.0", {}, { channel: "arrays" })).toBe("Ä");
});

describe("Apple's plurals", () => {
  test("win over .strings, have an exact zero, and may be several", () => {
    const entry = (key, format, variables) =>
      `<key>${key}</key><dict><key>NSStringLocalizedFormatKey</key><string>${format}</string>${variables}</dict>`;
    const forms = (noun) => ({ zero: `no ${noun}s`, one: `%d ${noun}`, other: `%d ${noun}s` });
    const { catalogs } = readAll({
      "en.lproj/Localizable.stringsdict": `<plist><dict>${entry("a", "%@: %#@f@", plural("f", forms("file")))}${entry("b", "%#@f@ in %#@d@", plural("f", forms("file")) + plural("d", forms("dir")))}</dict></plist>`,
      "en.lproj/Localizable.strings": '"a" = "old";',
    });
    const t = translatorFor(catalogs, "en");
    expect([t("a", { 0: "X", count: 0 }), t("b", [1, 2])]).toEqual(["X: no files", "1 file in 2 dirs"]);
  });

  test("in a string catalog may be substitutions, or count a later argument", () => {
    const variations = (one, other) => ({
      variations: {
        plural: { one: { stringUnit: { value: one } }, other: { stringUnit: { value: other } } },
      },
    });
    const strings = {
      a: {
        localizations: {
          en: {
            stringUnit: { value: "%@ has %#@n@" },
            substitutions: { n: { argNum: 2, ...variations("%arg x", "%arg xs") } },
          },
        },
      },
      b: { localizations: { en: variations("%@ has %lld x", "%@ has %lld xs") } },
      "Only %@": {},
    };
    const t = translatorFor(
      read("Localizable.xcstrings", JSON.stringify({ sourceLanguage: "en", strings })).catalogs,
      "en",
    );
    expect(["a", "b", "Only %@"].map((key) => t(key, { 0: "Z", count: 2 }))).toEqual([
      "Z has 2 xs",
      "Z has 2 xs",
      "Only Z",
    ]);
  });
});

describe("PO", () => {
  const header = (formula) => `msgid ""\nmsgstr "Plural-Forms: ${formula}\\n"\n`;

  test("has its source text in its ids, and fuzzy, empty and obsolete entries fall back", () => {
    const content =
      'msgctxt "c"\nmsgid "A"\nmsgstr ""\n"x"\n"\\303\\244"\n\n#, fuzzy\nmsgid "B"\nmsgstr "y"\n\nmsgid "C"\nmsgstr ""\n\n#~ msgid "D"\n#~ msgstr "z"\n';
    expect(read("de.po", content).catalogs.map(({ locale, messages }) => [locale, messages])).toEqual([
      ["de", { "c|A": "xä" }],
      ["en", { "c|A": "A", B: "B", C: "C" }],
    ]);
  });

  test.each([
    ["fr", "nplurals=2; plural=n != 1;", (n) => +(n !== 1)],
    [
      "en",
      "nplurals=3; plural=!n ? 2 : (n-1)*2/2 >= 1 && n < 1+2*6 || n==100;",
      (n) => (n ? +((n > 1 && n < 13) || n === 100) : 2),
    ],
    ["tr", "nplurals=1; plural=0;", () => 0],
  ])("in %s follows its own formula %s", (locale, formula, index) => {
    const forms = Array.from({ length: Number(formula[9]) }, (_, form) => `msgstr[${form}] "${form}"`).join(
      "\n",
    );
    const t = translatorFor(
      read(`${locale}.po`, `${header(formula)}msgid "a"\nmsgid_plural "b"\n${forms}`).catalogs,
      locale,
    );
    const counts = [...Array(201).keys(), 1e6];
    expect(counts.map((count) => t("a", { count }))).toEqual(counts.map((count) => `${index(count)}`));
  });

  test("says where its formula cannot be followed", () => {
    const content = `${header("nplurals=2; plural=n%2;")}msgid "a"\nmsgid_plural "b"\nmsgstr[0] "x"\nmsgstr[1] "y"`;
    expect(brief(read("de.po", content))).toEqual(["not-carried-over 5"]);
  });
});

describe("encodings", () => {
  const text = '{\n"a": "ä€"\n}';
  const utf16 = Buffer.from(text, "utf16le");

  test.each([
    [Buffer.from(`\ufeff${text}`)],
    [Buffer.from(`\ufeff${text}`, "utf16le")],
    [utf16],
    [Buffer.from(utf16).swap16()],
    [text.replaceAll("\n", "\r")],
    [text.replaceAll("\n", "\r\n")],
  ])("read alike: %#", (content) => {
    expect(read("de.json", content)).toEqual(read("de.json", text));
  });

  test("Windows-1252 is read with a warning", () => {
    const result = read("de.json", Buffer.from(text.replace("€", "\x80"), "latin1"));
    expect([result.catalogs[0].messages.a, brief(result)]).toEqual(["ä€", ["guessed-encoding 2"]]);
  });

  test("one stray byte does not spoil UTF-8", () => {
    const result = read(
      "de.json",
      Buffer.concat([Buffer.from('{"a":"ä€",\n"b":"'), Buffer.from([0xe9]), Buffer.from('"}')]),
    );
    expect([result.catalogs[0].messages, brief(result)]).toEqual([
      { a: "ä€", b: "é" },
      ["guessed-encoding 2"],
    ]);
  });

  test.each([
    [
      "ru.po",
      'msgid ""\nmsgstr "Content-Type: text/plain; charset=KOI8-R"\nmsgid "a"\nmsgstr "\xc4\xc1"',
      "да",
    ],
    ["ja.xml", '<?xml version="1.0" encoding="Shift_JIS"?><r><a>\x82\xa0</a></r>', "あ"],
  ])("%s may declare its charset", (filename, content, message) => {
    expect(messagesOf(filename, Buffer.from(content, "latin1")).a).toBe(message);
  });
});

test("each format has a reader of its own", () => {
  expect(
    [formats.readJson('{"a":"1"}'), formats.readYaml("a: 1"), formats.readCsv("a;1")].map(
      ({ catalogs }) => catalogs[0].messages,
    ),
  ).toEqual(Array(3).fill({ a: "1" }));
});
