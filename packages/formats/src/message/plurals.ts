import { type Choice, intlLocale, memoize, type Piece } from "@verbind/core/internal";
import type { PluralRule } from "../model/units.ts";

/** CLDR's plural categories, in their usual order. */
export const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];

/** The labels of a select that a file can hold as separate forms. */
export const GENDERS = ["male", "female", "other"];

/** Numbers up to this are matched one by one where a file's formula and the locale's rules disagree. */
const EXACT_UP_TO = 200;

/** Enough to meet every category of every locale. */
export const WHOLE_NUMBERS = /* @__PURE__ */ Array.from({ length: 1201 }, (_, count) => count).concat(
  1e4,
  1e5,
  1e6,
  2e6,
);

/** Whether a plural is cardinal or ordinal, in ICU's words. */
export type PluralType = "plural" | "selectordinal";

const rulesOf = /* @__PURE__ */ memoize((locale: string, type: PluralType) => {
  const rules = new Intl.PluralRules(intlLocale(locale) ?? "en", {
    type: type === "plural" ? "cardinal" : "ordinal",
  });
  const numbers = new Map<string, number[]>(CATEGORIES.map((category) => [category, []]));
  for (const count of [...WHOLE_NUMBERS, 1.5, 0.1, 2.5]) numbers.get(rules.select(count))!.push(count);
  return {
    select: memoize((count: number) => rules.select(count)),
    numbers: new Map([...numbers].filter(([, counts]) => counts.length)),
  };
}, 1e3);

/** The plural category of a number in a locale. */
export const categoryOf = (locale: string, count: number, type: PluralType = "plural"): string =>
  rulesOf(locale, type).select(count);

/** The categories of a locale in their usual order, each with numbers that are in it. */
export const numbersOf = (locale: string, type: PluralType = "plural"): Map<string, number[]> =>
  rulesOf(locale, type).numbers;

/** A number that stands for its category: one past the small ones that messages single out, if there is one. */
export const typicalNumber = (numbers: number[]): number =>
  numbers.find((count) => count > 20) ?? numbers.at(-1)!;

/** The categories that whole numbers have. */
export const wholeCategories = (locale: string): string[] =>
  [...numbersOf(locale)].filter(([, [first]]) => Number.isInteger(first)).map(([category]) => category);

/** A plural on `count`. One without `other` takes its last form for that. */
export const createChoice = (
  branches: Iterable<[string, Piece[]]>,
  name = "count",
  type: Choice["type"] = "plural",
): Choice => {
  const rank = (label: string): number =>
    type === "select" ? +(label === "other") : CATEGORIES.indexOf(label);
  const sorted = [...branches].sort(([a], [b]) => rank(a) - rank(b));
  const all = new Map(sorted);
  if (!all.has("other")) all.set("other", sorted.at(-1)?.[1] ?? []);
  return { kind: "choice", name, type, branches: all };
};

/** For each label of an ICU plural that follows `rule`, the index of its form. */
export interface FormMapping {
  indexes: [label: string, index: number][];
  /** A number past those that are matched one by one, for which the forms still differ. */
  differsAt: number | undefined;
}

const mappings = /* @__PURE__ */ new WeakMap<PluralRule, Map<string, FormMapping>>();

/** Each category takes the form that most of its numbers have, and the other numbers get cases of their own. */
export const mappingOf = (rule: PluralRule, locale: string): FormMapping => {
  const known = mappings.get(rule)?.get(locale);
  if (known) return known;
  const mapping: FormMapping = { indexes: [], differsAt: undefined };
  const categories: FormMapping["indexes"] = [];
  for (const [category, numbers] of numbersOf(locale)) {
    const whole = numbers.filter(Number.isInteger);
    const votes: number[] = [];
    for (const count of whole) votes[rule(count)] = (votes[rule(count)] ?? 0) + 1;
    const index = votes.indexOf(Math.max(...Object.values(votes)));
    if (index >= 0) categories.push([category, index]);
    for (const count of whole.filter((other) => rule(other) !== index)) {
      if (count <= EXACT_UP_TO) mapping.indexes.push([`=${count}`, rule(count)]);
      else mapping.differsAt ??= count;
    }
  }
  mapping.indexes.push(...categories);
  mappings.set(rule, (mappings.get(rule) ?? new Map()).set(locale, mapping));
  return mapping;
};
