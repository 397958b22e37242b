import { FluentBundle, FluentResource } from "@fluent/bundle";
import { createI18n } from "verbind";
import { expect, test } from "vitest";
import { edit, read, translatorFor } from "../support/formats.ts";

const NOON = new Date(2031, 4, 6, 12, 7);

test.each([12345, 0.12345, "12345", NOON, "mac-os"])(
  "Fluent's placeables and variants show %s as Fluent does",
  (n) => {
    const content = "a = { $n }\nb = { $n ->\n  [mac-os] Mac\n *[other] Other\n}\n";
    const bundle = new FluentBundle("de", { useIsolating: false });
    bundle.addResource(new FluentResource(content));
    const t = translatorFor(read("de.ftl", content).catalogs, "de", { timeZone: undefined });
    for (const key of ["a", "b"])
      expect(t(key, { n })).toBe(bundle.formatPattern(bundle.getMessage(key).value, { n }));
  },
);

test("Java formats a number or a date in a position, and a framework's name stays plain", () => {
  const t = translatorFor(read("en.properties", "a={0} {1} {2} ${id}").catalogs, "en", {
    timeZone: undefined,
  });
  expect(t("a", { 0: 12345, 1: NOON, 2: "12345", id: 12345 })).toMatch(
    /^12,345 5\/6\/31, 12:07\sPM 12345 12345$/,
  );
});

test("an argument that is formatted by its type keeps an element, and shows null as nothing", () => {
  const element = { type: "b" };
  const { parts } = createI18n({ messages: { en: { a: "{x, auto}{y, auto} {z, auto}" } } });
  expect(parts("a", { x: element, y: null, z: 12345n })).toMatchObject([{ value: element }, " 12,345"]);
});

test.each([
  ["de.properties", "a={0}", "a=x {0}"],
  ["de.json", '{"a":"{{n}}"}', '{"a":"x {{0}}"}'],
  ["de.txt", "a={0}", "a=x {0}"],
  ["de.arb", '{"a":"{n}"}', '{"a":"x {0}"}'],
])("%s has it as a bare argument", (filename, original, text) => {
  expect(edit(filename, original, { a: "x {0, auto, datetime}" })).toMatchObject({ text, problems: [] });
});
