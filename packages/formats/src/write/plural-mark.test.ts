import { writeCatalogs } from "verbind/formats";
import { expect, test } from "vitest";
import { read } from "../../../../test/support/formats.ts";

const translate = (extension, english) => {
  const [source] = read(`en.${extension}`, english).catalogs;
  const messages = { it: source.messages.it.replace("items", "Dinge").replace("item", "Ding") };
  const { bytes, problems } = writeCatalogs([{ ...source, locale: "de", messages }], {
    filename: `de.${extension}`,
  });
  return { text: new TextDecoder().decode(bytes), problems };
};

test.each(["{0}", "{count}", "{{count}}"])("a new translation with %s gets its source's _plural", (count) => {
  const it = { _plural: true, one: `${count} item`, other: `${count} items` };
  const { text } = translate("json", JSON.stringify({ it }));
  expect(JSON.parse(text)).toEqual({ it: { _plural: true, one: `${count} Ding`, other: `${count} Dinge` } });
});

test.each([
  ["yml", "it:\n  _plural: true\n  one: One Ding\n  other: Many Dinge\n"],
  ["toml", '[it]\n_plural = true\none = "One Ding"\nother = "Many Dinge"\n'],
])("the mark is a boolean in %s too", (extension, german) => {
  const english = german.replace("Dinge", "items").replace("Ding", "item");
  expect(translate(extension, english)).toEqual({ text: german, problems: [] });
});

test("a marked plural may have other keys beside its forms", () => {
  const english = JSON.stringify({
    it: { _plural: true, one: "{0} item", other: "{0} items", title: "Basket" },
  });
  const [source] = read("en.json", english).catalogs;
  expect(Object.keys(source.messages)).toEqual(["it", "it.title"]);

  const original = '{ "it": { "title": "Basket" } }';
  const { bytes } = writeCatalogs([{ ...source, locale: "de" }], { filename: "de.json", original });
  expect(JSON.parse(new TextDecoder().decode(bytes))).toEqual(JSON.parse(english));
});
