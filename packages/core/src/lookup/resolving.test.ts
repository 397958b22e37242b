import { describe, expect, test, vi } from "vitest";
import { watched } from "../../../../test/support/core.ts";

const textOf = (catalog, key, values) => watched({ messages: { en: catalog } }).i18n.t(key, values);

describe("keys", () => {
  test("are opaque", () => {
    const keys = [
      "Loading...",
      "From:",
      "a",
      "a.b",
      "a.b.c",
      "constructor",
      "__proto__",
      "then",
      "Is it {x}?",
      "",
    ];
    const catalog = Object.fromEntries(keys.map((key, index) => [key, `text ${index}`]));
    expect(keys.map((key) => textOf(catalog, key))).toEqual(Object.values(catalog));
  });

  test("reach into objects and arrays, whose names may have dots too", () => {
    const catalog = { a: { b: "1", "c.d": { e: "2" } }, "a.c": { f: "3" }, days: ["Mon", { short: "Tu" }] };
    const keys = ["a.b", "a.c.d.e", "a.c.f", "days.0", "days.1.short"];
    expect(keys.map((key) => textOf(catalog, key))).toEqual(["1", "2", "3", "Mon", "Tu"]);
  });

  test.each([
    "a",
    "text.0",
    "text.length",
    "days.length",
    "constructor",
    "__proto__",
    "a.constructor.name",
    "nothing",
  ])("%s finds nothing that is no message", (key) => {
    expect(textOf({ a: { b: "1" }, text: "File", days: ["Mon"], nothing: null }, key)).toBe(key);
  });

  test("that are no strings give a string", () => {
    expect(textOf({ 404: "Gone" }, 404)).toBe("Gone");
    expect(textOf({}, undefined)).toBe("undefined");
    expect(textOf({}, null)).toBe("null");
  });

  test("an object of plural categories is a plural on count", () => {
    const catalog = { k: { one: "# item", other: "{count} items" } };
    expect([1, 2].map((count) => textOf(catalog, "k", { count }))).toEqual(["1 item", "2 items"]);
    expect(textOf(catalog, "k.other", { count: 1 })).toBe("1 items");
  });

  test("an object of genders is a select, and may hold plurals", () => {
    const catalog = { k: { male: "un po'", female: { one: "she", other: "# women" }, other: "they" } };
    const texts = ["male", "female", "x"].map((gender) => textOf(catalog, "k", { gender, count: 2 }));
    expect(texts).toEqual(["un po'", "2 women", "they"]);
  });

  test.each([{ other: "x" }, { one: "x", two: "y" }, { one: "x", other: "y", title: "z" }])(
    "%j is only a group of keys",
    (k) => {
      expect(textOf({ k }, "k", { count: 1 })).toBe("k");
    },
  );
});

describe("the chain", () => {
  const locales = ["gl-ES", "gl", "pt", "es", "zxx", "en"];
  // Each locale has the keys of all before it, and its own.
  const messages = Object.fromEntries(
    locales.map((locale, index) => [
      locale,
      Object.fromEntries(locales.slice(0, index + 1).map((key) => [key, locale])),
    ]),
  );
  const suppliers = (options) => {
    const { i18n } = watched({ locale: "gl-ES", messages, ...options });
    return locales.map((key) => i18n.resolve(key)?.locale);
  };

  test("is the locale, its parents, its fallbacks, zxx and the fallback locale", () => {
    expect(suppliers({ fallbacks: { gl: ["pt", "es"] } })).toEqual(locales);
  });

  test("has no other language with `fallbacks: false`", () => {
    expect(suppliers({ fallbacks: false })).toEqual(["gl-ES", "gl", "zxx", "zxx", "zxx", undefined]);
  });

  test("ignores the fallbacks of other locales", () => {
    expect(suppliers({ fallbacks: { ca: ["es"], "gl-PT": ["pt"] } })).toEqual(suppliers({}));
    expect(suppliers({})).not.toContain("es");
  });

  test("takes fallbacks in any spelling", () => {
    expect(suppliers({ fallbacks: { gl_ES: ["PT", "es"] } })).toEqual(locales);
  });

  test("takes a relative only for want of the locale and its parents", () => {
    const { i18n } = watched({
      messages: { en: { b: "en" }, "de-DE": { a: "DE", b: "DE" }, "de-CH": { a: "CH" } },
    });
    expect(["de", "de-CH"].map((locale) => i18n.t("b", undefined, { locale }))).toEqual(["DE", "en"]);
  });

  test("stays within its channel", () => {
    const { i18n } = watched({
      locale: "de",
      messages: { de: { a: "label", b: "label" } },
      channels: { tip: { en: { a: "tip" } } },
    });
    expect(i18n.resolve("a", { channel: "tip" })).toEqual({ message: "tip", locale: "en", channel: "tip" });
    expect(i18n.resolve("b", { channel: "tip" })).toBeUndefined();
  });

  test.each(["constructor", "__proto__"])("%s is harmless as a channel and a locale", async (name) => {
    const { i18n } = watched({ locale: name, messages: { en: { a: "A" } }, fallbacks: {}, languages: {} });
    expect(i18n.t("a", {}, { channel: name })).toBe("a");
    expect(i18n.t("a", {}, { locale: name })).toBe("A");
    i18n.add(name, { a: "B" }, { channel: name });
    await i18n.setLocale(name);
    expect(i18n.t("a", {}, { channel: name })).toBe("B");
    expect(i18n.state.language.name).toEqual(name);
    expect({}.a).toBeUndefined();
  });
});

