import { readdirSync } from "node:fs";
import { join } from "node:path";
import { IntlMessageFormat } from "intl-messageformat";
import { createI18n } from "verbind";
import { readFiles, writeCatalogs } from "verbind/formats";
import { fileProvider } from "verbind/node";
import { beforeAll, describe, expect, test } from "vitest";
import { CORPUS, hasCorpus } from "../support/corpus.ts";
import { corpusFiles, edit, messagesOf, read } from "../support/formats.ts";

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
  // A library's test data: many files stand alone with no locale, and seven texts name a file.
  tlumach: [
    10,
    {
      "empty-file": 2,
      "guessed-encoding": 1,
      "invalid-file": 1,
      "invalid-message": 2,
      "not-carried-over": 14,
      "unplaced-file": 18,
    },
  ],
  "vue-i18n-json": [8, { "empty-file": 2, "plural-order": 73, "unknown-reference": 1 }],
  xliff12: [6, {}],
  xliff20: [4, {}],
};

const isWritable = ({ path }) =>
  /\.(json|arb|ya?ml|toml|ini|ftl|txt|properties|resx|po|xlf|csv|tsv|xml|strings|stringsdict|xcstrings)$/.test(
    path,
  );

const linesOf = (bytes) =>
  new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "latin1").decode(bytes).split("\n");

/**
 * The edits whose reversal does not give the same bytes, by reason. A writer knows the message and the file that it is
 * given, so it cannot restore a spelling that the first edit has replaced.
 */
const NOT_RESTORED = {
  "an edited ICU plural gets a space after each selector": [
    "arb/app_de.arb syncStatusPendingUploads",
    "arb/app_en.arb syncStatusPendingUploads",
    "tlumach/tests/Tlumach.Tests/TestData/Arb/ComprehensiveFeatures.arb complexPlural",
    "tlumach/tests/Tlumach.Tests/TestData/Arb/ComprehensiveFeatures.arb pluralExample",
    "tlumach/tests/Tlumach.Tests/TestData/Arb/ComprehensiveFeatures_de.arb complexPlural",
    "tlumach/tests/Tlumach.Tests/TestData/Arb/ComprehensiveFeatures_de.arb pluralExample",
    "tlumach/tests/Tlumach.Tests/TestData/Arb/StringsWithFeatures.arb animals.nWombats",
  ],
  "a text that is continued on the next line is written on one line": [
    "en",
    "es",
    "fr",
    "ja",
    "pt",
    "ru",
    "zh",
  ].map((locale) => `i18n-portable/Samples/Sample.XF/Locales/${locale}.txt MultilineValue`),
  "a TOML text that is continued with a backslash is written on one line": [
    "tlumach/tests/Tlumach.Tests/TestData/TOML/WithComplexStrings.toml MultilineBasicWithEscaping2",
  ],
  "a variable gets the name by which its format refers to it": [
    "ios/pl.lproj/Localizable.stringsdict %ld_CHARACTERS_TO_PICK_REMAINING",
  ],
  "escapes are written in one way: lower-case hexadecimal, a bare quotation mark, a doubled percent sign": [
    "properties/GitBlitWebApp_ru.properties gb.sendEmail",
    "properties/GitBlitWebApp_ru.properties gb.filesAdded",
    "properties/GitBlitWebApp_fr.properties gb.illegalPersonalRepositoryLocation",
    "ios-utf16/de.lproj/Localizable.strings %ld_DAYS_AGO",
  ],
  "a cell that a spreadsheet would run is written after an apostrophe": [
    "tlumach/tests/Tlumach.Tests/TestData/CSV/StringsWithRef.csv logs.server.started",
  ],
  "the edit changes the word that a reference stands for, so the reference becomes text": [
    "i18next-json-nesting/en.json page.sidebar.home",
    "i18next-json-nesting/ru.json page.appMenu.settings",
  ],
  "a segment that is written changes its state from initial to translated": [
    "xliff20/messages.de-CH.xlf event_edit.temporary_spot_id",
    "xliff20/messages.de-CH.xlf 5578067080894660725",
    "xliff20/messages.de.xlf event_edit.temporary_spot_remove",
    "xliff20/messages.de.xlf 5578067080894660725",
    "xliff20/messages.fr.xlf event_edit.temporary_spot_remove",
    "xliff20/messages.fr.xlf 5578067080894660725",
  ],
};

