import { FluentBundle, FluentResource } from "@fluent/bundle";
import fc from "fast-check";
import { writeCatalogs } from "verbind/formats";
import { describe, expect, test } from "vitest";
import { edit, messagesOf, read, translatorFor } from "../support/formats.ts";

const FILES = "{count, plural, one {{count} Datei} other {{count} Dateien}}";

const plist = (body) => `<plist version="1.0">\n<dict>\n${body}</dict>\n</plist>\n`;
const pair = (key, text, indent) => `${indent}<key>${key}</key>\n${indent}<string>${text}</string>\n`;
const dict = (key, body, indent) => `${indent}<key>${key}</key>\n${indent}<dict>\n${body}${indent}</dict>\n`;
const pluralEntry = (key, format, name, type, forms) => {
  const pairs = {
    NSStringFormatSpecTypeKey: "NSStringPluralRuleType",
    NSStringFormatValueTypeKey: type,
    ...forms,
  };
  const variable = Object.entries(pairs).map(([label, text]) => pair(label, text, "\t\t\t"));
  return dict(
    key,
    pair("NSStringLocalizedFormatKey", format, "\t\t") + dict(name, variable.join(""), "\t\t"),
    "\t",
  );
};

const unit = (value, state = "translated") => ({ stringUnit: { state, value } });
const plural = (one, other) => ({ variations: { plural: { one: unit(one), other: unit(other) } } });
const catalog = (strings) =>
  JSON.stringify({ sourceLanguage: "en", strings, version: "1.0" }, null, 2).replaceAll('": ', '" : ');

