import fc from "fast-check";
import { createI18n, matchLocale } from "verbind";
import { expect, test } from "vitest";

test.each([
  ["de", ["en", "de"], "de"],
  ["de-AT", ["de-DE", "de", "de-CH"], "de"],
  ["de-AT", ["de-CH", "de-DE"], "de-DE"],
  ["de", ["de-AT", "de-CH", "de-DE"], "de-DE"],
  ["DE-at", ["de", "de_AT"], "de_AT"],
  ["de-CH-u-nu-latn", ["de", "de-CH"], "de-CH"],
  ["ca-ES-valencia", ["ca", "ca-ES"], "ca-ES"],
  ["zh-TW", ["zh-Hans", "zh_Hant"], "zh_Hant"],
  ["zh-TW", ["zh", "zh-Hans", "zh-CN"], undefined],
  ["zh-HK", ["zh-CN", "zh-TW"], "zh-TW"],
  ["zh-Hant-HK", ["zh-Hant", "zh-HK"], "zh-HK"],
  ["zh", ["zh-TW", "zh-CN"], "zh-CN"],
  ["sr-Latn", ["sr"], undefined],
  ["iw", ["he"], "he"],
  ["he-IL", ["iw"], "iw"],
  ["no", ["nn", "nb"], "nb"],
  ["nb-NO", ["no"], "no"],
  ["es-MX", ["es", "es-ES", "es-419"], "es-419"],
  ["es-AR", ["es-ES", "es-MX"], "es-MX"],
  ["es-AR", ["es-MX", "es-US", "es-419"], "es-419"],
  ["es", ["es-419", "es-ES"], "es-ES"],
  ["pt-MZ", ["pt", "pt-BR", "pt-PT"], "pt-PT"],
  ["pt", ["pt-PT", "pt-BR"], "pt-BR"],
  ["en-IE", ["en-US", "en-GB", "en-AU"], "en-GB"],
  ["en", ["en-GB", "en-US", "en-CA"], "en-US"],
  ["en_US", ["en"], "en"],
  [["fr", "de-AT", "en"], ["en", "de"], "de"],
  [["C", "*", "", "x y", "en"], ["de", "en"], "en"],
  ["constructor", ["en"], undefined],
  ["pirate!", ["en", "pirate!"], "pirate!"],
  [[], ["en"], undefined],
])("%j among %j is %j, in any order", (wanted, available, match) => {
  expect(matchLocale(wanted, available)).toEqual(match);
  expect(matchLocale(wanted, available.toReversed())).toEqual(match);
});

test("any names give one of those available or none, whatever their order", () => {
  const subtag = fc.constantFrom(..."en es zh no nb iw US GB 419 TW Hant u x valueOf *".split(" "));
  const name = fc.oneof(
    fc.string(),
    fc.array(subtag, { maxLength: 3 }).map((parts) => parts.join("-")),
  );
  fc.assert(
    fc.property(name, fc.array(name), (wanted, available) => {
      const match = matchLocale(wanted, Object.freeze(available));
      expect([...available, undefined]).toContain(match);
      expect(matchLocale(wanted, available.toReversed())).toBe(match);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

const languages = (locales, options) =>
  createI18n({ providers: [{ locales, load: () => ({}) }], ...options }).state.languages;

test("languages are named in themselves, and know their direction", () => {
  expect(languages(["de", "ar", "iw", "zxx", "pirate!"])).toEqual([
    { locale: "de", name: "Deutsch", dir: "ltr" },
    { locale: "ar", name: "العربية", dir: "rtl" },
    { locale: "he", name: "עברית", dir: "rtl" },
    { locale: "pirate!", name: "pirate!", dir: "ltr" },
  ]);
});

test("the script decides the direction", () => {
  const dirs = languages(["fa", "ur", "ckb", "dv", "yi", "pa-Arab", "pa", "az", "ku"]).map(({ dir }) => dir);
  expect(dirs).toEqual([...Array(6).fill("rtl"), ...Array(3).fill("ltr")]);
});

test("the app's name for a language wins over a provider's, and that over Intl's", () => {
  const locales = [{ locale: "cy", name: "A" }, { locale: "de", name: "B" }, "zh_Hant"];
  const named = languages(locales, { languages: { cy: "C", zh_Hant: "D" } });
  expect(named.map(({ name }) => name)).toEqual(["C", "B", "D"]);
});
