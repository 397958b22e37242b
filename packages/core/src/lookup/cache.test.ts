import { createI18n } from "verbind";
import { expect, test, vi } from "vitest";

const storeOf = (messages, options) =>
  createI18n({ locale: "ru", fallbackLocale: "ru", messages: { ru: messages }, ...options });

test("a number shows as Intl writes it, whatever was shown before", () => {
  const { t } = storeOf({ n: "{n, number}", p: "{n, plural, one {a#} few {b#} many {c#} other {d#}}" });
  const [numbers, rules] = [new Intl.NumberFormat("ru"), new Intl.PluralRules("ru")];
  const values = [0, -0, 1, -1, 1.5, 5, "5", 21, 999, 1000, 1001, 2 ** 32 + 1, Infinity];
  for (const n of [...values, ...values.toReversed()]) {
    const letter = { one: "a", few: "b", many: "c", other: "d" }[rules.select(n)];
    expect(t("n", { n })).toEqual(numbers.format(n));
    expect(t("p", { n })).toEqual(letter + numbers.format(n));
  }
  expect([5n, 10n ** 21n + 1n].map((n) => t("n", { n }))).toEqual([5n, 10n ** 21n + 1n].map(numbers.format));
});

test("an object that has changed is shown anew", () => {
  const { t } = storeOf({ year: "{day, date, ::y}" }, { timeZone: "UTC" });
  const day = new Date(500);
  const before = t("year", { day });
  day.setUTCFullYear(2030);
  expect(before).toBe("1970");
  expect(t("year", { day })).toBe("2030");
});

test("Intl is asked once for a small count, and each time for a large one", () => {
  const select = vi.spyOn(Intl.PluralRules.prototype, "select");
  const { t } = storeOf({ a: "{n, plural, other {a}}", b: "{n, plural, other {b}}" });
  for (const n of [7, 5000]) for (const key of ["a", "b", "a"]) t(key, { n });
  expect(select.mock.calls.flat()).toEqual([7, 5000, 5000, 5000]);
});

test("keys from outside are not kept for ever", () => {
  const intercept = vi.fn(({ key }) => key);
  const { t } = storeOf({}, { intercept });
  const timesAsked = () => {
    t("first");
    return intercept.mock.calls.filter(([{ key }]) => key === "first").length;
  };
  expect(timesAsked()).toBe(1);
  expect(timesAsked()).toBe(1);
  for (let index = 0; index < 150_000; index++) t(`code${index}`);
  expect(timesAsked()).toBe(2);
});

test("a locale that only looks like another does not take its place", () => {
  const i18n = createI18n({ locale: "de", messages: { en: { a: "A" }, de: { a: "Ä" } }, lazy: ["default"] });
  const pinned = [
    i18n.t("a", {}, { locale: "undefined" }),
    i18n.t("a", {}, { locale: new Intl.Locale("de-LU") }),
  ];
  expect([...pinned, i18n.t("a"), i18n.t("a", {}, { locale: "de-LU" })]).toEqual(["A", "Ä", "Ä", "Ä"]);
});
