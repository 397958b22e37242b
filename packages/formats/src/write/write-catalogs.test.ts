import fc from "fast-check";
import { writeCatalogs } from "verbind/formats";
import { describe, expect, test } from "vitest";
import { edit, read, translatorFor } from "../../../../test/support/formats.ts";

const ITEMS = "{count, plural, one {{count} Ding} other {{count} Dinge}}";
const PO_HEADER = 'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=n != 1;\\n"\n\n';

test.each([
  [
    "de.json",
    '{\r\n\t"a": "1", // c\r\n\t"g": {\r\n\t\t"b": "2"\r\n\t}\r\n}',
    { a: "x\ny", "g.c": "3", "h.i": "4" },
    '{\r\n\t"a": "x\\ny", // c\r\n\t"g": {\r\n\t\t"b": "2",\r\n\t\t"c": "3"\r\n\t},\r\n\t"h": {\r\n\t\t"i": "4"\r\n\t}\r\n}',
  ],
  ["de.json", '{\n  "a": "1",\n  "g": {\n    "b": "2"\n  }\n}\n', { "g.b": undefined }, '{\n  "a": "1"\n}\n'],
  [
    "de.json",
    '{"a.b": "1", "l": ["x", "y"],}',
    { "c.d": "2", "l.0": undefined, "l.2": "z" },
    '{"a.b": "1", "l": [null, "y", "z"], "c": {\n    "d": "2"\n  },}',
  ],
  [
    "de.json",
    '{\n  "a": "{{- x}}"\n}',
    { a: "{y} {x}", p: ITEMS },
    '{\n  "a": "{{y}} {{- x}}",\n  "p_one": "{{count}} Ding",\n  "p_other": "{{count}} Dinge"\n}',
  ],
  [
    "de.json",
    '{"p": {"one": "a", "other": "# b"}}',
    { p: "{count, plural, one {a} other {# c}}" },
    '{"p": {"one": "a", "other": "# c"}}',
  ],
  [
    "de.json",
    '{"p": "{n} car | {n} cars"}',
    { p: ITEMS, m: "a@b {x}" },
    `{"p": "{n} Ding | {n} Dinge", "m": "a{'@'}b {x}"}`,
  ],
  [
    "de.json",
    '[\n  {\n    "key": "a",\n    "value": "1"\n  }\n]',
    { a: undefined, b: "2" },
    '[\n  {\n    "key": "b",\n    "value": "2"\n  }\n]',
  ],
  [
    "app_de.arb",
    '{\n  "a": "1",\n  "@a": {},\n  "b": "2"\n}',
    { a: undefined, b: "l''{x}" },
    '{\n  "b": "l\'{x}"\n}',
  ],
  [
    "de.yml",
    "de:\n  a: x # c\n  q: 'y'\n  k: |\n    1\n    2\n  e:\n  z: \"%{n}\"\n",
    { a: "No", q: "it's", k: "3\n4\n", e: "v", z: undefined, "g.h": "{n}" },
    "de:\n  a: \"No\" # c\n  q: 'it''s'\n  k: |\n    3\n    4\n  e: v\n  g.h: \"%{n}\"\n",
  ],
  [
    "de.yml",
    "a: &A\n  x: one\nb:\n  <<: *A\n",
    { "b.x": "two" },
    "a: &A\n  x: one\nb:\n  <<: *A\n  x: two\n",
  ],
  [
    "de.txt",
    "\ufeff# c\na = 1\n  more\nb = 2",
    { a: " {0}\n'{'", c: "3" },
    "\ufeff# c\na = \\u0020{0}\\n{{\nb = 2\nc = 3\n",
  ],
  [
    "m_de.properties",
    "a = \\u00e4 {0}\nb\n",
    { a: "ö ''{0}''", b: "x", "c d": " y" },
    "a = \\u00f6 ''{0}''\nb=x\nc\\ d = \\ y\n",
  ],
  [
    "R.de.resx",
    '<root>\n  <data name="a"><value>{0:N2}</value></data>\n  <data name="b"><value/></data>\n</root>',
    { a: "<{0, number, ::.00}", b: "&" },
    '<root>\n  <data name="a"><value>&lt;{0:N2}</value></data>\n  <data name="b"><value>&amp;</value></data>\n</root>',
  ],
  [
    "de.po",
    `${PO_HEADER}#, fuzzy, c-format\n#| msgid "o"\nmsgid "%s %d"\nmsgstr "x"\n\nmsgid "%d x"\nmsgid_plural "%d xs"\nmsgstr[0] ""\nmsgstr[1] ""\n`,
    { "%s %d": "{1} {0}", "%d x": ITEMS },
    `${PO_HEADER}#, c-format\nmsgid "%s %d"\nmsgstr "%2$d %1$s"\n\nmsgid "%d x"\nmsgid_plural "%d xs"\nmsgstr[0] "%d Ding"\nmsgstr[1] "%d Dinge"\n`,
  ],
  [
    "values-de/strings.xml",
    '<resources>\n    <string name="a"><xliff:g id="n">%1$d</xliff:g> x</string>\n</resources>',
    { a: "it's {0} <b>y</b>", p: ITEMS },
    '<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">\n    <string name="a">it\\\'s <xliff:g id="n">%1$d</xliff:g> <b>y</b></string>\n    <plurals name="p">\n        <item quantity="one">%d Ding</item>\n        <item quantity="other">%d Dinge</item>\n    </plurals>\n</resources>',
  ],
  [
    "de.lproj/L.strings",
    '/* c */\n"a" = "%ld";\n',
    { a: '"{0}"', b: "{0}%" },
    '/* c */\n"a" = "\\"%ld\\"";\n"b" = "%@%%";\n',
  ],
  [
    "de.xlf",
    '<xliff version="1.2"><file target-language="de"><body>\n<trans-unit id="a">\n  <source><g id="1">s</g> <x id="n"/></source>\n</trans-unit></body></file></xliff>',
    { a: "{n} <g1>t</g1>" },
    '<xliff version="1.2"><file target-language="de"><body>\n<trans-unit id="a">\n  <source><g id="1">s</g> <x id="n"/></source>\n  <target><x id="n"/> <g id="1">t</g></target>\n</trans-unit></body></file></xliff>',
  ],
  [
    "t.csv",
    'key;de;en\r\na;"1";x\r\nb;2;\r\n',
    { a: "=1+1", b: undefined, c: "x;y" },
    'key;de;en\r\na;"\'=1+1";x\r\nc;"x;y";\r\n',
  ],
])("%s: %j", (filename, original, changes, result) => {
  const { text, problems } = edit(filename, original, changes);
  expect([text, problems]).toEqual([result, []]);
});

