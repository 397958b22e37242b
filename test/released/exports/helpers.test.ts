import { createI18n, enumOptions, formatters, localized, matchLocale, pseudo, reverseLookup } from "verbind";
import { expect, test } from "vitest";
import { createStore } from "../support/texts.ts";

test("matchLocale gives the best match in its declared spelling", () => {
  expect(matchLocale("zh-TW", ["zh_Hans", "zh_Hant"])).toBe("zh_Hant");
  expect(matchLocale("zh-TW", ["zh-Hans"])).toBeUndefined();
  expect(matchLocale("es-MX", ["es", "es-419"])).toBe("es-419");
  expect(matchLocale(["*", "iw"], ["en", "he"])).toBe("he");
});

test("formatters write values in the store's locale", () => {
  const format = formatters(createStore({ locale: "de", timeZone: "UTC" }));
  expect(format.number(1234.5)).toBe("1.234,5");
  expect(format.number(1234.4, "integer")).toBe("1.234");
  expect(format.number("1.5", { minimumFractionDigits: 2 })).toBe("1,50");
  expect(format.number(null)).toBe("");
  expect(format.money({ amount: 5, currency: "USD" })).toBe("5,00\u00a0$");
  expect(format.money({ amount: 5n, currency: "USD" }, { currencyDisplay: "code" })).toBe("5,00\u00a0USD");
  expect(format.date("2026-12-31", "long")).toBe("31. Dezember 2026");
  expect(format.date(new Date(0), { year: "numeric" })).toBe("1970");
  expect(format.time("2026-12-31T14:30", "short")).toBe("14:30");
  expect(format.relative("2026-12-31", { now: "2026-12-30" })).toBe("morgen");
  expect(format.relative(-3, "hour")).toBe("vor 3 Stunden");
  expect(format.relative(-1, "day", { numeric: "always" })).toBe("vor 1 Tag");
  expect(format.list(["a", "b", "c"])).toBe("a, b und c");
  expect(format.list(["a", "b"], { type: "disjunction" })).toBe("a oder b");
});

test("formatters read what a user types, and never guess", () => {
  const { parseNumber, parseDate } = formatters(createStore({ locale: "de" }));
  expect(parseNumber("1.234,5")).toBe(1234.5);
  expect(parseNumber("1.5")).toBeUndefined();
  expect(parseDate("31.12.2026")).toBe("2026-12-31");
  expect(parseDate("31.2.2026")).toBeUndefined();
});

test("formatters are the same object until the locale changes", async () => {
  const i18n = createStore();
  const format = formatters(i18n);
  expect(formatters(i18n)).toBe(format);
  await i18n.setLocale("de");
  expect(formatters(i18n)).not.toBe(format);
  expect(format.number(1.5)).toBe("1,5");
});

test("enumOptions labels a numeric enum, a const object or a list", () => {
  const { t } = createI18n({ messages: { en: { Size: { Small: "Little" } } } });
  expect(enumOptions(t, "Size", { 0: "Small", Small: 0 })).toEqual([{ value: 0, label: "Little" }]);
  expect(enumOptions(t, "Size", { Small: "s" })).toEqual([{ value: "s", label: "Little" }]);
  expect(enumOptions(t, "Size", ["Small"])).toEqual([{ value: "Small", label: "Little" }]);
});

test("localized picks from a record's own texts", () => {
  const i18n = createStore({ locale: "de-AT" });
  const names = { en: "Notebook", de: "Heft" };
  expect(localized(i18n, names)).toBe("Heft");
  expect(localized(i18n, names, { locale: "fr" })).toBe("Notebook");
  expect(localized(i18n, null)).toBe("");
});

test("pseudo accents the text and keeps the values", () => {
  const { t } = createI18n({ messages: { en: { hello: "Hi, {name}" } }, intercept: pseudo });
  expect(t("hello", { name: "Zara" })).toBe("[Ĥí·, Zara]");
});

test("reverseLookup finds the key of a text", () => {
  const i18n = createStore({ locale: "de" });
  expect(reverseLookup(i18n, "Open")).toBe("open");
  expect(reverseLookup(i18n, "Notiz öffnen", { channel: "tooltip", locale: "de" })).toBe("open");
  expect(reverseLookup(i18n, "Öffnen")).toBeUndefined();
});
