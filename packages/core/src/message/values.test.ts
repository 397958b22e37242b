import { Temporal } from "temporal-polyfill";
import { formatters } from "verbind";
import { describe, expect, onTestFinished, test } from "vitest";
import { show, watched, withMessage } from "../../../../test/support/core.ts";

describe("a value is read", () => {
  class User {
    #name = "Bo";
    get name() {
      return this.#name;
    }
    save() {}
  }

  test.each([
    ["a getter of a class", new User()],
    ["a prototype", Object.create({ name: "Bo" })],
    ["a proxy", new Proxy({}, { get: () => "Bo" })],
    ["an object without a prototype", Object.assign(Object.create(null), { name: "Bo" })],
  ])("from %s", (_, values) => {
    expect(show("{name}", values)).toBe("Bo");
    expect(show("{user.name}", { user: values })).toBe("Bo");
  });

  test.each([
    [{ user: { first: { name: "Bo" } } }],
    [{ "user.first.name": "Bo" }],
    [{ user_first_name: "Bo" }],
    [{ user: "x", user_first_name: "Bo" }],
  ])("for a path from %j", (values) => {
    expect(show("d'{{user.first.name}}", values)).toBe("d'Bo");
  });

  test("never from Object.prototype, or from a method", () => {
    // oxlint-disable-next-line no-extend-native
    Object.defineProperty(Object.prototype, "planted", { value: "x", configurable: true, writable: true });
    onTestFinished(() => delete Object.prototype.planted);
    const message = "{planted} {save} {__proto__} {user.constructor.name} {user.__proto__}";
    expect(show(message, Object.assign(new User(), { user: new User() }))).toBe(message);
  });

  test("without throwing if its getter throws", () => {
    const { i18n, codes } = withMessage("a {name}");
    expect(i18n.t("k", Object.create(User.prototype))).toBe("a {name}");
    expect(codes()).toEqual(["invalid-value"]);
  });
});

test.each([[{ role: undefined }], [{ role: null }], [{}], [undefined]])(
  "a select takes other for %j",
  (values) => {
    const { i18n, errors } = withMessage("{role, select, admin {Admin} other {Member}}");
    expect(i18n.t("k", values)).toBe("Member");
    expect(errors).toEqual([]);
  },
);

describe.each(["Pacific/Honolulu", "UTC", "Pacific/Kiritimati"])("in the time zone %s", (timeZone) => {
  test.each([
    "2031-05-06",
    "2031-05-06T00:00",
    "2031-05-06 23:59:59.999999",
    "2031-05-06T23:30:00+02:00[Europe/Berlin]",
    "2031-05-06T00:30:00+02:00[+02:00]",
    Temporal.PlainDate.from("2031-05-06"),
    Temporal.PlainDate.from("2031-05-06").withCalendar("gregory"),
    Temporal.PlainDateTime.from("2031-05-06T23:59"),
    Temporal.ZonedDateTime.from("2031-05-06T00:30[Asia/Tokyo]"),
  ])("%s is on its own day", (d) => {
    const { i18n, errors } = withMessage("{d, date, medium}", { timeZone });
    expect(i18n.t("k", { d })).toBe("May 6, 2031");
    expect(formatters(i18n).date(d, "medium")).toBe("May 6, 2031");
    expect(errors).toEqual([]);
  });

  test.each([
    ["{d, date, ::yMMMM}", Temporal.PlainYearMonth.from("2031-05"), "May 2031"],
    ["{d, date, ::yMMMM}", "2031-05", "May 2031"],
    ["{d, date, ::MMMMd}", Temporal.PlainMonthDay.from("02-29"), "February 29"],
    ["{d, time, ::Hmz}", Temporal.PlainTime.from("14:07"), "14:07"],
    ["{d, time, ::Hm}", "14:07", "14:07"],
    ["{d}", Temporal.PlainDate.from("2031-05-06"), "2031-05-06"],
  ])("%s shows %s as %s", (message, d, text) => {
    expect(show(message, { d }, { timeZone })).toBe(text);
  });
});

const MOMENT = Date.UTC(2031, 4, 6, 14, 7);

