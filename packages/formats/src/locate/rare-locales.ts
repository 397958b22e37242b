// Locales that a path names only by the evidence of its neighbours, such as `ast` and `de-swiss`. The table of all
// languages is large, so the readers of a single file do not import this module.
import { canonical, memoize } from "@verbind/core/internal";
import { THREE_LETTER_CODES } from "./all-languages.ts";
import { isCommonLanguage, type LocaleParts, parseLocale } from "./locales.ts";

const lastLetters = /* @__PURE__ */ memoize((): Map<string, string> => {
  const rows = THREE_LETTER_CODES.trim().split(/\s/);
  return new Map(rows.map((row) => [row.slice(0, 2), row.slice(3)]));
});

const isRegistered = (parts: LocaleParts): boolean => {
  const { language } = parts;
  if (language.length === 2) return isCommonLanguage(parts);
  return lastLetters().get(language.slice(0, 2))?.includes(language.slice(2)) ?? false;
};

/** The longest subtag that BCP 47 allows, and the shortest variant. */
const MAX_SUBTAG = 8;
const MIN_VARIANT = 5;

/** The locale that a word names in any registered language. It may end in a variant of its own, as `de-swiss` does. */
export const anyLocaleIn = (word: string): string | false => {
  const locale = parseLocale(word, isRegistered);
  if (locale) return locale;
  const [, start = "", variant = ""] = /^(.+?)(?:[-_]x)?[-_@]([a-z\d]{3,})$/i.exec(word) ?? [];
  const base = parseLocale(start, isRegistered);
  if (!base) return false;
  const isPrivate = variant.length < MIN_VARIANT || /[-_]x[-_]/i.test(word);
  return canonical(`${base}${isPrivate ? "-x" : ""}-${variant.slice(0, MAX_SUBTAG)}`);
};