test.each([
  [
    "de.lproj/L.strings",
    Buffer.from('\ufeff"a" = "1";\n', "utf16le"),
    "ä😀",
    Buffer.from('\ufeff"a" = "ä😀";\n', "utf16le"),
  ],
  [
    "de.json",
    Buffer.from('{"b":"\xe4","a":"1"}', "latin1"),
    "€я",
    Buffer.from('{"b":"\xe4","a":"\x80\\u044f"}', "latin1"),
  ],
  [
    "ru.po",
    Buffer.from(
      'msgid ""\nmsgstr "Content-Type: text/plain; charset=KOI8-R"\nmsgid "a"\nmsgstr "1"',
      "latin1",
    ),
    "да",
    Buffer.from(
      'msgid ""\nmsgstr "Content-Type: text/plain; charset=KOI8-R"\nmsgid "a"\nmsgstr "\xc4\xc1"',
      "latin1",
    ),
  ],
])("%s keeps its encoding", (filename, original, message, result) => {
  expect(Buffer.from(edit(filename, original, { a: message }).bytes)).toEqual(result);
});

test.each([
  ["R.resx", '<root><data name="a"><value>1</value></data></root>', ITEMS, "it has a plural"],
  ["R.resx", '<root><data name="a"><value>1</value></data></root>', "\x01", "control character"],
  [
    "values/s.xml",
    '<resources><string name="a">1</string></resources>',
    "{g, select, a {x} other {y}}",
    "it has a select",
  ],
  [
    "values/s.xml",
    '<resources><string name="a">1</string></resources>',
    "{count, plural, =0 {x} other {y}}",
    "would read back as",
  ],
  ["de.txt", "a = 1", "{oops", "not valid ICU"],
  ["de.po", Buffer.from('msgid "a"\nmsgstr "\xe4"', "latin1"), "я", "save the file as UTF-8"],
])("%s says what it cannot hold, and stays as it is: %#", (filename, original, message, cause) => {
  const { bytes, problems } = edit(filename, original, { a: message });
  expect(Buffer.from(bytes)).toEqual(Buffer.from(original));
  expect(problems).toMatchObject([
    { code: "cannot-write", severity: "error", key: "a", message: expect.stringContaining(cause) },
  ]);
});

test("a name that becomes a position is written, with a warning", () => {
  const { text, problems } = edit("de.lproj/L.strings", '"a" = "1";', { a: "{x} {y}" });
  expect([text, problems]).toMatchObject([
    '"a" = "%1$@ %2$@";',
    [{ code: "not-carried-over", message: expect.stringContaining("{0} {1}") }],
  ]);
});

