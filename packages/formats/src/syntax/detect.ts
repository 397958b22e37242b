import type { FileDocument } from "../model/container.ts";
import type { Syntax } from "../model/types.ts";
import { textsOf } from "../model/units.ts";
import { PRINTF } from "./printf.ts";
import { splitForms } from "./vue-i18n.ts";

/** The first letters of each word, which the forms of a plural mostly have in common. */
const stemsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/{[^{}]*}/g, "")
    .match(/(?<!\p{L})\p{L}{3}/gu) ?? [];

/** The forms of a plural are much alike. `Home | Shop` and `Account | Account settings` are not. */
const hasPipeForms = (text: string): boolean => {
  const forms = splitForms(text);
  if (forms.length < 2 || forms.length > 7 || forms.includes("") || text.includes("\n")) return false;
  const [previous = "", last = ""] = forms.slice(-2);
  const previousStems = stemsOf(previous);
  const lastStems = stemsOf(last);
  const shared = lastStems.filter((stem) => previousStems.includes(stem)).length;
  const isCounted = /{\s*\w+\s*}|%count%/.test(last);
  if (isCounted) return shared > 0 || (forms.length > 2 && /{(n|count)}/.test(last));
  return shared > 0 && shared === lastStems.length && shared === previousStems.length;
};

/** What gives a syntax away. Each text that matches is one vote. */
const SIGNS = {
  icu: /{\s*[^\s{},]+\s*,\s*(plural|select|selectordinal)\s*,|{\s*[^\s{},]+\s*,\s*\w+\s*,\s*::/,
  typed: /(?<!{){\s*[^\s{},]+\s*,\s*(number|date|time|list)\s*[,}]/,
  /** Java has types only for positions, and has no lists. */
  icuTyped: /(?<!{){\s*(?!\d+\s*,\s*(number|date|time))[^\s{},]+\s*,\s*(number|date|time|list)\s*[,}]/,
  quoting: /''|'[{}]+'/,
  java: /{\d+\s*,\s*(choice\s*,|number\s*,\s*[#0])/,
  dotnet: /(?<!{){\w+(,\s*-?\d+(:[^{}]*)?|:[^{}\s"'][^{}]*|@[\w.@]+)}/,
  doubled: /\{\{-?\s*[\p{L}\p{N}_.]+\s*(,[^{}]*)?\}\}/u,
  nested: /\$t\([^()]+\)/,
  positional: /(?<![{%$]){\d+}/,
  named: /(?<![{%$])\{\s*[\p{L}_][\p{L}\p{N}_]*\s*\}/u,
  vue: /(^|[\s"'(])@(\.\w+)?:[\w({]|{\s*'[^']+'\s*}/,
  rails: /%{\w+}|%<\w+>/,
  template: /\${\s*[a-z_][\w.]*\s*}/i,
  /** A dollar sign before `{amount}` may well be the currency. */
  price:
    /\${\s*[\w.]*(amount|price|cost|total|fee|balance|sum|value|rate|budget|credit|discount|usd)[\w.]*\s*}/i,
  symfony: /%[a-z_]\w+%/i,
};

type Sign = keyof typeof SIGNS | "printf" | "pipes" | "suffixes";

/** How many texts have each sign. */
export type SignCounts = Record<Sign, number>;

const SIGN_PATTERNS = /* @__PURE__ */ Object.entries(SIGNS) as [keyof typeof SIGNS, RegExp][];

const looksLikePrintf = (text: string): boolean => {
  if (!text.includes("%") || SIGNS.symfony.test(text.replace(/%[sd]/g, ""))) return false;
  // A date pattern has conversions that no `printf` has.
  if (/%-?[YHMBAbmy]/.test(text)) return false;
  return text.replaceAll("%%", "").search(PRINTF) >= 0;
};

const hasPluralSuffix = (key: string, keys: Set<string>): boolean => {
  if (key.endsWith("_plural")) return true;
  return key.endsWith("_one") && ["_other", "_few"].some((suffix) => keys.has(key.replace(/_one$/, suffix)));
};

const addSigns = (text: string, counts: SignCounts): void => {
  // In a plural, braces also enclose the forms, so the other signs mean nothing there.
  if (SIGNS.icu.test(text)) counts.icu++;
  else {
    for (const [name, pattern] of SIGN_PATTERNS) if (pattern.test(text)) counts[name]++;
  }
  if (text.includes("|") && hasPipeForms(text)) counts.pipes++;
  if (looksLikePrintf(text)) counts.printf++;
};

const noSigns = (): SignCounts => {
  const names = [...Object.keys(SIGNS), "printf", "pipes", "suffixes"];
  return Object.fromEntries(names.map((name) => [name, 0])) as SignCounts;
};

/** The signs in one text. */
export const signsIn = (text: string): SignCounts => {
  const counts = noSigns();
  addSigns(text, counts);
  return counts;
};

/** A project is judged again after each edit, when most of its files are the same. */
const signsByDocument = /* @__PURE__ */ new WeakMap<FileDocument, SignCounts>();

const signsOf = (document: FileDocument): SignCounts => {
  const known = signsByDocument.get(document);
  if (known) return known;
  const counts = noSigns();
  for (const { units } of document.tables) {
    const keys = new Set(units.filter(({ key }) => key.includes("_")).map(({ key }) => key));
    for (const { key, text, isLiteral } of units) {
      if (hasPluralSuffix(key, keys)) counts.suffixes++;
      const isPlain = isLiteral || (typeof text === "string" && !/[{%$@|]|''/.test(text));
      if (isPlain) continue;
      for (const form of textsOf(text)) addSigns(form, counts);
    }
  }
  signsByDocument.set(document, counts);
  return counts;
};

const countSigns = (documents: FileDocument[]): SignCounts => {
  const total = noSigns();
  const names = Object.keys(total) as (keyof SignCounts)[];
  for (const counts of documents.map(signsOf)) {
    for (const name of names) total[name] += counts[name];
  }
  return total;
};

/** The first syntax with the greatest weight, if anything has weight. */
const heaviest = (candidates: { syntax: Syntax | undefined; weight: number }[]): Syntax | undefined =>
  candidates.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight)[0]?.syntax;

/** Which of the syntaxes with single braces it is. `undefined` means that any of them would do. */
const singleBraces = (counts: SignCounts): Syntax | undefined => {
  const { icu, typed, quoting, java, dotnet, vue, pipes, positional, named, doubled } = counts;
  const best = heaviest([
    { syntax: "icu", weight: 2 * icu + (java ? 0 : typed) },
    { syntax: "java", weight: java },
    { syntax: "vue-i18n", weight: 2 * vue + pipes },
    { syntax: "dotnet", weight: dotnet },
  ]);
  if (best) return best;
  if (quoting > (positional + named) / 100 && !(doubled && positional))
    return positional > named ? "java" : "icu";
  return positional > named || (positional && doubled) ? "dotnet" : undefined;
};

/** The syntax that most texts of these files are in, or `undefined` if they have only `{name}` or no placeholder. */
const likeliestSyntax = (counts: SignCounts): Syntax | undefined => {
  const { icu, typed, java, dotnet, vue, positional, named, doubled, nested, suffixes, pipes } = counts;
  const single = icu + typed + java + dotnet + vue + positional + named;
  const isSurelyI18next = nested > 0 || suffixes > 0;

  let singleWeight = single;
  if (!doubled && !counts.symfony) singleWeight += pipes;
  if (!single) singleWeight += counts.quoting / 100;
  // `{{name}}` is an argument in ICU too, so one real plural settles it.
  if (icu && !isSurelyI18next) singleWeight += doubled;

  let doubleWeight = doubled + nested;
  if (!single && !counts.printf && !counts.rails) doubleWeight += suffixes;

  return heaviest([
    { syntax: singleBraces(counts), weight: singleWeight },
    { syntax: pipes && !isSurelyI18next ? "symfony" : "i18next", weight: doubleWeight },
    { syntax: "symfony", weight: counts.symfony },
    { syntax: "rails", weight: counts.rails },
    { syntax: "printf", weight: counts.printf },
    { syntax: "template", weight: single ? counts.template - counts.price : counts.template },
  ]);
};

/** What the files of a project show about their syntax. */
export interface Detection {
  /** The signs in the files that have no syntax of their own. */
  counts: SignCounts;
  syntaxOf(document: FileDocument): Syntax;
  /** The syntax that version 0.1.0 detected. */
  formerSyntaxOf(document: FileDocument): Syntax;
}

/** Whether only its content can tell a file's syntax. */
export const isJudgedByContent = ({ syntax, tables }: FileDocument): boolean => !syntax && !tables[0]?.syntax;

/** The syntax of a file, given the one that the texts of all files suggest. */
const syntaxAmong = (
  { syntax, leaning }: FileDocument,
  detected: Syntax | undefined,
  fallback: Syntax,
): Syntax => {
  if (syntax) return syntax;
  if (leaning === "java" && detected === "dotnet") return "java";
  // Only in its own files is `{0}` with `''` more likely Java than ICU.
  if (detected === "java" && leaning !== "java") return "icu";
  return detected ?? leaning ?? fallback;
};

/** Judges the files of a project together, so that all locales agree. */
export const detectSyntaxes = (documents: FileDocument[]): Detection => {
  const counts = countSigns(documents.filter(isJudgedByContent));
  // Beside files in which an apostrophe is text, it is text in JSON too.
  const hasPlainApostrophes = documents
    .map(({ syntax, leaning }) => syntax ?? leaning)
    .some((syntax) => syntax === "dotnet" || syntax === "flutter");
  const fallback = hasPlainApostrophes ? "dotnet" : "icu";

  // `{1,number}` is both ICU and Java. If nothing else speaks for ICU, each file goes by its format.
  const likeliest = likeliestSyntax(counts);
  const isAlsoJava = likeliest === "icu" && !counts.icu && counts.typed > 0 && !counts.icuTyped;
  const detected = isAlsoJava ? "java" : likeliest;
  // Version 0.1.0 took that for ICU, and knew of no prices such as `${amount}`.
  const formerlyDetected = likeliestSyntax({ ...counts, price: 0 });
  return {
    counts,
    syntaxOf: (document) => syntaxAmong(document, detected, fallback),
    formerSyntaxOf: (document) => syntaxAmong(document, formerlyDetected, fallback),
  };
};
