import { matchLocale } from "@verbind/core";

/** No browser sends as many. The limit bounds the work that one request can cause. */
const MAX_RANGES = 32;

/** Language, script, region and one variant. Extensions and private subtags would only make caches grow. */
const TAG =
  /^[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?(?:[-_](?:[a-z\d]{5,8}|\d[a-z\d]{3}))?(?=$|[-_][a-z\d_-]+$)/i;

/** The part of a language tag that a store needs, if the text is one. */
export const toTag = (text: string | null | undefined): string | undefined =>
  TAG.exec(text?.trim() ?? "")?.[0];

/** The locales that an `Accept-Language` header asks for, best first. `*` stands for those of `others` that it does not name. */
export const acceptedLocales = (header: string, others: () => string[]): string[] => {
  const ranges = header.split(",", MAX_RANGES).flatMap((item) => {
    const [name = "", ...parameters] = item.split(";").map((part) => part.trim());
    const weight =
      parameters.find((parameter) => /^q\s*=/i.test(parameter))?.replace(/^q\s*=\s*/i, "") ?? "1";
    const tag = name === "*" ? name : toTag(name);
    return tag && /^(0?\.\d+|[01]\.?0*)$/.test(weight) ? { tag, weight: Number(weight) } : [];
  });
  const isNamed = (locale: string): boolean => ranges.some(({ tag }) => matchLocale(tag, [locale]));
  return ranges
    .filter(({ weight }) => weight)
    .sort((a, b) => b.weight - a.weight)
    .flatMap(({ tag }) => (tag === "*" ? others().filter((locale) => !isNamed(locale)) : tag));
};
