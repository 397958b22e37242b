import fc from "fast-check";
import { IntlMessageFormat } from "intl-messageformat";
import { createI18n } from "verbind";
import { describe, expect, test } from "vitest";
import { show, watched, withMessage } from "../../../../test/support/core.ts";
import { hasCorpus, readIcuCorpus } from "../../../../test/support/corpus.ts";

const TAGS = Object.fromEntries(
  ["b", "link"].map((name) => [name, (children) => `<${name}>${children.join("")}</${name}>`]),
);
const expected = (message, values, locale) =>
  new IntlMessageFormat(message, locale).format({ ...TAGS, ...values });
const actual = (message, values, locale) => show(message, values, { locale, timeZone: undefined });

const NUMBER_STYLES =
  `integer, percent, ::percent, ::percent scale/100, ::scale/0.5, ::currency/EUR, ::currency/JPY .00,
  ::currency/USD unit-width-narrow, ::currency/USD unit-width-short, ::currency/CHF unit-width-full-name,
  ::currency/USD sign-accounting, ::currency/USD precision-integer, ::unit/kilometer, ::measure-unit/length-meter,
  ::unit/kilometer-per-hour unit-width-full-name, ::unit/liter unit-width-narrow, ::compact-short, ::compact-long,
  ::compact-short currency/EUR, ::.00, ::.0#, ::.##, ::., ::@@, ::@@#, ::000, ::group-off, ::sign-always,
  ::sign-except-zero, ::sign-never, ::percent .0, ::currency/EUR .00/w, ::precision-integer rounding-mode-floor,
  ::. rounding-mode-ceiling, ::. rounding-mode-down, ::. rounding-mode-up, ::.00 rounding-mode-half-even,
  ::.00 rounding-mode-half-down, ::.00 rounding-mode-half-up, ::.00*, ::.##/w, ::.00/@@@r, ::.0/@@#s, ::@@+, ::@@#r, ::%,
  ::%x100, ::K, ::KK, ::,_, ::+!, ::+?, ::+_, ::sign-auto, ::currency/USD (), ::currency/USD ()!, ::currency/USD ()?,
  ::currency/USD sign-accounting-always, ::currency/USD sign-accounting-except-zero, ::currency/USD unit-width-iso-code,
  ::scientific, ::scientific/sign-always, ::engineering, ::engineering/*ee/+?, ::E0, ::EE+!00, ::E+?0, ::K notation-simple,
  ::integer-width/*000, ::permille, ::constructor, ::group-auto .0, ::precision-increment/0.05, .#, #;##0.00`
    .split(/,\s+/)
    .map((style) => style.replace(";", ","));
const DATE_STYLES =
  `short medium long full ::yMd ::yyMMdd ::yyyyMMMd ::yMMMMEEEEd ::MMMMM ::LLLL ::Ed ::GGGGy ::Gy
  ::Hm ::HHmmss ::hm ::hmma ::jm ::jms ::Hmz ::Hmzzzz ::Km ::kkmm ::Jm ::jjmm ::eeee ::ccccc ::EEEEEE ::ddd ::yyy
  ::HmsSSS ::yMd'at'Hm ::y-M-d dd.MM`.split(/\s+/);

const joined = (...arbitraries) => fc.tuple(...arbitraries).map((pieces) => pieces.join(""));
const space = fc.constantFrom("", " ", "\n  ");
const argument = (...fields) =>
  joined(
    fc.constant("{"),
    ...fields.flatMap((field, index) => [fc.constant(index ? "," : ""), space, field, space]),
    fc.constant("}"),
  );
const one = fc.constantFrom;
// No piece ends in a letter and an apostrophe, which before an argument is an addition.
const text = one(
  "a ",
  "я.",
  "😀 ",
  " # ",
  "it's ",
  "''",
  " '{' ",
  " '{x}''s' ",
  " '#' ",
  " '<b>' ",
  "> ",
  "%|@$",
);

const { message } = fc.letrec((tie) => {
  const cases = (labels) =>
    fc
      .subarray(labels)
      .chain((chosen) =>
        joined(
          ...[...chosen, "other"].map((label) =>
            joined(one(` ${label}`), space, one("{"), tie("message"), one("}")),
          ),
        ),
      );
  const plural = cases(["=0", "=1", "=-1", "one", "two", "few", "many"]);
  return {
    message: fc.array(tie("piece"), { maxLength: 3 }).map((pieces) => pieces.join("")),
    piece: fc.oneof(
      { maxDepth: 3, depthIdentifier: "message" },
      text,
      argument(one("name", "n", "имя")),
      argument(one("n"), one("number")),
      argument(one("n"), one("number"), one(...NUMBER_STYLES)),
      argument(one("day"), one("date", "time")),
      argument(one("day"), one("date", "time"), one(...DATE_STYLES)),
      argument(one("n"), one("plural", "selectordinal"), joined(one("", "offset:1", "offset: 2"), plural)),
      argument(one("name"), one("select"), cases(["male", "female"])),
      fc.tuple(one("b", "link"), tie("message")).map(([name, inner]) => `<${name}>${inner}</${name}>`),
    ),
  };
});

