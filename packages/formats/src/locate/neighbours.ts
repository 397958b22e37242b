// A path can often be understood in several ways. The other paths of its folder show which is meant.
import type { Settings } from "../model/types.ts";
import { localeReader, type PathReading, readingsOf } from "./paths.ts";
import { anyLocaleIn } from "./rare-locales.ts";

const countPatterns = (readings: PathReading[]): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const { pattern } of readings) counts.set(pattern, (counts.get(pattern) ?? 0) + 1);
  return counts;
};

/** The likeliest reading of each path, going by the common locales. */
const commonReadings = (paths: string[], settings: Settings): PathReading[] => {
  const localeOf = localeReader(settings);
  const all = paths.map((path) => readingsOf(path, localeOf, settings));
  const counts = countPatterns(all.flat());
  const translated = new Set(all.flatMap(([first]) => (first!.locale ? first!.channel : [])));
  return all.map((readings) => {
    const plain = readings.at(-1)!;
    const [first, ...others] = readings.slice(0, -1);
    if (!first) return plain;
    // `how_to.json` is not Tongan beside `how_to_de.json`.
    const endsLikeLocale = !others.length && first.pattern.endsWith("*") && first.channel !== "default";
    if (endsLikeLocale && translated.has(plain.channel)) return plain;
    return [first, ...others].sort((a, b) => counts.get(b.pattern)! - counts.get(a.pattern)!)[0]!;
  });
};

/**
 * The likeliest reading of each path among the others. A rare locale, such as `ast` or `de-swiss`, counts only where
 * other paths have a common one. Such a reading has an `otherwise`.
 */
export const readPaths = (paths: string[], settings: Settings = {}): PathReading[] => {
  const readings = commonReadings(paths, settings);
  const located = readings.filter(({ locale }) => locale);
  const counts = countPatterns(located);
  const translated = new Set(located.map(({ channel }) => channel));
  const anyLocaleOf = localeReader(settings, anyLocaleIn);

  const isSettled = ({ locale, channel, pattern }: PathReading): boolean =>
    locale ? counts.get(pattern)! > 1 : channel === "default" || translated.has(channel);
  const rareReading = (path: string, common: PathReading): PathReading | undefined =>
    readingsOf(path, anyLocaleOf, settings).find(
      ({ pattern }) => pattern !== common.pattern && counts.has(pattern),
    ) ??
    // In `app_ast.arb`, the first word is a code too.
    readingsOf(path, (word) => !/[-_]/.test(word) && anyLocaleOf(word), settings).find(
      ({ pattern }) => !common.locale && counts.has(pattern),
    );
  return readings.map((common, index) => {
    const rare = isSettled(common) ? undefined : rareReading(paths[index]!, common);
    return rare ? { ...rare, otherwise: common } : common;
  });
};