test.each("ar cs cy de fr ga he is ja lt lv mk mt pl ro ru sl".split(" "))(
  "a new PO file in %s has that language's formula",
  (locale) => {
    const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions();
    const catalogs = [
      {
        locale,
        messages: {
          a: `{count, plural, ${pluralCategories.map((label) => `${label} {${label}}`).join(" ")}}`.replace(
            locale === "fr" ? "many {many}" : "\0",
            "",
          ),
        },
      },
    ];
    const { bytes, problems } = writeCatalogs(catalogs, { filename: `${locale}.po` });
    const result = read(`${locale}.po`, bytes);
    const shown = (all) => {
      const t = translatorFor(all, locale);
      return Array.from({ length: 1100 }, (_, count) => t("a", { count }));
    };
    expect([shown(result.catalogs), problems, result.problems]).toEqual([shown(catalogs), [], []]);
  },
);

describe("write, then read, gives the same messages", { timeout: 60_000 }, () => {
  const quoted = (text) =>
    text.replace(/[{}#][{}#']*|'/g, (run) => (run === "'" ? "''" : `'${run.replaceAll("'", "''")}'`));
  const character = fc.constantFrom(
    ..."ab n\n\t\"'{}\\%$@|&<>:;,=#!?-*äя😀".match(/./gsu),
    "  ",
    "]]>",
    "%s",
    "007",
  );
  const text = fc.array(character, { minLength: 1, maxLength: 8 }).map((all) => all.join(""));
  const plain = text.map((value) => quoted(value.replaceAll("#", "x")));
  const withArguments = fc.tuple(plain, plain).map(([a, b]) => `${a}{0}${b}{1}`);
  const plurals = fc
    .tuple(text, text)
    .map(([a, b]) => `{count, plural, one {${quoted(a)}} other {{count}${quoted(b)}}}`);
  const anyKey = fc.oneof(
    fc.constantFrom("a", "a.b", "a.b.c", "l.0", "__proto__", "No"),
    text.map((value) => `k${value}k`),
  );
  const name = fc.constantFrom("a", "a.b", "l.0", "l.1", "__proto__", "b_c");

  test.each([
    ...["icu", "dotnet", "i18next", "vue-i18n", "printf", "rails", "template", "symfony"].map((syntax) => [
      "de.json",
      syntax,
      true,
    ]),
    ["app_de.arb", "icu", true],
    ["de.yaml", "icu", true],
    ["de.yaml", "rails", true],
    ["de.po", "icu", true],
    ["de.po", "printf", true],
    ["de.xlf", "icu", true],
    ["de.csv", "icu", true],
    ["de.tsv", "icu", true],
    ["de.xlsx", "icu", true],
    ["m_de.properties", "icu", true],
    ["m_de.properties", "java", false],
    ["de.txt", undefined, false, name],
    ["R.de.resx", undefined, false],
    ["de.lproj/L.strings", undefined, false],
    ["values-de/strings.xml", undefined, true, name],
  ])("%s in %s", (filename, syntax, hasPlurals, key = anyKey) => {
    const messages = fc.dictionary(key, fc.oneof(plain, withArguments, ...(hasPlurals ? [plurals] : [])), {
      minKeys: 1,
      maxKeys: 4,
    });
    const shown = (all) => {
      const t = translatorFor([{ messages: all }], "de");
      return Object.keys(all)
        .sort()
        .map((other) => [other, ...[1, 2].map((count) => t(other, { count, 0: "⟦0⟧", 1: "⟦1⟧" }))]);
    };
    let [written, refused] = [0, 0];
    fc.assert(
      // The second round edits the file that the first has made.
      fc.property(messages, messages, (...rounds) => {
        let original;
        for (const wanted of rounds) {
          const { bytes, problems } = writeCatalogs([{ locale: "de", messages: wanted }], {
            filename,
            original,
            syntax,
          });
          const lost = problems.filter(({ severity }) => severity === "error").map((problem) => problem.key);
          const without = (all = {}) =>
            Object.fromEntries(
              Object.entries(all).filter(([other, message]) => message && !lost.includes(other)),
            );
          expect(shown(without(read(filename, bytes, { syntax }).catalogs[0]?.messages))).toEqual(
            shown(without(wanted)),
          );
          [written, refused, original] = [written + Object.keys(wanted).length, refused + lost.length, bytes];
        }
      }),
      { seed: 1, numRuns: 60 },
    );
    // These syntaxes have no escape for some of their own characters. Such a message is refused, never changed.
    expect(refused / written).toBeLessThanOrEqual(/i18next|symfony|template|rails/.test(syntax) ? 0.15 : 0);
  });
});