/** The keys of one message from the middle of a catalog, and of one with a plural or an argument. */
const keysToEdit = (messages) => {
  const keys = Object.keys(messages).filter((key) => messages[key]);
  const withPlural = keys.find((key) => /plural,/.test(messages[key]));
  const withArgument = keys.find((key) => /{/.test(messages[key]));
  return [keys[keys.length >> 1], withPlural ?? withArgument].filter(Boolean);
};

/** Adds a letter to some messages of a file, one at a time, and takes it out again. */
const editAndReverse = ({ path, content }) => {
  const { catalogs } = read(path, content);
  // The source text of I18N.xml is its key, so a translation is edited.
  const index = path.endsWith("I18N.xml") ? 1 : 0;
  const catalog = catalogs[index];
  return keysToEdit(catalog?.messages ?? {}).map((key) => {
    const message = catalog.messages[key];
    const edited = edit(
      path,
      content,
      { [key]: message.replace(/(plural, \S+ {|^(?!.*plural, ))/s, "$1Z") },
      { index },
    );
    const reversed = edit(path, edited.bytes, { [key]: message }, { index });
    return { name: `${path} ${key}`, path, content, catalog, key, edited, reversed };
  });
};

/** Whether `bytes` differ from the file's content, and only in the lines of the key's entry. */
const changesOnlyEntry = ({ path, content, catalog, key }, bytes) => {
  const before = linesOf(content);
  const after = linesOf(bytes);
  const first = before.findIndex((line, index) => line !== after[index]) + 1;
  const last = before.length - before.findIndex((_, index) => before.at(-1 - index) !== after.at(-1 - index));

  const { line } = catalog.entries[key];
  const lines = Object.values(catalog.entries).map((entry) => entry.line);
  const nextEntry = Math.min(...lines.filter((other) => other > line));
  // An XLIFF segment has its state two lines above its target.
  const start = path.endsWith(".xlf") ? line - 2 : line;
  if (first < Math.max(start, 1) || first >= nextEntry) return false;
  // The forms of an i18next plural need not be next to each other.
  return last < nextEntry || /_(one|few|many|other)/.test(before[last - 1]);
};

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
    expect(createI18n({ providers: [provider] }).state.languages).toHaveLength(languages);
    expect(counts, "the problems by code").toEqual(problems);
  });

  test.each(Object.keys(SETS).filter((set) => set !== "icu-json"))("%s becomes valid ICU", (set) => {
    const messages = readFiles(corpusFiles(set)).catalogs.flatMap((catalog) =>
      Object.values(catalog.messages),
    );
    const isInvalid = (message) => {
      try {
        return !new IntlMessageFormat(message.replace(/, auto(, datetime)?}/g, "}"), "en", undefined, {
          ignoreTag: true,
        });
      } catch {
        return true;
      }
    };
    expect(messages.length, "the number of messages").toBeGreaterThan(40);
    expect(messages.filter(isInvalid)).toEqual([]);
  });

  describe("an edit to one message of any writable file", () => {
    let files, trials;
    const namesOf = (some) => some.map(({ name }) => name).sort();

    beforeAll(() => {
      files = corpusFiles().filter(isWritable);
      trials = files.flatMap(editAndReverse);
    }, 600_000);

    test("is tried on hundreds of files", () => {
      expect(files.length, "the number of files").toBeGreaterThan(300);
      expect(trials.length, "the number of edits").toBeGreaterThan(450);
    });

    test("is written and reversed with no problem", () => {
      expect(trials.flatMap(({ edited, reversed }) => [...edited.problems, ...reversed.problems])).toEqual(
        [],
      );
    });

    test("changes only that message's lines", () => {
      expect(namesOf(trials.filter((trial) => !changesOnlyEntry(trial, trial.edited.bytes)))).toEqual([]);
    });

    test("gives the same bytes when it is reversed, with the exceptions that are listed", () => {
      const changed = trials.filter(({ content, reversed }) => !content.equals(reversed.bytes));
      expect(namesOf(changed)).toEqual(Object.values(NOT_RESTORED).flat().sort());
    });

    test("changes only that message's lines in those exceptions", () => {
      const changed = trials.filter(({ content, reversed }) => !content.equals(reversed.bytes));
      expect(namesOf(changed.filter((trial) => !changesOnlyEntry(trial, trial.reversed.bytes)))).toEqual([]);
    });

    test("gives the same messages when it is reversed", () => {
      const differing = trials.flatMap(({ path, content, catalog, reversed }) => {
        if (content.equals(reversed.bytes)) return [];
        const messages = messagesOf(path, reversed.bytes);
        const keys = Object.keys({ ...catalog.messages, ...messages });
        return keys.filter((key) => messages[key] !== catalog.messages[key]).map((key) => `${path} ${key}`);
      });
      expect(differing).toEqual([]);
    });

    test("leaves out only files without a message, which are written back as they are", () => {
      const withoutMessages = files.filter(({ path }) => !trials.some((trial) => trial.path === path));
      expect(withoutMessages).not.toHaveLength(0);
      for (const { path, content } of withoutMessages) {
        const { bytes } = writeCatalogs(read(path, content).catalogs, { filename: path, original: content });
        expect(content.equals(bytes), `${path} is unchanged`).toBe(true);
      }
    });
  });
});