describe("falling back", () => {
  const en = { items: "{n, plural, one {# item} other {# items}}", a: "A", blank: "" };

  test("keeps the plural rules of the text, and the numbers of the reader", () => {
    const { i18n } = watched({ locale: "ru", messages: { en, ru: {} } });
    expect([21, 1.5].map((n) => i18n.t("items", { n }))).toEqual(["21 items", "1,5 items"]);
  });

  test("de-CH over a de catalog has Swiss digits", () => {
    const { i18n } = watched({ locale: "de-CH", messages: { de: { n: "{0, number}" } } });
    expect(i18n.locale).toBe("de-CH");
    expect(i18n.state.language.locale).toBe("de");
    expect(i18n.t("n", [1234.5])).toMatch(/^1['’]234\.5$/);
  });

  test("passes over a broken translation, and reports it once", async () => {
    const { i18n, errors } = watched({ locale: "de", messages: { en, de: { a: "{oops" } } });
    const texts = [i18n.t("a"), i18n.fork({ locale: "de-AT" }).t("a")];
    i18n.add("de", { b: "B" });
    expect([...texts, i18n.t("a")]).toEqual(["A", "A", "A"]);
    expect(errors).toMatchObject([{ code: "invalid-message", key: "a", locale: "de" }]);
  });

  test("passes over an empty text, unless it is to be kept or nothing follows", () => {
    const messages = { en, de: { a: "", only: "" } };
    const { i18n, errors } = watched({ locale: "de", messages });
    expect(i18n.t("a")).toBe("A");
    expect(i18n.t("only")).toBe("");
    expect(i18n.t("blank")).toBe("");
    expect(errors).toEqual([]);
    expect(watched({ locale: "de", messages, keepEmpty: true }).i18n.t("a")).toBe("");
  });
});

describe("a missing key", () => {
  test("shows as itself, and is reported once", () => {
    const { i18n, codes } = watched({ messages: { en: {} } });
    const missing = vi.fn();
    i18n.on("missing", missing);
    expect(i18n.t("a {b}")).toBe("a {b}");
    expect(i18n.strings["a {b}"]).toBe("a {b}");
    expect(i18n.parts("a {b}")).toEqual(["a {b}"]);
    expect(missing.mock.calls).toEqual([[{ key: "a {b}", channel: "default", locale: "en" }]]);
    expect(codes()).toEqual(["missing-key"]);
  });

  test("is reported once, even if a listener shows it again", () => {
    const { i18n, codes } = watched({ messages: { en: {} } });
    i18n.on("missing", ({ key }) => i18n.t(key));
    expect(i18n.t("a")).toBe("a");
    expect(codes()).toEqual(["missing-key"]);
  });

  test("shows as what `missing` returns", () => {
    expect(watched({ missing: ({ key }) => `$${key}$` }).i18n.t("a")).toBe("$a$");
  });

  test("throws each time, on request", () => {
    const { i18n } = watched({ missing: "throw" });
    const error = expect.objectContaining({ code: "missing-key", key: "a" });
    expect(() => i18n.t("a")).toThrow(error);
    expect(() => i18n.t("a")).toThrow(error);
  });

  test("is not reported by resolve, nor is a broken message", () => {
    const { i18n, errors } = watched({ missing: "throw", messages: { en: { b: "{" } } });
    expect(i18n.resolve("a")).toBeUndefined();
    expect(i18n.resolve("b")).toBeUndefined();
    expect(errors).toEqual([]);
  });
});

describe("intercept", () => {
  test("sees each look-up once, found or not, and may supply the message", () => {
    const intercept = vi.fn(({ key }) => (key === "b" ? "B {n}" : undefined));
    const { i18n } = watched({ locale: "de", messages: { en: { a: "A" }, de: {} }, intercept });
    expect(["a", "b", "a", "b"].map((key) => i18n.t(key, { n: 1 }))).toEqual(["A", "B 1", "A", "B 1"]);
    expect(intercept.mock.calls).toEqual([
      [{ key: "a", channel: "default", locale: "de", message: "A" }],
      [{ key: "b", channel: "default", locale: "de", message: undefined }],
    ]);
  });

  test.each([() => "{", () => JSON.parse("{")])("that fails leaves the catalog's text", (intercept) => {
    const { i18n, codes } = watched({ messages: { en: { a: "A" } }, intercept });
    expect(i18n.t("a")).toBe("A");
    expect(codes()).toEqual(["invalid-message"]);
  });
});
