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
  const [before, last] = forms.slice(-2).map(stemsOf) as [string[], string[]];
  const shared = last.filter((stem) => before.includes(stem)).length;
  const isCounted = /{\s*\w+\s*}|%count%/.test(forms.at(-1)!);
  return isCounted
    ? shared > 0 || (forms.length > 2 && /{(n|count)}/.test(forms.at(-1)!))
    : shared > 0 && shared === last.length && shared === before.length;
};

const SIGNS = {
  icu: /{\s*[^\s{},]+\s*,\s*(plural|select|selectordinal)\s*,|{\s*[^\s{},]+\s*,\s*\w+\s*,\s*::/,
  typed: /(?<!{){\s*[^\s{},]+\s*,\s*(number|date|time)\s*[,}]/,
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
  symfony: /%[a-z_]\w+%/i,
};

type SignCounts = Record<keyof typeof SIGNS | "printf" | "pipes" | "suffixes", number>;

const countSigns = (documents: FileDocument[]): SignCounts => {
  const counts = Object.fromEntries(
    [...Object.keys(SIGNS), "printf", "pipes", "suffixes"].map((name) => [name, 0]),
  ) as SignCounts;
  const signs = Object.entries(SIGNS) as [keyof SignCounts, RegExp][];
  for (const { units } of documents.flatMap(({ tables }) => tables)) {
    const keys = new Set(units.filter(({ key }) => key.includes("_")).map(({ key }) => key));
    for (const { key, text, isLiteral } of units) {
      if (
        key.endsWith("_plural") ||
        (key.endsWith("_one") && ["other", "few"].some((label) => keys.has(key.slice(0, -3) + label)))
      )
        counts.suffixes++;
      if (isLiteral || (typeof text === "string" && !/[{%$@|]|''/.test(text))) continue;
      for (const form of textsOf(text)) {
        // In a plural, braces also enclose the forms.
        if (SIGNS.icu.test(form)) counts.icu++;
        else for (const sign of signs) if (sign[1].test(form)) counts[sign[0]]++;
        if (form.includes("|") && hasPipeForms(form)) counts.pipes++;
        // A date pattern has conversions that no `printf` has.
        const isPrintf =
          form.includes("%") &&
          !SIGNS.symfony.test(form.replace(/%[sd]/g, "")) &&
          !/%-?[YHMBAbmy]/.test(form);
        if (isPrintf && form.replaceAll("%%", "").search(PRINTF) >= 0) counts.printf++;
      }
    }
  }
  return counts;
};

/** Which of the syntaxes with single braces it is. `undefined` means that any of them would do. */
const singleBraces = (counts: SignCounts): Syntax | undefined => {
  const { icu, typed, quoting, java, dotnet, vue, pipes, positional, named, doubled } = counts;
  const signs: [Syntax, number][] = [
    ["icu", 2 * icu + (java ? 0 : typed)],
    ["java", java],
    ["vue-i18n", 2 * vue + pipes],
    ["dotnet", dotnet],
  ];
  const [best, weight] = signs.sort((a, b) => b[1] - a[1])[0]!;
  if (weight) return best;
  if (quoting > (positional + named) / 100 && !(doubled && positional))
    return positional > named ? "java" : "icu";
  return positional > named || (positional && doubled) ? "dotnet" : undefined;
};

/**
 * The syntax that most texts of these files are in, or `undefined` if they have only `{name}` or no placeholder.
 * All files are judged together, so that all locales agree.
 */
export const detectSyntax = (documents: FileDocument[]): Syntax | undefined => {
  const counts = countSigns(documents);
  const { icu, typed, java, dotnet, vue, positional, named, doubled, nested, suffixes, pipes } = counts;
  const single = icu + typed + java + dotnet + vue + positional + named;
  const hasSymfonyPipes = pipes > 0 && !suffixes && !nested;
  const families: [Syntax | undefined, number][] = [
    [
      singleBraces(counts),
      single + (doubled || counts.symfony ? 0 : pipes) + (single ? 0 : counts.quoting / 100),
    ],
    [
      hasSymfonyPipes ? "symfony" : "i18next",
      doubled + nested + (single || counts.printf || counts.rails ? 0 : suffixes),
    ],
    ["symfony", counts.symfony],
    ["rails", counts.rails],
    ["printf", counts.printf],
    ["template", counts.template],
  ];
  // `{{name}}` is an argument in ICU too, so one real plural settles it.
  if (icu && !nested && !suffixes) families[0]![1] += doubled;
  const [best, weight] = families.sort((a, b) => b[1] - a[1])[0]!;
  return weight ? best : undefined;
};

/** The syntax of one file, given what the project's content shows. */
export const syntaxOf = (
  document: FileDocument,
  detected: Syntax | undefined,
  leanings: Syntax | undefined,
): Syntax => {
  const { syntax, leaning } = document;
  if (syntax) return syntax;
  if (leaning === "java" && detected === "dotnet") return "java";
  // Only in its own files is `{0}` with `''` more likely Java than ICU.
  if (detected === "java" && leaning !== "java") return "icu";
  return detected ?? leaning ?? leanings ?? "icu";
};