test.each([
  [
    "de.toml",
    '# c\r\na = \'x\' # d\r\nb = """\r\ny"""\r\n\r\n[g]\r\nc = "1" # e\r\nd.e = "2"\r\n',
    { a: "1\\2", b: 'l"1\nl2', "g.c": undefined, "g.d.f": "3", top: "4", "h.i": "5" },
    '# c\r\na = \'1\\2\' # d\r\nb = """\r\nl"1\r\nl2"""\r\ntop = "4"\r\n\r\n[g]\r\nd.e = "2"\r\nd.f = "3"\r\n\r\n[h]\r\ni = "5"\r\n',
  ],
  [
    "de.toml",
    '# About g\n[g.h]\na = { x = "1", y = "2" }\nl = ["1"]\n\n[old]\nb = "1"\n',
    { "g.h.a.y": undefined, "g.h.a.z": "3", "g.h.l.1": "2", "old.b": undefined, "a b": "x", "g.c": "y" },
    '"a b" = "x"\n\n# About g\n[g.h]\na = { x = "1", z = "3"  }\nl = ["1", "2"]\n\n\n[g]\nc = "y"\n',
  ],
  [
    "de.toml",
    '[[strings]]\nkey = "a"\nvalue = "1"\n',
    { b: "2" },
    '[[strings]]\nkey = "a"\nvalue = "1"\n\n[[strings]]\nkey = "b"\nvalue = "2"\n',
  ],
  [
    "de.ini",
    '; c\n[s]\na = 1  ; d\nb = "2"\nc = 3\n\n[t]\nd = 4',
    { "s.a": "x\ny", "s.b": 'a "b"', "s.c": undefined, "s.e": "a ; b", "t.f": "5", "u.g": "6", h: "7" },
    'h = 7\n\n; c\n[s]\na = x\\ny  ; d\nb = "a \\"b\\""\ne = "a ; b"\n\n[t]\nd = 4\nf = 5\n\n[u]\ng = 6',
  ],
  [
    "Messages.strings",
    '[Resources]\n/* c */\nA=1\nB="""\n  x\n  """\nC=3\n',
    { A: "{n} a", B: "x\ny", C: undefined, D: "4" },
    '[Resources]\n/* c */\nA={n} a\nB="""\n  x\\n\n  y\n  """\nD=4\n',
  ],
  [
    "de.xml",
    "<t>\n  <!-- c -->\n  <a value='1'/>\n  <b><![CDATA[2]]></b>\n  <c>x <b>y</b></c>\n  <g>\n    <d>4</d>\n  </g>\n  <e>\n    5\n  </e>\n</t>",
    { a: "it's", b: "<&>", c: "<b>z</b> & w", "g.d": undefined, e: "6\n7", "h.i": "a < b" },
    "<t>\n  <!-- c -->\n  <a value='it&apos;s'/>\n  <b><![CDATA[<&>]]></b>\n  <c><b>z</b> &amp; w</c>\n  <e>\n    6\n    7\n  </e>\n  <h>\n    <i>a &lt; b</i>\n  </h>\n</t>",
  ],
  [
    "de.xaml",
    '<R xmlns:x="x" xmlns:s="s">\n\t<s:String x:Key="A" note="n">1</s:String>\n</R>',
    { A: undefined, "B c": "2" },
    '<R xmlns:x="x" xmlns:s="s">\n\t<s:String x:Key="B c">2</s:String>\n</R>',
  ],
  [
    "de.ftl",
    "-b = Acme\n# c\na = Bei { -b }, {$user-name}\n# d\nb = 2\nc = 3\n  .title = 4\n  .old = 5\n",
    {
      a: "{user_name, auto} bei Acme",
      b: undefined,
      c: undefined,
      "c.old": undefined,
      "c.alt": " '{'",
      "d.e": "1\n* 2",
    },
    '-b = Acme\n# c\na = {$user-name} bei { -b }\nc =\n  .title = 4\n  .alt = { " " }{ "{" }\nd =\n    .e =\n        1\n        { "*" } 2\n',
  ],
  [
    "pl.ftl",
    "a = { NUMBER($n) ->\n    [one] 1\n    [few] { $n } x\n   *[many] { $n } y\n}\n",
    {
      a: "{n, plural, one {Z} few {# x} many {# y} other {# y}}",
      b: "{os, select, mac-os {M} other {{d, date, long}}}",
    },
    'a = { NUMBER($n) ->\n    [one] Z\n    [few] { $n } x\n   *[many] { $n } y\n}\nb =\n    { $os ->\n        [mac-os] M\n       *[other] { DATETIME($d, dateStyle: "long") }\n    }\n',
  ],
  [
    "de.lproj/L.stringsdict",
    plist(pluralEntry("a", "%@: %#@f@", "f", "ld", { zero: "0", one: "%ld a", other: "%ld b" })),
    { a: "{0}: {count, plural, one {{count} a} other {{count} %}}", b: FILES },
    plist(
      pluralEntry("a", "%@: %#@f@", "f", "ld", { one: "%ld a", other: "%ld %%" }) +
        pluralEntry("b", "%#@count@", "count", "lld", { one: "%lld Datei", other: "%lld Dateien" }),
    ),
  ],
  [
    "L.xcstrings",
    catalog({ a: { localizations: { en: unit("%lld a", "new") } }, c: { comment: "c" }, d: {} }),
    { a: FILES, b: "{0} b", c: "C", d: undefined },
    catalog({
      a: { localizations: { en: plural("%lld Datei", "%lld Dateien") } },
      b: { extractionState: "manual", localizations: { en: unit("%@ b") } },
      c: { comment: "c", localizations: { en: unit("C") } },
    }),
  ],
  [
    "L.xcstrings",
    catalog({
      a: { localizations: { en: { variations: { device: { mac: unit("Click"), other: unit("Tap") } } } } },
    }),
    { a: "Touch" },
    catalog({
      a: { localizations: { en: { variations: { device: { mac: unit("Click"), other: unit("Touch") } } } } },
    }),
  ],
])("%s changes only where it must: %#", (filename, original, changes, result) => {
  const { text, problems } = edit(filename, original, changes);
  expect(text).toBe(result);
  expect(problems).toEqual([]);
});

test("a plural within a sentence is a substitution in a string catalog", () => {
  const { text } = edit("L.xcstrings", catalog({ a: {} }), { a: `{0}: ${FILES}` });
  expect(JSON.parse(text).strings.a.localizations.en).toEqual({
    ...unit("%@: %#@count@"),
    substitutions: { count: { argNum: 2, formatSpecifier: "lld", ...plural("%arg Datei", "%arg Dateien") } },
  });
});

