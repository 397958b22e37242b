import fc from "fast-check";
import { formatters } from "verbind";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { watched } from "../../../../../test/support/core.ts";

const storeIn = (locale, options) =>
  watched({ locale, messages: { [locale]: {}, fr: {} }, timeZone: "UTC", ...options });
const formatIn = (locale, options) => formatters(storeIn(locale, options).i18n);
const plain = (text) => text.replace(/\s/g, " ");

const LOCALES =
  `en en-GB en-IN en-ZA de de-AT de-CH fr fr-CA es ca pt-BR it nl sv fi pl cs hu lt ru uk bg el tr he ar ar-EG
  fa ur hi mr bn my th vi id ja ko zh zh-TW`.split(/\s+/);

beforeEach(() => vi.useFakeTimers({ now: Date.UTC(2026, 11, 20, 12), toFake: ["Date"] }));
afterEach(() => vi.useRealTimers());

test("are the same object until their results can have changed, and a kept one follows the store", () => {
  const { i18n } = storeIn("en");
  const first = formatters(i18n);
  i18n.add("en", { a: "A" });
  expect(formatters(i18n)).toBe(first);
  i18n.configure({ formatLocale: "de" });
  expect(formatters(i18n)).not.toBe(first);
  expect(first.number(1234.5)).toBe("1.234,5");
  expect(first.list(["a", "b"])).toBe("a and b");
});

test("take the styles of messages, and Intl options", () => {
  const { number, date, time } = formatIn("en", { formats: { one: { minimumFractionDigits: 1 } } });
  const noon = Date.UTC(2026, 11, 31, 12);
  expect(number(2, "one")).toBe("2.0");
  expect(number(0.5, "percent")).toBe("50%");
  expect(number(1e6, "::compact-long")).toBe("1 million");
  expect(number(2n ** 64n, { useGrouping: false })).toBe("18446744073709551616");
  expect(
    [date(noon), date(noon, "long"), time(noon, "short"), time(noon, { hour12: false })].map(plain),
  ).toEqual(["12/31/2026", "December 31, 2026", "12:00 PM", "12:00:00"]);
});

test("money takes its symbol from the currency, and its position from the locale", () => {
  const shown = ["en", "de"].flatMap((locale) =>
    ["EUR", "JPY"].map((currency) => formatIn(locale).money({ amount: 1234.5, currency })),
  );
  expect(shown.map(plain)).toEqual(["€1,234.50", "¥1,235", "1.234,50 €", "1.235 ¥"]);
});

test("no value is no text, and a bad one is reported", () => {
  const { i18n, errors } = storeIn("en");
  const { number, date, money, relative } = formatters(i18n);
  expect(number(null)).toBe("");
  expect(date(undefined)).toBe("");
  expect(number(0)).toBe("0");
  expect(date("2026-02-30")).toBe("{date}");
  expect(date("12/31/2026")).toBe("{date}");
  expect(relative(Number.NaN)).toBe("{relative}");
  expect(money({ amount: 1, currency: "EURO" })).toBe("{money}");
  expect(errors[0]).toMatchObject({
    code: "invalid-value",
    message: expect.stringContaining("2026-02-30 is not a date"),
  });
});

test("what is no number is never shown as one", () => {
  const { number, money } = formatters(storeIn("en").i18n);
  const amounts = [null, undefined, "", "1,5", "1.5"].map((amount) => money({ amount, currency: "EUR" }));
  expect([...amounts, number(Number.NaN)]).toEqual(["", "", "{money}", "{money}", "€1.50", "{number}"]);
});

test("a time without an offset names no zone", () => {
  const { time } = formatIn("de", { timeZone: "Asia/Tokyo" });
  expect(time("14:30", "long")).toBe("14:30:00");
  expect(time("2026-12-31T14:30", { timeStyle: "full" })).toBe("14:30:00");
});

test.each(["Pacific/Kiritimati", "Pacific/Pago_Pago"])(
  "a date without a time keeps its day in %s",
  (timeZone) => {
    const { date, time, parseDate } = formatIn("de", { timeZone });
    expect(date("2026-12-31")).toBe("31.12.2026");
    expect(date(parseDate("1.1.27"), { timeZone })).toBe("1.1.2027");
    expect(time("2026-12-31T08:30", "short")).toBe("08:30");
    expect(date("2026-12-31T10:30:00Z")).toBe(timeZone.includes("Pago") ? "30.12.2026" : "1.1.2027");
  },
);

test.each([
  [[-1, "day"], "yesterday"],
  [[2, "week", { style: "short" }], "in 2 wk."],
  [["2026-12-20T12:00:00Z"], "now"],
  [["2026-12-20T11:00:01Z"], "59 minutes ago"],
  [["2026-12-20T15:30:00Z"], "in 3 hours"],
  [["2026-12-18T23:00:00Z"], "2 days ago"],
  [["2026-12-20"], "today"],
  [["2027-02-01"], "in 1 month"],
  [["2027-01-25"], "next month"],
  [["2024-12-31"], "1 year ago"],
  [["2024-12-01"], "2 years ago"],
  [["2026-01-02", { now: "2026-01-01", numeric: "always" }], "in 1 day"],
])("relative(...%j) is %j", (args, text) => {
  expect(formatIn("en").relative(...args)).toBe(text);
});

