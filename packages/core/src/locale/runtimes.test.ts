import { describe, expect, onTestFinished, test, vi } from "vitest";

/** The core as a runtime without these parts of `Intl` loads it. Nothing is cached from other tests. */
const loadWithout = (...names) => {
  for (const name of names) {
    const descriptor = Object.getOwnPropertyDescriptor(Intl, name);
    delete Intl[name];
    onTestFinished(() => Object.defineProperty(Intl, name, descriptor));
  }
  vi.resetModules();
  return import("verbind");
};

describe("without Intl.Locale, as in React Native,", () => {
  test.each([
    ["de-DE", ["en", "de"], "de"],
    ["de", ["en", "de_DE"], "de_DE"],
    ["de-Latn-AT", ["en", "de"], "de"],
    ["zh-TW", ["zh", "zh-Hant"], "zh-Hant"],
    ["zh-Hans-CN", ["zh-TW", "zh"], "zh"],
    ["sr-Latn-RS", ["sr", "sr@latin"], "sr@latin"],
    ["sr-RS", ["sr-Latn"], undefined],
    ["es-MX", ["es", "es-419"], "es-419"],
    ["en-AU", ["en-US", "en-GB"], "en-GB"],
    ["iw", ["he"], "he"],
    ["nn-NO", ["nb"], "nb"],
  ])("%s among %j is %s", async (wanted, available, match) => {
    const { matchLocale } = await loadWithout("Locale");
    expect(matchLocale(wanted, available)).toBe(match);
  });

  test("a store has the user's text, numbers and direction", async () => {
    const { createI18n } = await loadWithout("Locale", "DisplayNames");
    const i18n = createI18n({
      locale: "de-DE",
      messages: { en: {}, de: { k: "{0, number} Stück" }, ar: {} },
    });
    expect(i18n.t("k", [1234.5])).toBe("1.234,5 Stück");
    await i18n.setLocale("ar_EG");
    expect(i18n.state.dir).toBe("rtl");
  });
});

test("without Intl.PluralRules, one error names the polyfill, and plurals still show", async () => {
  const { createI18n } = await loadWithout("PluralRules");
  const catalog = { a: "{0, plural, one {# item} other {# items}}", b: "{0, selectordinal, other {#.}}" };
  const i18n = createI18n({ messages: { en: catalog, de: catalog } });
  const errors = [];
  i18n.on("error", (error) => errors.push(error));
  expect(i18n.t("a", [1])).toBe("1 item");
  expect(i18n.t("a", [2], { locale: "de" })).toBe("2 items");
  expect(i18n.t("b", [2])).toBe("2.");
  expect(errors).toHaveLength(1);
  expect(errors[0].code).toBe("missing-polyfill");
  expect(errors[0].message).toContain("@formatjs/intl-pluralrules");
});
