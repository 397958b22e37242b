import { describe, expect, test } from "vitest";
import { show, withMessage } from "../../../../test/support/core.ts";

test.each(["a@b.c", "x | y", "100%", "a < b", "$t(x) %s", "it's", "# 1", "a } b", " a\n b ", "😀"])(
  "%j comes out unchanged",
  (text) => {
    expect(show(text)).toEqual(text);
    expect(show(text, {})).toEqual(text);
    expect(show(`{x}${text}`, { x: "" })).toEqual(text);
  },
);

test("quoting is undone with and without values", () => {
  expect(show("'{'a'}' it''s")).toBe("{a} it's");
  expect(show("'{'a'}' it''s", {})).toBe("{a} it's");
});

test.each([
  ["{n, plural, other {#{name}# and {n}}}", "2Zoé2 and 2"],
  ["{n, plural, other {}}", ""],
  ["{n, plural, other {{name, select, other {# {name}}} #}}", "# Zoé 2"],
  ["{n, plural, other {# {name} '#'}}", "2 Zoé #"],
  ["{n, plural, other {# { name }}} } #", "2 Zoé } #"],
])("the branch of %j shows as %j", (message, text) => {
  expect(show(message, { name: "Zoé", n: 2 })).toBe(text);
});

describe("the additions to ICU", () => {
  test.each([
    ["{{name}} and {{ name }}", "Zoé and Zoé"],
    ["{n, plural, other {{name}}}", "Zoé"],
    ["{n, plural, other {{{name}}}}", "Zoé"],
    ["{{n, number, percent}}", "200%"],
    ["l'{name} et d'{{name}}", "l'Zoé et d'Zoé"],
    ["l'{n, plural, other {# amis}}", "l'2 amis"],
    ["l'<a>{name}</a>", "l'<a>Zoé</a>"],
    ["<a>l'</a>{name}", "<a>l'</a>Zoé"],
    ["quoted: '{name}'", "quoted: {name}"],
    ["a'{'b", "a{b"],
    ["a<br/>b<br />c", "a<br/>b<br />c"],
  ])("%j shows as %j", (message, text) => {
    expect(show(message, { name: "Zoé", n: 2 })).toBe(text);
  });

  test.each(["a < b", "<3", "use <model_id>", '<a href="x">y', "</b>", "a<b>c", "<", "<>", "<a></b>"])(
    "%j is text, and valid",
    (text) => {
      const { i18n, errors } = withMessage(`${text} {n}`);
      expect(i18n.parts("k", { n: 1 })).toEqual([`${text} 1`]);
      expect(errors).toEqual([]);
    },
  );
});

describe("values", () => {
  test("are never syntax", () => {
    const value = "<b>{x}</b> $& '";
    const { i18n } = withMessage("{v} <i>{v}</i>");
    expect(i18n.t("k", { v: value, x: 1 })).toBe(`${value} <i>${value}</i>`);
    expect(i18n.parts("k", { v: value, x: 1 })).toMatchObject([`${value} `, { children: [value] }]);
  });

  test("may be a list", () => {
    expect(show("{1} of {0, plural, other {# stars}}", [5, "three"])).toBe("three of 5 stars");
  });

  test("show 0 and true, and null and false as nothing", () => {
    expect(show("{0}|{1}|{2}|{3}", [0, true, null, false])).toBe("0|true||");
  });

  test("that are missing show as their placeholder, and are reported once", () => {
    const { i18n, errors } = withMessage("{a} {n, plural, other {#}} {constructor}");
    expect([i18n.t("k"), i18n.t("k", {})]).toEqual(Array(2).fill("{a} {n} {constructor}"));
    expect(errors).toMatchObject(Array(3).fill({ code: "missing-value", key: "k", locale: "en" }));
    expect(errors[0].message).toContain("{a}");
  });

  test.each([
    ["{v, date}", new Date(Number.NaN)],
    ["{v}", Object.create(null)],
    ["{v}", Symbol()],
  ])("that %s cannot write are reported, and nothing throws", (message, v) => {
    const { i18n, codes } = withMessage(`a ${message}`);
    expect(i18n.t("k", { v })).toBe("a {v}");
    expect(codes()).toEqual(["invalid-value"]);
  });

  test.each(["constructor", "__proto__", "toString"])("select `other` for %s", (v) => {
    expect(show("{v, select, a {A} other {O}}", { v })).toBe("O");
  });

  test("are isolated on request, unless they are numbers", () => {
    expect(show("{a} {b}", { a: "زارا", b: 1 }, { isolate: true })).toBe("\u2068زارا\u2069 1");
  });
});

