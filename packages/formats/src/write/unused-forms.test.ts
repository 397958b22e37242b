import { expect, test } from "vitest";
import { edit } from "../../../../test/support/formats.ts";

const FOUR_FORMS = '{"a": "{n} none|{n} one|{n} few|{n} many"}';
const SUFFIXES = '{"a_one": "{{count}} x", "a_other": "{{count}} y"}';

test.each([
  ["pl.json", FOUR_FORMS, "=0 {N} =1 {O} other {F}", '{"a": "N|O|F|{n} many"}'],
  ["ru.json", '{"a": "{n} car | {n} cars | {n} cars"}', "=1 {O} other {F}", '{"a": "F | O | F"}'],
  ["zh.json", SUFFIXES, "one {{count} x} other {Y}", '{"a_one": "{{count}} x", "a_other": "Y"}'],
  ["zh.json", SUFFIXES, "other {Y}", '{"a_one": "{{count}} x", "a_other": "Y"}'],
  ["zh.json", SUFFIXES, "one {X} other {Y}", '{"a_one": "X", "a_other": "Y"}'],
  ["zh.json", '{"a": "x", "a_plural": "{{count}} y"}', "other {Y}", '{"a": "x", "a_plural": "Y"}'],
  ["zh.yml", "a:\n  one: x\n  other: y\n", "other {Z}", "a:\n  one: x\n  other: Z\n"],
])("an edit of %s keeps the forms that are never selected: %#", (filename, original, forms, expected) => {
  const syntax = original.includes("|") ? "vue-i18n" : undefined;
  const { text, problems } = edit(filename, original, { a: `{count, plural, ${forms}}` }, { syntax });
  expect([text, problems]).toEqual([expected, []]);
});

test("a plain text that replaces forms which its message did not show names them", () => {
  const { text, problems } = edit("pl.json", FOUR_FORMS, { a: "Text" }, { syntax: "vue-i18n" });
  expect(text).toBe('{"a": "Text"}');
  expect(problems).toMatchObject([
    { code: "not-carried-over", message: expect.stringContaining("{n} many") },
  ]);
});
