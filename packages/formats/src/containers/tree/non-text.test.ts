import { expect, test } from "vitest";
import { readCatalogs, writeCatalogs } from "../../index.ts";

const RAILS = `en:
  date:
    order:
      - :year
      - month
  number:
    format:
      precision: 3
      round_mode: default
      significant: false
  answer: No
  quoted: "false"
  items:
    one: 1
    other: many
`;

test("Rails' numbers, booleans and symbols are not for translation, and its words are", () => {
  const [{ entries }] = readCatalogs(RAILS, { filename: "en.yml" }).catalogs;
  const texts = Object.keys(entries).filter((key) => entries[key].state !== "untranslatable");
  expect(texts).toEqual(["answer", "quoted", "items"]);
});

test.each([
  ["yml", "en:\n  a: false\n  b: 3\n  c: :day\n", "de:\n  b:\n", "de:\n  b: 3\n  a: false\n  c: :day\n"],
  ["json", '{"a":false,"b":3,"c":"4"}', '{"b":2}', '{"b":3, "a":false, "c":"4"}'],
  ["toml", 'a = false\nb = 3\nc = "4"\n', "b = 2\n", 'b = 3\na = false\nc = "4"\n'],
])("in %s, a value has quotes only if its source has", (extension, source, original, expected) => {
  const [english] = readCatalogs(source, { filename: `en.${extension}` }).catalogs;
  const catalogs = [
    { locale: "de", messages: english.messages },
    { ...english, isImplied: true },
  ];
  const { bytes } = writeCatalogs(catalogs, { filename: `de.${extension}`, original });
  expect(new TextDecoder().decode(bytes)).toBe(expected);
});

test.each([
  ['[Cats]\ndescription = "n"\none = "a cat"\nother = "cats"\n[Hi]\nother = "{{.Name}}"', ["Cats"]],
  ['[Hi]\nother = "Hello {{.Name}}"', ["Hi"]],
  ['[Cats]\none = "{{.Count}} cat"\nother = "{{.Count}} cats"', []],
  ['[form]\ndescription = "Description"\nother = "Other"', []],
])("a file with go-i18n's messages is reported once: %#", (content, keys) => {
  const { problems } = readCatalogs(content, { filename: "active.en.toml" });
  expect(problems.filter(({ message }) => message.includes("go-i18n")).map(({ key }) => key)).toEqual(keys);
});