test("today is the store's time zone's", () => {
  expect(formatIn("en", { timeZone: "Pacific/Kiritimati" }).relative("2026-12-20")).toBe("yesterday");
});

describe("parseNumber", () => {
  test.each([
    ["de", "1.234,5", 1234.5],
    ["de", " −1234,5 ", -1234.5],
    ["de", ",5", 0.5],
    ["de", "1.234", 1234],
    ["de", "+007", 7],
    ["de-AT", "1.234,5", 1234.5],
    ["de-CH", "1'234.5", 1234.5],
    ["de-CH", "1’234.5", 1234.5],
    ...[" ", "\u00a0", "\u202f", "\u2009"].map((space) => ["fr", `1${space}234,5`, 1234.5]),
    ["en", "1 234.5", 1234.5],
    ["en-IN", "12,34,567", 1234567],
    ["en-IN", "1,234,567", 1234567],
    ["ar-EG", "١٬٢٣٤٫٥", 1234.5],
    ["ar-EG", "1,234.5", 1234.5],
    ["ar", "١٢٣٫٥", 123.5],
    ["fa", "۱۲۳", 123],
    ["ja", "１，２３４．５", 1234.5],
  ])("%s reads %j", (locale, text, value) => {
    expect(formatIn(locale).parseNumber(text)).toBe(value);
  });

  test.each([
    ["de", "1.5"],
    ["de", "1,234.5"],
    ["de", "0.123"],
    ["de", "1.23.456"],
    ["de", "1.234 567"],
    ["fr", "1.234"],
    ["en", "1,5"],
    ...[
      "",
      " ",
      "-",
      ".",
      "1.",
      "1e3",
      "0x10",
      "12abc",
      "1 2",
      "--1",
      "Infinity",
      "5%",
      "²",
      "9007199254740993",
      "9".repeat(400),
      null,
    ].map((text) => ["en", text]),
  ])("%s refuses %j", (locale, text) => {
    expect(formatIn(locale).parseNumber(text)).toBeUndefined();
  });

  test.each(LOCALES)("%s reads back what it writes", (locale) => {
    const { number, parseNumber } = formatIn(locale);
    fc.assert(
      fc.property(fc.integer(), fc.constantFrom(1, 10, 1000), (whole, divisor) => {
        expect(parseNumber(number(whole / divisor))).toBe(whole / divisor);
      }),
      { seed: 1, numRuns: 40 },
    );
  });
});

describe("parseDate", () => {
  test.each([
    ["de", "31.12.26"],
    ["de", " 31. 12. 2026 "],
    ["de", "31/12/2026"],
    ["de", "31. dez 2026"],
    ["de", "2026-12-31"],
    ["en", "12/31/26"],
    ["en", "31 December 2026"],
    ["en", "Dec. 31, 2026"],
    ["ru", "31 декабря 2026"],
    ["ja", "２０２６年１２月３１日"],
    ["ar-EG", "31/12/2026"],
    ["ar", "٣١/١٢/٢٠٢٦"],
    ["th", "31/12/2569"],
    ["fa", "1405/10/10"],
    ["fa", "2026-12-31"],
  ])("%s reads %j", (locale, text) => {
    expect(formatIn(locale).parseDate(text)).toBe("2026-12-31");
  });

  test("a year of two digits is at most 20 years ahead", () => {
    expect(["1.1.46", "1.1.47"].map(formatIn("de").parseDate)).toEqual(["2046-01-01", "1947-01-01"]);
  });

  test.each([
    ["en", "31/12/2026"],
    ["en", "Friday, December 31, 2026"],
    ["en", "12:30:45"],
    ["fa", "1404/12/30"],
    ...[
      "29.2.2026",
      "31.4.26",
      "0.1.26",
      "1.13.26",
      "31.12.",
      "31.12.202",
      "311226",
      "1.1.26 10:00",
      "morgen",
      "2026-02-30",
      "",
      null,
    ].map((text) => ["de", text]),
  ])("%s refuses %j", (locale, text) => {
    expect(formatIn(locale).parseDate(text)).toBeUndefined();
  });

  test.each(LOCALES)("%s reads back what it writes, in each style", (locale) => {
    const { date, parseDate } = formatIn(locale);
    const style = fc.constantFrom(
      undefined,
      "short",
      "medium",
      "long",
      "full",
      { dateStyle: "short" },
      { dateStyle: "full" },
    );
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 27_000 }), style, (days, chosen) => {
        const day = new Date(days * 86_400_000).toISOString().slice(0, 10);
        expect(date(day, chosen)).toEqual(date(day, chosen));
        expect(parseDate(date(day, chosen))).toEqual(day);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});