test("a generator's translations keep their key when the line above them goes, or their text looks like a key", () => {
  const original = "A=1\nis:2\nB=3\nis:4\nC=5\n";
  expect(edit("M.strings", original, { A: undefined }).text).toBe("is:A=2\nB=3\nis:4\nC=5\n");
  expect(edit("M.strings", original, { B: "x=y", C: "6" }, { index: 1 }).text).toBe(
    "A=1\nis:2\nB=3\nis:B=x=y\nC=5\nis:6\n",
  );
});

test("a context of I18N.xml gets an entry of its own for a text that it has inherited", () => {
  const entry = (text, indent) =>
    ["<Entry>", " <Key>A</Key>", ` <Value lang='de'>${text}</Value>`, "</Entry>"]
      .map((line) => indent + line)
      .join("\n");
  const file = (inner) => `<I18N>\n${entry("a", " ")}\n <Context id="X">\n${inner} </Context>\n</I18N>`;
  expect(edit("I18N.xml", file(""), { A: "x\ny" }, { index: 3 }).text).toBe(
    file(`${entry("x\\ny", "  ")}\n`),
  );
});

test.each([
  ["de.ini", "a=1", { a: FILES }, "it has a plural"],
  ["de.ini", "a=1", { "b=c": "2" }, "cannot stand before ="],
  ["de.toml", "a = { b.c = '1' }", { "a.b.d": "2" }, "cannot hold its key"],
  ["de.toml", "[a]\nb = '1'", { a: "2" }, "cannot hold its key"],
  ["M.strings", "A=1", { "B c": "2" }, "only letters"],
  ["de.xml", "<t><a>1</a></t>", { "b c": "2" }, "name of an element"],
  ["I18N.xml", "<I18N><Entry><Key>A</Key></Entry></I18N>", { A: "B" }, "the key is the source text"],
  [
    "I18N.xml",
    '<I18N><Entry><Key>A</Key><Value lang="de">a</Value></Entry></I18N>',
    { A: undefined },
    "read back",
  ],
  ["de.ftl", "a = 1", { "b c": "2" }, "a Fluent key"],
  ["de.ftl", "a = 1", { a: "{0}" }, "begin with a letter"],
  ["de.ftl", "a = 1", { a: "{n, plural, offset:1 other {#}}" }, "no offset"],
  ["de.ftl", "a = { PLATFORM() ->\n [macos] Cmd\n *[other] Ctrl\n}", { a: "Strg" }, "depends on PLATFORM()"],
  ["de.stringsdict", plist(""), { a: "{g, select, x {1} other {2}}" }, "it has a select"],
  ["de.stringsdict", plist(""), { a: "{count, plural, =7 {1} other {2}}" }, "read back"],
  ["de.stringsdict", plist(dict("a", "", "")), { a: "1" }, "varies by width"],
  ["L.xcstrings", catalog({ a: { localizations: { de: unit("1") } } }), { a: undefined }, "read back"],
])("%s says what it cannot hold, and stays as it is: %#", (filename, original, changes, cause) => {
  const { text, problems } = edit(filename, original, changes);
  expect(text).toBe(original);
  expect(problems).toMatchObject([{ code: "cannot-write", message: expect.stringContaining(cause) }]);
});

test("a format without a writer is refused", () => {
  const formats = [{ extensions: [".lang"], read: () => ({ catalogs: [{ messages: { a: "1" } }] }) }];
  expect(edit("de.lang", "a 1", { a: "2" }, { formats })).toMatchObject({
    text: "a 1",
    problems: [
      { code: "cannot-write", severity: "error", key: "a", message: expect.stringContaining("only read") },
    ],
  });
});

test("a string catalog says which keys need no translation", () => {
  const original = catalog({
    a: { shouldTranslate: false },
    b: { extractionState: "stale", localizations: { en: unit("B") } },
  });
  expect(read("L.xcstrings", original).catalogs[0].entries).toMatchObject({
    a: { state: "untranslatable" },
    b: { state: "stale" },
  });
});

