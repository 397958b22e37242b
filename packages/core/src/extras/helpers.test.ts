import fc from "fast-check";
import { enumOptions, localized, pseudo, reverseLookup } from "verbind";
import { describe, expect, test } from "vitest";
import { manualProvider, show, watched, withMessage } from "../../../../test/support/core.ts";

describe("reverseLookup", () => {
  const messages = {
    en: {
      errors: { gone: "Not found", again: "Not found" },
      quote: "It''s <b>'{'</b>",
      hi: "Hi {name}",
      bad: "{",
      no: "",
    },
    de: { errors: { gone: "Nicht gefunden" } },
  };

  test("finds the first key with a text, in the fallback locale, and reports nothing", () => {
    const { i18n, errors } = watched({ locale: "de", messages, intercept: pseudo });
    const texts = ["Not found", "It's <b>{</b>", "Hi {name}", "Nicht gefunden", "constructor", ""];
    expect(texts.map((text) => reverseLookup(i18n, text))).toEqual([
      "errors.gone",
      "quote",
      "hi",
      ...Array(3),
    ]);
    expect(errors).toEqual([]);
  });

  test("finds a message with an apostrophe and an argument as it is written", () => {
    const { i18n } = watched({ messages: { en: { owner: "It's {name}'s" } } });
    expect(reverseLookup(i18n, "It's {name}'s")).toBe("owner");
  });

  test("takes a scope", () => {
    const { i18n } = watched({ messages, channels: { tip: { en: { a: "Tip" } } } });
    expect(reverseLookup(i18n, "Nicht gefunden", { locale: "de-AT" })).toBe("errors.gone");
    expect(reverseLookup(i18n, "Tip", { channel: "tip" })).toBe("a");
    expect(reverseLookup(i18n, "Tip")).toBeUndefined();
  });

  test("follows text that is added or arrives", async () => {
    const provider = manualProvider(["en"]);
    const { i18n } = watched({ messages, providers: [provider] });
    expect(reverseLookup(i18n, "Late")).toBeUndefined();
    provider.last("en").arrive({ late: "Late" });
    await i18n.ready;
    i18n.add("en", { "errors.gone": "Gone" });
    expect(["Late", "Gone", "Not found"].map((text) => reverseLookup(i18n, text))).toEqual([
      "late",
      "errors.gone",
      "errors.again",
    ]);
  });
});

describe("enumOptions", () => {
  enum Numeric {
    Dog,
    Cat = -1.5,
  }
  enum Text {
    Dog = "Cat",
    Cat = "Dog",
  }
  enum Mixed {
    Dog = 1,
    Cat = "Dog",
  }

  test.each([
    [Numeric, [0, -1.5]],
    [Text, ["Cat", "Dog"]],
    [Mixed, [1, "Dog"]],
    [{ Dog: true, Cat: null }, [true, null]],
    [
      ["Dog", "Cat"],
      ["Dog", "Cat"],
    ],
  ])("labels %j", (source, [dog, cat]) => {
    const { i18n } = watched({ messages: { en: { Animals: { Dog: "Hound", Cat: "Puss" } } } });
    expect(enumOptions(i18n.t, "Animals", source)).toEqual([
      { value: dog, label: "Hound" },
      { value: cat, label: "Puss" },
    ]);
  });
});

describe("localized", () => {
  const textIn = (locale, texts, options) =>
    localized(watched({ locale, messages: { [locale]: {} }, ...options }).i18n, texts);

  test.each([
    ["de-AT", { en: "e", de: "d", de_AT: "a" }, "a"],
    ["de-AT", { en: "e", de: "d", "de-AT": "" }, "d"],
    ["de", { en: "e", "de-DE": "{d}", de: null }, "{d}"],
    ["zh-TW", { "zh-CN": "c", "en-GB": "e" }, "e"],
    ["de", { zxx: "z", en: "e" }, "z"],
    ["de", { fr: "f" }, ""],
    ["de", null, ""],
  ])("%s takes from %j the text %j", (locale, texts, text) => {
    expect(textIn(locale, texts)).toBe(text);
  });

  test("follows the store's options, and a given locale", () => {
    const texts = { gl: "", es: "s", en: "e" };
    const options = [{ fallbacks: { gl: ["es"] } }, { fallbacks: false }, { keepEmpty: true }, {}];
    expect(options.map((option) => textIn("gl", texts, option))).toEqual(["s", "", "", "e"]);
    expect(localized(watched().i18n, texts, { locale: "es-MX" })).toBe("s");
  });
});

describe("pseudo", () => {
  const disguised = (message, values) => show(message, values, { intercept: pseudo });

  test.each([
    ["Hi, {name}", "[Ĥí·, Zara]"],
    ["{n, plural, offset:1 one {# cat} other {# <b>cats</b>}}", "[1 çáţ··]"],
    ["{name, select, Zara {she} other {they}} {n, number, ::percent}", "[šĥé·· 200%]"],
    ["<link>go</link><br/> l'{name} '{'", "[<link>ĝó·</link><br/> ļ·'Zara {]"],
    ["Файл", "[Файл··]"],
    ["", ""],
  ])("shows %j as %j", (message, text) => {
    expect(disguised(message, { name: "Zara", n: 2 })).toBe(text);
  });

  test("leaves a missing key to be reported", () => {
    const { i18n, codes } = watched({ intercept: pseudo });
    expect(i18n.t("a")).toBe("a");
    expect(codes()).toEqual(["missing-key"]);
  });

  test("changes nothing but letters, in any valid message", () => {
    const piece = fc.constantFrom(
      ..."{}<>'# 1",
      "''",
      "{n}",
      "<1>",
      "</1>",
      "<2/>",
      "{n, plural, other {",
      "}}",
    );
    fc.assert(
      fc.property(fc.array(piece, { minLength: 1, maxLength: 14 }), (pieces) => {
        const { i18n, errors } = withMessage(pieces.join(""));
        const [text, parts] = [i18n.t("k", { n: 2 }), i18n.parts("k", { n: 2 })];
        fc.pre(!errors.length && !text.includes("n"));
        const other = withMessage(pieces.join(""), { intercept: pseudo }).i18n;
        const tags = (all) => all.filter((part) => part.name);
        expect(other.t("k", { n: 2 })).toBe(`[${text}]`);
        expect(tags(other.parts("k", { n: 2 }))).toEqual(tags(parts));
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});
