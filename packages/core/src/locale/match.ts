import { startsWithSubtags, type Subtags, subtags } from "./subtags.ts";

/** Distances up to this one are those of a locale itself and of its parents. Greater ones are those of relatives. */
const FURTHEST_PARENT = 3;

/** How well `other` serves a reader of `wanted`, in the same language and script. Less is better. */
const distance = (wanted: Subtags, other: Subtags): number => {
  if (other.tag === wanted.tag) return 0;
  // `nb` for `nn`
  if (other.language !== wanted.language) return 7;
  // `ca-ES` for `ca-ES-valencia`
  if (other.suffix && startsWithSubtags(wanted.suffix, other.suffix)) return 1;
  // `en-GB` for `en-AU`
  if (other.suffix === wanted.parentSuffix) return 2;
  // `de` for `de-AT`
  if (!other.suffix) return FURTHEST_PARENT;
  // `en-US` for `en-AU`
  if (other.parentSuffix !== wanted.parentSuffix) return 6;
  // For `de-AT`, the language's main region `de-DE` comes before `de-CH`.
  return other.likelyRegion === subtags(wanted.writing).likelyRegion ? 4 : 5;
};

/** Those of `available` that serve `locale`, best first: itself and its parents, or else its nearest relative. */
export const lineage = (locale: string, available: readonly string[]): string[] => {
  const wanted = subtags(locale);
  const distanceTo = (other: string): number => distance(wanted, subtags(other));
  return available
    .filter((other) => subtags(other).writing === wanted.writing)
    .sort((a, b) => distanceTo(a) - distanceTo(b) || (a < b ? 1 : -1))
    .filter((other, index) => index === 0 || distanceTo(other) <= FURTHEST_PARENT);
};

/**
 * The locale whose plural rules and list patterns apply to a message in `written` for a reader of `reader`. It is the
 * reader's own variety if both are in one language: European Portuguese counts differently from a catalog in `pt`.
 */
export const grammarLocale = (written: string, reader: string): string => {
  const { language, suffix, parentSuffix } = subtags(reader);
  if (!suffix || language !== subtags(written).language) return written;
  return parentSuffix ? language + parentSuffix : reader;
};

/**
 * The best of `available` for a locale or a list of preferences, spelled as in `available`.
 *
 * @example matchLocale(["es-MX", "en"], ["en", "es-ES", "es-419"]) // "es-419"
 */
export const matchLocale = (
  wanted: string | readonly string[],
  available: readonly string[],
): string | undefined => [wanted].flat().flatMap((locale) => lineage(locale, available))[0];