describe("any two rounds of edits read back as they were meant", () => {
  const sign = fc.constantFrom(...'ab äя😀\n\t"\\=:;#[]*.%&<>', "\\n", '"""', "]]>", "''", "'{'x", "'}'x");
  const plain = fc.array(sign, { minLength: 1, maxLength: 8 }).map((signs) => signs.join(""));
  const key = fc.constantFrom("b", "c", "a.b", "a.c", "g.h", "g.i", "x-y");
  const messagesWith = (name, hasPlurals) => {
    const withArgument = fc.tuple(plain, plain).map(([before, after]) => `${before}x{${name}}${after}`);
    const form = plain.map((text) => text.replaceAll("#", ""));
    const plurals = fc
      .tuple(form, form)
      .map(([one, other]) => `{count, plural, one {x${one}} other {{count}${other}}}`);
    return fc.dictionary(key, fc.oneof(plain, withArgument, ...(hasPlurals ? [plurals] : [])), {
      maxKeys: 5,
    });
  };
  const shown = (messages = {}) => {
    const t = translatorFor([{ messages }], "de");
    const keys = Object.keys(messages).sort();
    return keys.map((name) => [name, ...[1, 2].map((count) => t(name, { count, 0: "⟦0⟧", n: "⟦n⟧" }))]);
  };
  const shownByFluent = (bytes, messages) => {
    const bundle = new FluentBundle("de", { useIsolating: false });
    bundle.addResource(new FluentResource(new TextDecoder().decode(bytes)));
    return Object.keys(messages)
      .sort()
      .map((name) => {
        const [id, attribute] = name.split(".");
        const { value, attributes } = bundle.getMessage(id);
        const pattern = attribute ? attributes[attribute] : value;
        return [name, ...[1, 2].map((count) => bundle.formatPattern(pattern, { count, n: "⟦n⟧" }))];
      });
  };

  test.each([
    ["de.toml", "# c\n[g]\nh = '''\nx'''\ni = 'y' # d\n", "n", false],
    ["de.ini", '; c\n[g]\nh = "x"\ni = y  ; d\n', "n", false],
    ["M.strings", '[Resources]\na="""\n  x\n  """\nb=y\n', "n", false],
    [
      "de.xml",
      '<t>\n <a value="x"/>\n <g>\n  <h><![CDATA[y]]></h>\n  <i>\n   z\n  </i>\n </g>\n</t>\n',
      "n",
      false,
    ],
    ["de.ftl", "# c\na = x\n  .b = y\n", "n", true],
    ["de.stringsdict", plist(pluralEntry("a", "%#@f@", "f", "d", { one: "x", other: "%d y" })), "0", true],
    ["L.xcstrings", catalog({ a: { localizations: { en: plural("x", "%lld y") } } }), "0", true],
  ])("in %s", (filename, start, name, hasPlurals) => {
    const options = { filename, syntax: hasPlurals ? undefined : "dotnet" };
    const messages = messagesWith(name, hasPlurals);
    const property = fc.property(messages, messages, (...rounds) => {
      let original = start;
      for (const wanted of rounds) {
        const { bytes, problems } = writeCatalogs([{ messages: wanted }], { ...options, original });
        expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
        expect(shown(messagesOf(filename, bytes, options))).toEqual(shown(wanted));
        original = bytes;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("in Fluent's own runtime", () => {
    const messages = messagesWith("n", true);
    const property = fc.property(messages, messages, (first, wanted) => {
      const { bytes: original } = writeCatalogs([{ messages: first }], { filename: "de.ftl" });
      const { bytes } = writeCatalogs([{ messages: wanted }], { filename: "de.ftl", original });
      expect(shownByFluent(bytes, wanted)).toEqual(shown(wanted));
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("in I18N.xml", () => {
    const keys = ["A", "B", "C"];
    const original = `<I18N>${keys.map((name) => `<Entry><Key>${name}</Key></Entry>`).join("\n")}</I18N>`;
    const messages = fc.dictionary(fc.constantFrom(...keys), plain, { minKeys: 1 });
    const property = fc.property(messages, messages, (...rounds) => {
      let bytes = original;
      for (const wanted of rounds) {
        ({ bytes } = writeCatalogs([{ locale: "de", messages: wanted }], {
          filename: "I18N.xml",
          original: bytes,
        }));
        expect(shown(read("I18N.xml", bytes).catalogs[1].messages)).toEqual(shown(wanted));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
