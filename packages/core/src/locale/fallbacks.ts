import type { I18nOptions } from "../types/options.ts";
import { canonical, startsWithSubtags } from "./subtags.ts";

/** The locale of text that is in no language, such as a brand name. */
export const NO_LANGUAGE = "zxx";

/** The options that say which locales supply what another lacks. */
export interface FallbackRules {
  fallbackLocale: string;
  fallbacks?: I18nOptions["fallbacks"];
}

/** A locale, followed by those that the option `fallbacks` names for it or for a parent. */
export const withFallbacks = (locale: string, { fallbacks }: FallbackRules): string[] => {
  const rules = Object.entries(fallbacks || {});
  const others = rules.flatMap(([from, to]) => (startsWithSubtags(locale, canonical(from)) ? to : []));
  return [locale, ...others];
};

/** The locales in which a reader of `locale` gets a text, in the order in which they are tried. */
export const fallbackOrder = (locale: string, rules: FallbackRules): string[] => {
  const order = [...withFallbacks(locale, rules), NO_LANGUAGE];
  return rules.fallbacks === false ? order : [...order, rules.fallbackLocale];
};
