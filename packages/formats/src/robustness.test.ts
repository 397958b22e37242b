import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { writeCatalogs } from "verbind/formats";
import { describe, expect, test } from "vitest";
import { createFiles } from "../../../test/support/files.ts";
import { read } from "../../../test/support/formats.ts";

const messages = {
  a: "x '{' {0}",
  "b.c": "<b>{0, number, ::.00}</b>\ny",
  p: "{count, plural, one {{count} x} other {{count} xs}}",
};
const written = (filename, syntax) => [
  filename,
  Buffer.from(writeCatalogs([{ locale: "de", messages }], { filename, syntax }).bytes),
];

const SAMPLES = [
  ...[
    "de.json",
    "de.arb",
    "de.yaml",
    "de.txt",
    "de.properties",
    "de.resx",
    "de.po",
    "de.xlf",
    "de.xml",
    "de.strings",
    "de.csv",
    "de.xlsx",
  ].map((name) => written(name)),
  ...["i18next", "vue-i18n", "symfony", "rails", "java"].map((syntax) =>
    written(`${syntax}.de.json`, syntax),
  ),
  ["de.yml", "de:\n  a: &A\n    x: [1, {y: z}]\n  b:\n    <<: *A\n    k: |\n      %{n}\n"],
  ["de.toml", 'a = "x"\n[t]\nb = { c = ["1"] }\n[[l]]\nd = """\n{0:N2}"""\n'],
  ["de.ini", "; c\n[s]\na=x\nb: {0}\n"],
  ["M.strings", '[Resources]\n/* c */\nA={0:n2@int@1}\nis:x\nB="""\n y\n """\n'],
  [
    "I18N.xml",
    '<I18N><Entry><Key>a</Key><Value lang="de">b</Value></Entry><Context id="c"><Entry><Key>d</Key></Entry></Context></I18N>',
  ],
  [
    "de.ftl",
    "-t = { $c ->\n *[x] T\n }\na = { -t } { NUMBER($n, minimumFractionDigits: 1) ->\n [one] x\n *[other] { b }\n }\n  .t = y\nb = z\n",
  ],
  [
    "de.stringsdict",
    "<plist><dict><key>a</key><dict><key>NSStringLocalizedFormatKey</key><string>%#@v@</string><key>v</key><dict><key>one</key><string>%d</string></dict></dict></dict></plist>",
  ],
  [
    "L.xcstrings",
    '{"sourceLanguage":"en","strings":{"a":{"localizations":{"de":{"variations":{"plural":{"other":{"stringUnit":{"state":"new","value":"%lld"}}}}}}}}}',
  ],
];

const mutation = fc.record({
  at: fc.nat(),
  cut: fc.nat(6),
  insert: fc.oneof(
    fc.constantFrom(..."{}[]<>\"'\\%$@|&*:,=#-.9\n ", "", "</", "null"),
    fc.uint8Array({ maxLength: 2 }),
  ),
});

test.each(SAMPLES)(
  "%s, damaged, gives catalogs or problems, and no error of the program's own",
  { timeout: 60_000 },
  (filename, sample) => {
    fc.assert(
      fc.property(fc.array(mutation, { minLength: 1, maxLength: 3 }), (mutations) => {
        const bytes = mutations.reduce((all, { at, cut, insert }) => {
          const start = at % (all.length + 1);
          return Buffer.concat([all.subarray(0, start), Buffer.from(insert), all.subarray(start + cut)]);
        }, Buffer.from(sample));
        const { catalogs, problems } = read(filename, bytes);
        expect(catalogs.length + problems.length).toBeGreaterThan(0);
        expect(problems.map(({ message }) => message).join()).not.toMatch(
          /Cannot (read|destructure|set)|is not (a function|iterable)|Invalid (array|count|code point)|undefined/,
        );
      }),
      { seed: 1, numRuns: 250 },
    );
  },
);

describe("input past the limits is refused with 200 MB of memory", { timeout: 120_000 }, () => {
  const levels = (count, line) =>
    Array.from({ length: count }, (_, level) => line(level + 1, level)).join("\n");
  const bomb = () =>
    zipSync({ ...unzipSync(written("de.xlsx")[1]), "xl/worksheets/sheet1.xml": strToU8(" ".repeat(1e8)) });

  test.each([
    ["large.de.json", () => Buffer.alloc(2 ** 26 + 1, " "), "larger than 64 MB"],
    ["deep.de.json", () => '{"a":'.repeat(1e6), "100 levels"],
    ["deep.de.yaml", () => `a: ${"[".repeat(1e6)}`, "100 levels"],
    ["indented.de.yaml", () => levels(150, (level) => `${" ".repeat(level)}a:`), "100 levels"],
    ["deep.de.toml", () => `a = ${"[".repeat(1e5)}${"]".repeat(1e5)}`, "100 levels"],
    ["deep.de.xml", () => `${"<a>".repeat(1e5)}${"</a>".repeat(1e5)}`, "100 levels"],
    ["deep.de.ftl", () => `a = ${"{ $n ->\n*[x] ".repeat(1e4)}x${"\n}".repeat(1e4)}`, "100 levels"],
    [
      "aliases.de.yaml",
      () => `a0: &a0 [x]\n${levels(40, (level, last) => `a${level}: &a${level} [*a${last}, *a${last}]`)}`,
      "expands",
    ],
    [
      "entities.de.xml",
      () =>
        `<!DOCTYPE r [<!ENTITY e0 "x">${levels(40, (level, last) => `<!ENTITY e${level} "&e${last};&e${last};">`)}]><r><a>&e40;</a></r>`,
      "expands",
    ],
    [
      "references.de.json",
      () => `{"k0":"x",${levels(40, (level, last) => `"k${level}":"$t(k${last})$t(k${last})",`)}}`,
      "expands",
    ],
    [
      "terms.de.ftl",
      () => `k0 = x\n${levels(40, (level, last) => `k${level} = {k${last}}{k${last}}`)}`,
      "expands",
    ],
    [
      "prefix.de.json",
      () => `{"${"k".repeat(1e5)}":{${levels(1e4, (level) => `"${level}":"",`)}}}`,
      "expands",
    ],
    ["archive.de.xlsx", bomb, "expands"],
  ])("%s", (filename, create, cause) => {
    const files = createFiles({ [filename]: create() });
    const script = `import { readFileSync } from "node:fs";
      import { readCatalogs } from "${pathToFileURL(join(import.meta.dirname, "../../../dist/formats.js"))}";
      console.log(JSON.stringify(readCatalogs(readFileSync("${filename}"), { filename: "${filename}" }).problems.at(-1)));`;
    const output = execFileSync(
      "node",
      ["--max-old-space-size=200", "--input-type=module", "--eval", script],
      { cwd: files.root },
    );
    expect(JSON.parse(output)).toMatchObject({
      code: "invalid-file",
      message: expect.stringContaining(cause),
    });
  });
});
