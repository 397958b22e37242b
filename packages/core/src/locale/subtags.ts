import { CacheBudget, memoizeByName } from "../util/cache.ts";
import { readLanguageTag } from "./language-tag.ts";

/** What locale matching needs to know about a locale. */
export interface Subtags {
  /** The BCP 47 spelling, or the name as given if it is not a language tag. */
  tag: string;
  /** Absent if the name is not a language tag. Norwegian, `no`, counts as Bokmål, `nb`. */
  language?: string;
  /** Language and script, as in `zh-Hant`. Only locales that agree on both can stand in for each other. */
  writing: string;
  /** What follows the language and script in the tag, as in `-CH` or `-ES-valencia`. */
  suffix: string;
  /** The region that the locale has or implies. */
  likelyRegion?: string | undefined;
  /** The suffix of the locale's regional parent, as `-GB` is for `en-AU`. */
  parentSuffix?: string | undefined;
}

/** English, Spanish and Portuguese each have a second main variety, which most of their regions follow. */
const parentSuffixOf = (language: string, region: string | undefined): string | undefined => {
  if (!region) return undefined;
  if (language === "en" && !/US|CA|PH/.test(region)) return "-GB";
  if (language === "es" && !/ES|GQ/.test(region)) return "-419";
  if (language === "pt" && region !== "BR") return "-PT";
  return undefined;
};

const readSubtags = (name: string): Subtags => {
  try {
    const { tag, language, script, region } = readLanguageTag(name);
    // Norwegians read both written standards, Bokmål and Nynorsk.
    const isNorwegian = /^n[bno]$/.test(language);
    return {
      tag,
      language: language === "no" ? "nb" : language,
      writing: `${isNorwegian ? "no" : language}-${script}`,
      suffix: tag.replace(/\w+(-[A-Z]\w{3})?/, ""),
      likelyRegion: region,
      parentSuffix: parentSuffixOf(language, region),
    };
  } catch {
    return { tag: name, writing: name, suffix: "" };
  }
};

/** Takes a locale's name apart. Any name is accepted, and so is an `Intl.Locale`. */
export const subtags = /* @__PURE__ */ memoizeByName(
  (name: string) => readSubtags(String(name)),
  /* @__PURE__ */ new CacheBudget(500_000),
  300,
);

/** The one spelling that a store uses for a locale: `zh_hant` is `zh-Hant`, `iw` is `he`, and `sr@latin` is `sr-Latn`. */
export const canonical = (locale: string): string => subtags(locale).tag;

/** What to give `Intl` for a locale. A name that is not a language tag gives `undefined`, the runtime's default. */
export const intlLocale = (locale: string): string | undefined => {
  const { language, tag } = subtags(locale);
  return language && tag;
};

/** Whether `tag` starts with `prefix` at a subtag boundary: `de-CH` starts with `de`, and `den` does not. */
export const startsWithSubtags = (tag: string, prefix: string): boolean => `${tag}-`.startsWith(`${prefix}-`);
