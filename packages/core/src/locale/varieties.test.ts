import { createI18n, matchLocale } from "verbind";
import { expect, test } from "vitest";

test.each([
  ["nn-NO", ["en", "nb"], "nb"],
  ["nn", ["en", "no"], "no"],
  ["nb-NO", ["en", "nn"], "nn"],
  ["nn-NO", ["nb-NO", "nn"], "nn"],
  ["nn", ["nb", "nn-NO"], "nn-NO"],
  ["no", ["nn", "nb-NO"], "nb-NO"],
  ["sr-Latn-RS", ["sr", "sr@latin"], "sr@latin"],
  ["sr", ["sr@latin"], undefined],
  ["sr_RS.UTF-8@latin", ["sr", "sr-Latn"], "sr-Latn"],
  ["uz-Cyrl", ["uz", "uz@cyrillic"], "uz@cyrillic"],
  ["ca-ES-valencia", ["ca", "ca_ES@valencia"], "ca_ES@valencia"],
  ["de_DE@euro", ["de"], "de"],
  ["de_DE.ISO-8859-1", ["de"], "de"],
  ["en", ["en@pirate", "en.v2"], undefined],
])("%s among %j is %s", (wanted, available, match) => {
  expect(matchLocale(wanted, available)).toBe(match);
});

test("a catalog under a gettext name is a language like any other", () => {
  const i18n = createI18n({ locale: "sr-Latn", messages: { en: { k: "Yes" }, "sr@latin": { k: "Da" } } });
  expect(i18n.t("k")).toBe("Da");
  expect(i18n.state.language.locale).toBe("sr-Latn");
});

test.each([
  ["pt-PT", "pt", "other"],
  ["pt-PT", "pt-BR", "other"],
  ["pt-AO", "pt-PT", "other"],
  ["pt", "pt-PT", "other"],
  ["pt-BR", "pt-PT", "one"],
  ["pt-BR", "pt", "one"],
  ["pt-PT", "fr", "one"],
])("for a reader of %s, 0 in a catalog in %s is %s", (locale, written, category) => {
  const messages = { [locale]: {}, [written]: { k: "{0, plural, one {one} other {other}}" } };
  expect(createI18n({ locale, fallbackLocale: written, messages }).t("k", [0])).toBe(category);
});
