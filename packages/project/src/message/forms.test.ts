import fc from "fast-check";
import { createI18n } from "verbind";
import { describe, expect, test } from "vitest";
import { hasCorpus, readIcuCorpus } from "../../../../test/support/corpus.ts";
import { splitMessage } from "../portable.ts";

const FILES = "You have {count, plural, one {# file} other {# files}} in {folder}";

const show = (locale, message, values) => {
  const i18n = createI18n({ fallbackLocale: locale, messages: { [locale]: { message } }, keepEmpty: true });
  i18n.on("error", () => {});
  return i18n.t("message", values);
};

const labelled = ({ forms }) =>
  forms.map(
    ({ cases, source }) =>
      `${cases.map(({ label, examples }) => `${label}(${examples.slice(0, 2)})`)} ${source}`,
  );

test("a plural becomes whole sentences in the forms of the target language", () => {
  const split = splitMessage(FILES, "", "en", "ru");
  expect(labelled(split)).toEqual([
    "one(1,21) You have {count} file in {folder}",
    "few(2,3) You have {count} files in {folder}",
    "many(5,0) You have {count} files in {folder}",
    "other(1.5) You have {count} files in {folder}",
  ]);
  expect(split.join(["{count} файл", "# файла", "{count} файлов в {folder}", ""])).toEqual({
    message:
      "{count, plural, one {# файл} few {# файла} many {# файлов в {folder}} other {# файлов в {folder}}}",
  });
  expect(labelled(splitMessage(FILES, "", "en", "ja"))).toEqual([
    "other(1,0) You have {count} files in {folder}",
  ]);
});

test("a form that also serves 21 is not modelled on a source that spells out one", () => {
  expect(splitMessage("{n, plural, one {One file} other {# files}}", "", "en", "ru").forms[0].source).toBe(
    "{n} files",
  );
  expect(splitMessage("{n, plural, one {One file} other {# files}}", "", "en", "de").forms[0].source).toBe(
    "One file",
  );
});

test("styles, apostrophes and tags need no ICU", () => {
  const split = splitMessage("Due <b>{day, date, long}</b>", "", "en", "fr");
  expect([split.forms[0].source, split.placeholders]).toEqual(["Due <b>{day}</b>", ["{day}"]]);
  const { message } = split.join(["l'<b>{day}</b> '{day}' #1"]);
  expect(show("en", message, { day: new Date(2024, 0, 2) })).toBe(
    "l'<b>January 2, 2024</b> 'January 2, 2024' #1",
  );
});

test("a needed form that is empty, or has a stray brace, is named", () => {
  const { join } = splitMessage(FILES, "", "en", "de");
  expect([join(["a", ""]), join(["{count", "b"]), join(["", ""])]).toEqual([
    { fault: "empty", index: 1 },
    { fault: "brace", index: 0 },
    { message: "" },
  ]);
});

test("what the forms cannot express is left to ICU", () => {
  const plurals = ["a", "b", "c"].map((name) => `{${name}, plural, one {x} other {y}}`).join(" ");
  expect([
    splitMessage(plurals, "", "en", "ar"),
    splitMessage("'{name}' is {name}", "", "en", "de"),
    splitMessage("Use '<b>'x'</b>'", "", "en", "de"),
    splitMessage("Fine", "{oops", "en", "de"),
  ]).toEqual([undefined, undefined, undefined, undefined]);
});

const expectSameText = (source, translation, locale) => {
  const split = splitMessage(source, translation, "en", locale);
  if (!split) return false;
  const { message } = split.join(split.forms.map(({ text }) => text));
  if (message === undefined) return false;
  for (const number of [0, 1, 2, 3, 5, 11, 21, 100]) {
    const names = [...(source + translation).matchAll(/{\s*(\w+)/g)].map(([, name]) => name);
    const values = {
      ...Object.fromEntries(names.map((name) => [name, number])),
      who: number % 2 ? "she" : "x",
    };
    expect(show(locale, message, values)).toBe(show(locale, translation, values));
  }
  return true;
};

test("any message shows the same after it has been split and joined", () => {
  const word = fc.constantFrom(
    "a",
    "l''",
    " ",
    "'#'",
    "#",
    "{name}",
    "{n}",
    "{n, number, percent}",
    "<b>x</b>",
    "<br/>",
    "'{'",
    "é",
  );
  const text = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(" "));
  const choice = (head, labels, inner) =>
    fc
      .tuple(fc.subarray(labels), fc.array(inner, { minLength: 6, maxLength: 6 }))
      .map(
        ([some, texts]) =>
          `{${head} ${[...some, "other"].map((label, index) => `${label} {${texts[index]}}`).join(" ")}}`,
      );
  const plural = fc.oneof(
    ...["n, plural,", "n, plural, offset:1", "m, selectordinal,"].map((head) =>
      choice(head, ["=0", "=1", "one", "few", "many"], text),
    ),
  );
  const part = fc.oneof(text, plural, choice("who, select,", ["she"], fc.oneof(text, plural)));
  const message = fc.array(part, { minLength: 1, maxLength: 2 }).map((parts) => parts.join(" "));
  let split = 0;
  fc.assert(
    fc.property(message, message, fc.constantFrom("de", "ru", "ja", "fr"), (...args) => {
      split += expectSameText(...args);
    }),
    { seed: 6, numRuns: 200 },
  );
  expect(split).toBeGreaterThan(50);
}, 60_000);

describe.skipIf(!hasCorpus)("real translations", () => {
  test("nearly all with a choice can be edited as forms, and show the same afterwards", () => {
    const { en, ...others } = readIcuCorpus();
    const results = Object.entries(others).flatMap(([locale, messages]) =>
      Object.keys(en).flatMap((key) =>
        /plural|select/.test(en[key]) && messages[key] ? expectSameText(en[key], messages[key], locale) : [],
      ),
    );
    expect(results.filter(Boolean).length / results.length).toBeGreaterThan(0.95);
  }, 120_000);
});

test("paths, lists and HTML tags go through the forms unchanged", () => {
  const source = '<a href="/u/{user.id}">{user.name}</a><br>{names, list, disjunction}';
  const split = splitMessage(source, "", "en", "de");
  const typed = '<a href="/u/{user.id}">{user.name}</a><br>{names}';
  expect(split.forms.map((form) => form.source)).toEqual([typed]);
  expect(split.join([typed])).toEqual({ message: source });
  expect(split.join(["{user_name}, { user.id }"])).toEqual({ message: "{user.name}, {user.id}" });
});
