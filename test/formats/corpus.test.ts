import { readdirSync } from "node:fs";
import { join } from "node:path";
import { IntlMessageFormat } from "intl-messageformat";
import { createI18n } from "verbind";
import { readFiles, writeCatalogs } from "verbind/formats";
import { fileProvider } from "verbind/node";
import { describe, expect, test } from "vitest";
import { CORPUS, hasCorpus } from "../support/corpus.ts";
import { corpusFiles, edit, read } from "../support/formats.ts";

/** For each set: its number of locales, and its problems by code. Each has been traced to the file. */
const SETS = {
  android: [6, { "unknown-reference": 4 }],
  arb: [6, {}],
  fluent: [6, {}],
  frapid: [5, {}],
  "friendly-locale": [4, { "empty-file": 1 }],
  "i18n-dotnet": [4, { "not-carried-over": 3 }],
  "i18n-portable": [9, { "duplicate-key": 1 }],
  "i18next-json": [5, { "empty-file": 1 }],
  "i18next-json-nesting": [5, {}],
  "icu-json": [8, { "invalid-message": 4 }],
  ios: [6, { "empty-file": 1, "unknown-reference": 4 }],
  "ios-utf16": [5, {}],
  "ios-xcstrings": [11, {}],
  po: [9, {}],
  properties: [6, { "duplicate-key": 3, "empty-file": 1, "guessed-encoding": 2 }],
  "rails-yaml": [6, {}],
  resx: [6, {}],
  "strings-generator": [2, { "not-carried-over": 8 }],
  // A library's test data: many files stand alone with no locale, and the `.txt` files are no catalogs.
  tlumach: [
    10,
    {
      "empty-file": 2,
      "guessed-encoding": 1,
      "invalid-file": 7,
      "invalid-message": 2,
      "not-carried-over": 7,
      "unplaced-file": 18,
    },
  ],
  "vue-i18n-json": [8, { "empty-file": 2, "plural-order": 71, "unknown-reference": 1 }],
  xliff12: [6, {}],
  xliff20: [4, {}],
};

const isWritable = ({ path }) =>
  /\.(json|arb|ya?ml|txt|properties|resx|po|xlf|csv|tsv)$|values.*\.xml$|lproj.*\.strings$/.test(path);

const linesOf = (bytes) =>
  new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "latin1").decode(bytes).split("\n");

describe.skipIf(!hasCorpus)("the corpus", { timeout: 120_000 }, () => {
  test("has no set that is not tested", () => {
    expect(
      readdirSync(CORPUS)
        .filter((name) => !name.endsWith(".md"))
        .sort(),
    ).toEqual(Object.keys(SETS).sort());
  });

  test.each(Object.entries(SETS))("%s loads with no config", async (set, [languages, problems]) => {
    const provider = await fileProvider(join(CORPUS, set), { onProblem() {} });
    const counts = {};
    for (const { code } of provider.problems) counts[code] = (counts[code] ?? 0) + 1;
    expect([createI18n({ providers: [provider] }).state.languages.length, counts]).toEqual([
      languages,
      problems,
    ]);
  });

  test.each(Object.keys(SETS).filter((set) => set !== "icu-json"))("%s becomes valid ICU", (set) => {
    const messages = readFiles(corpusFiles(set)).catalogs.flatMap((catalog) =>
      Object.values(catalog.messages),
    );
    const isInvalid = (message) => {
      try {
        return !new IntlMessageFormat(message, "en", undefined, { ignoreTag: true });
      } catch {
        return true;
      }
    };
    expect([messages.length > 40, messages.filter(isInvalid)]).toEqual([true, []]);
  });

  test("every writable file is written back as the same bytes", () => {
    const files = corpusFiles().filter(isWritable);
    const changed = files.filter(
      ({ path, content }) =>
        !content.equals(
          writeCatalogs(read(path, content).catalogs, { filename: path, original: content }).bytes,
        ),
    );
    expect([files.length > 300, changed.map(({ path }) => path)]).toEqual([true, []]);
  });

  test("changing one message of any writable file changes only its lines", () => {
    const faults = [];
    let count = 0;
    for (const { path, content } of corpusFiles().filter(isWritable)) {
      const [catalog] = read(path, content).catalogs;
      const keys = Object.keys(catalog?.messages ?? {}).filter((key) => catalog.messages[key]);
      // One plain message, and one with a plural or an argument.
      const picked = [
        keys[keys.length >> 1],
        keys.find((key) => /plural,/.test(catalog.messages[key])) ??
          keys.find((key) => /{/.test(catalog.messages[key])),
      ];
      for (const key of picked.filter(Boolean)) {
        const message = catalog.messages[key].replace(/(plural, \S+ {|^(?!.*plural, ))/s, "$1Z");
        const { bytes, problems } = edit(path, content, { [key]: message });
        const [before, after] = [linesOf(content), linesOf(bytes)];
        const first = before.findIndex((line, index) => line !== after[index]) + 1;
        const last =
          before.length - before.findIndex((_, index) => before.at(-1 - index) !== after.at(-1 - index));
        const { line } = catalog.entries[key];
        const next = Math.min(
          ...Object.values(catalog.entries)
            .map((entry) => entry.line)
            .filter((other) => other > line),
        );
        count++;
        // An XLIFF segment has its state two lines above its target.
        if (
          problems.length ||
          first < line - 2 * path.endsWith(".xlf") ||
          first >= next ||
          (last >= next && !/_(one|few|many|other)/.test(before[last - 1]))
        )
          faults.push([path, key, line, first, last, problems[0]?.message]);
      }
    }
    expect([count > 450, faults]).toEqual([true, []]);
  });
});