describe("an invalid message", () => {
  test.each([
    ["{name", /expected \} after "\{name"/],
    ["{}", /expected a name after "\{"/],
    ["{n, plural, one {x}}", /the case other is missing/],
    ["{n, plural, one {x} one {y} other {z}}", /the case one is repeated/],
    [
      "{n, spellout}",
      /expected number, date, time, list, auto, plural, selectordinal or select after "\{n, "/,
    ],
    ["{n, number, }", /expected a style after "\{n, number, "/],
    ["{n, plural, offset:x other {y}}", /expected a number after "\{n, plural, offset:"/],
    ["{n, date, ::yw}", /unsupported skeleton w/],
    ["{n, select, a {x}, other {y}}", /the case other is missing/],
    ["{n, date, ::QQQ}", /unsupported skeleton QQQ/],
    ["{n, number, ::currency/EURO}", /currency/],
  ])("%j is reported with its cause", (message, cause) => {
    const { i18n, errors } = withMessage(message);
    i18n.t("k", { n: 1 });
    expect(errors[0]).toMatchObject({ code: "invalid-message", key: "k", channel: "default", locale: "en" });
    expect(errors[0].message).toMatch(cause);
  });
});

test("a tag with 150,000 attributes that never ends is read", { timeout: 60_000 }, () => {
  expect(show(`<a${" b='c' d=e".repeat(150_000)}`)).toHaveLength(1_500_002);
});

test.each(["on-hold", "in.progress", "a/b", "1.5", "c++", "de_CH", "été"])(
  "%s is a valid select case",
  (state) => {
    const { i18n, errors } = withMessage(`{state, select, ${state} {Yes} other {No}}`);
    expect(i18n.t("k", { state })).toBe("Yes");
    expect(i18n.t("k", { state: "on" })).toBe("No");
    expect(errors).toEqual([]);
  },
);

describe("limits", () => {
  const nested = (depth) => `${"{a, select, other {".repeat(depth)}x${"}}".repeat(depth)}`;

  test("selects nest 32 deep", () => {
    expect(show(nested(32), { a: 1 })).toBe("x");
  });

  test.each([33, 100_000])("%i levels are refused", (depth) => {
    const { i18n, errors } = withMessage(nested(depth));
    expect(i18n.t("k", { a: 1 })).toBe("k");
    expect(errors[0].message).toContain("it nests too deep");
  });

  test("tags outside the innermost 32 are text", () => {
    const [before, tag, after] = withMessage(`${"<b>".repeat(34)}${"</b>".repeat(34)}`).i18n.parts("k");
    expect(before).toBe("<b><b>");
    expect(tag.name).toBe("b");
    expect(after).toBe("</b></b>");
  });

  // A parser that went over the rest of the text for each piece would need 10^10 steps, and never get here.
  test.each([
    "<a>",
    "</a>",
    "<a ",
    "<",
    "a'",
    "' ",
    "a'<a",
    "<a></b>",
    "<a b='",
    '<a b="',
    "<a b=c ",
    "<br>",
  ])("a text of 150,000 times %j is read", { timeout: 60_000 }, (piece) => {
    const { i18n, errors } = withMessage(piece.repeat(150_000));
    expect(i18n.t("k").length).toBeGreaterThanOrEqual(150_000);
    expect(errors).toEqual([]);
  });
});

describe("numbers and dates", () => {
  const noon = Date.UTC(2026, 11, 31, 12);

  test("take named formats, which win over the built-in names", () => {
    const formats = { money: { style: "currency", currency: "EUR" }, short: { month: "long" } };
    expect(show("{0, number, money} {1, date, short}", [5, noon], { formats })).toBe("€5.00 December");
  });

  test("take the default style for a name that is unknown", () => {
    expect(show("{0, number, money} {0, number, constructor}", [1234.5])).toBe("1,234.5 1,234.5");
  });

  test("follow the time zone", () => {
    expect(show("{0, date, ::MMMdH}", [noon], { timeZone: "Pacific/Auckland" })).toMatch(/^Jan 1, 01/);
  });
});