test.each([
  "2031-05-06T14:07:00Z",
  "2031-05-06t14:07:00.123456789z",
  "2031-05-06T16:07+0200",
  "2031-05-06 11:07:00-03",
  `${MOMENT}`,
  BigInt(MOMENT),
  { valueOf: () => MOMENT },
  Temporal.Instant.fromEpochMilliseconds(MOMENT),
])("the moment %s is shown in the store's time zone", (d) => {
  const { i18n } = withMessage("{d, time, ::dHm}", { timeZone: "Asia/Tokyo" });
  expect(i18n.t("k", { d })).toBe("6, 23:07");
  expect(formatters(i18n).time(d, "::dHm")).toBe("6, 23:07");
});

test("the distance to a Temporal day is counted in days", () => {
  const { relative } = formatters(withMessage("").i18n);
  expect(relative(Temporal.PlainDate.from("2031-05-07"), { now: MOMENT })).toBe("tomorrow");
  expect(relative(2n, "day")).toBe("in 2 days");
});

test.each([
  ["{n, number}", 12_345_678_901_234_567_891n, "12 345 678 901 234 567 891"],
  ["{n, number, ::scale/100}", 5n, "500"],
  ["{n, plural, one {# a} other {# b}}", 10n ** 20n + 1n, "100 000 000 000 000 000 001 a"],
  ["{n, plural, offset:1 =5 {five} other {#}}", 5n, "five"],
  ["{n, plural, offset:1 one {# a} other {# b}}", 22n, "21 a"],
])("%s takes the bigint %s", (message, n, text) => {
  expect(show(message, { n }, { locale: "ru" }).replaceAll("\u00a0", " ")).toBe(text);
});

describe("a list", () => {
  test.each([
    ["en", "{names, list}", ["Bo", "Cy"], "Bo and Cy"],
    ["en", "{names, list}", new Set(["Bo", 2, null, "", "Di"]), "Bo, 2, and Di"],
    ["en", "{names, list, disjunction}", ["Bo", "Cy"], "Bo or Cy"],
    ["en", "{names, list, short conjunction}", ["Bo", "Cy"], "Bo & Cy"],
    ["en", "({names, list})", [], "()"],
    ["en", "{names, list}", "Bo, Cy", "Bo, Cy"],
    ["es", "{names, list}", ["Bo", "Inés"], "Bo e Inés"],
  ])("in %s shows %s with %j", (locale, message, names, text) => {
    expect(show(message, { names }, { locale })).toBe(text);
  });

  test("is joined in the language of its sentence", () => {
    const { i18n } = watched({ locale: "de", messages: { en: { k: "With {0, list}" }, de: {} } });
    expect(i18n.t("k", [["Bo", "Cy"]])).toBe("With Bo and Cy");
  });

  test("keeps its objects as parts", () => {
    const link = { href: "/bo" };
    const [first, rest] = withMessage("{0, list}").i18n.parts("k", [[link, "Cy"]]);
    expect(first.value).toBe(link);
    expect(rest).toBe(" and Cy");
  });
});

test.each([
  ["{v, number}", "many", "{v}"],
  ["{v, number}", "", "{v}"],
  ["{v, number}", Number.NaN, "{v}"],
  ["{v, number}", true, "{v}"],
  ["{v, number}", [], "{v}"],
  ["{v, date}", "2031-02-30", "{v}"],
  ["{v, date}", "05/06/2031", "{v}"],
  ["{v, date}", "2031", "{v}"],
  ["{v, date}", "", "{v}"],
  ["{v, date}", Temporal.Duration.from("P1D"), "{v}"],
  ["{v, list}", 5, "{v}"],
  ["{v}", { name: "Bo" }, "{v}"],
  ["{v, plural, one {# item} other {# items}}", "99+", "99+ items"],
  ["{v, plural, one {# item} other {# items}}", null, "0 items"],
])("%s cannot take %j, and reports it", (message, v, text) => {
  const { i18n, codes } = withMessage(message);
  expect(i18n.t("k", { v })).toBe(text);
  expect(codes()).toEqual(["invalid-value"]);
});

test("null is neither zero nor 1970", () => {
  expect(show("[{v, number}{v, date}{v, time}{v, list}]", { v: null })).toBe("[]");
});

test("an object shows its own text or number", () => {
  expect(show("{0} {1}", [{ toString: () => "text", valueOf: () => 1 }, { valueOf: () => 2 }])).toBe(
    "text 2",
  );
});