const values = fc.record({
  name: one("male", "female", "{n}", "other"),
  имя: one("Зара"),
  n: one(0, 1, 2, 3, 5, 11, 21, 101, -1, 0.5, 1.256, 1234.5, 1e6),
  day: one(0, Date.UTC(2026, 11, 31, 23, 5, 9)),
});
const locale = one("en", "de", "ru", "ar", "ja", "cy", "fr-CA");

test("generated messages show as in intl-messageformat", { timeout: 60_000 }, () => {
  fc.assert(
    fc.property(message, values, locale, (...args) => {
      expect(actual(...args)).toBe(expected(...args));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test.each([
  ...NUMBER_STYLES.map((style) => `{n, number, ${style}}`),
  ...DATE_STYLES.flatMap((style) => [`{n, date, ${style}}`, `{n, time, ${style}}`]),
])("%s shows as in intl-messageformat", (styled) => {
  for (const tag of ["en", "de", "ja"]) {
    for (const n of [-1234.567, 0, 1_798_758_309_000]) {
      expect(actual(styled, { n }, tag)).toBe(expected(styled, { n }, tag));
    }
  }
});

test("any combination of stems shows as in intl-messageformat, where that can write it", () => {
  const stems = NUMBER_STYLES.filter((style) => style.startsWith("::")).map((style) => style.slice(2));
  let compared = 0;
  fc.assert(
    fc.property(
      fc.array(one(...stems), { minLength: 2, maxLength: 3 }),
      one(0, 7, -1234.565),
      (chosen, n) => {
        const styled = `{n, number, ::${chosen.join(" ")}}`;
        let reference;
        try {
          reference = expected(styled, { n }, "en");
        } catch {
          return;
        }
        compared++;
        expect(actual(styled, { n }, "en")).toBe(reference);
      },
    ),
    { seed: 4, numRuns: 1500 },
  );
  expect(compared).toBeGreaterThan(1000);
});

test("any run of syntax gives text or one report, and the text of intl-messageformat where that has one", () => {
  const soup = fc.array(one(..."{}'#, 1-", "''", "{n}", "{n, plural, other {", "{n, select, other {", "}}"));
  fc.assert(
    fc.property(soup, (pieces) => {
      const source = `.${pieces.join("")}`;
      const { i18n, codes } = withMessage(source);
      const shown = i18n.t("k", { n: 2, 1: "x", 11: "y" });
      let reference;
      try {
        reference = expected(source, { n: 2, 1: "x", 11: "y" }, "en");
      } catch {
        // It is invalid there, but an addition may make it valid here.
      }
      expect(shown).toBe(reference ?? (codes().includes("invalid-message") ? "k" : shown));
      expect(codes().filter((code) => code === "invalid-message").length).toBeLessThan(2);
    }),
    { seed: 2, numRuns: 5000 },
  );
});

test("any text comes back from between quotes", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.oneof(one(..."{}<>'#/b"), fc.string({ unit: "binary", maxLength: 1 })) }),
      (raw) => {
        expect(show(`'{${raw.replaceAll("'", "''")}'`)).toBe(`{${raw}`);
      },
    ),
    { seed: 3, numRuns: 500 },
  );
});

describe.skipIf(!hasCorpus)("on real catalogs", () => {
  const valuesFor = (source, n) =>
    Object.fromEntries([...source.matchAll(/{\s*([^\s,{}]+)/g)].map(([, name]) => [name, n]));

  test("every message that intl-messageformat reads shows the same", { timeout: 60_000 }, () => {
    const differences = [];
    let compared = 0;
    for (const [name, catalog] of Object.entries(readIcuCorpus())) {
      const i18n = createI18n({ locale: name, messages: { [name]: catalog } });
      for (const [key, source] of Object.entries(catalog)) {
        // Here, an apostrophe after a letter or around an attribute's value quotes nothing.
        if (/\p{L}'[{<]|<\w[^<>]*='/u.test(source)) continue;
        let reference;
        try {
          reference = new IntlMessageFormat(source, i18n.locale, undefined, { ignoreTag: true });
        } catch {
          continue;
        }
        compared++;
        for (const n of [0, 1, 2, 5, 21, 1000]) {
          const given = valuesFor(source, n);
          if (i18n.t(key, given) !== reference.format(given)) differences.push([name, key, n]);
        }
      }
    }
    expect(differences).toEqual([]);
    expect(compared).toBeGreaterThan(9000);
  });

  test("the four invalid messages fall back to English", () => {
    const messages = readIcuCorpus();
    const { i18n, errors } = watched({ messages });
    for (const name of Object.keys(messages)) {
      for (const key of Object.keys(messages.en)) i18n.t(key, undefined, { locale: name });
    }
    const invalid = errors.filter(({ code }) => code === "invalid-message");
    expect(invalid.map(({ key, locale: name }) => i18n.resolve(key, { locale: name }).locale)).toEqual(
      Array(4).fill("en"),
    );
  });
});
