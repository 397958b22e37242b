// What the keys of a project's files show about where they belong, beyond their paths.
import { groupBy } from "../model/collections.ts";
import type { SheetPlace } from "./sheet.ts";

const keysOf = (places: SheetPlace[]): string[] =>
  places.flatMap(({ table }) => table.units.map(({ key }) => key));

/** Whether more than half of the keys pass a test. */
const isTrueOfMost = (keys: string[], test: (key: string) => boolean): boolean =>
  keys.filter(test).length * 2 > keys.length;

/** The channels whose keys are mostly in other channels too. */
const repeatingChannels = (places: SheetPlace[]): string[] => {
  const byChannel = [...groupBy(places, ({ channel }) => channel)];
  const keys = new Map(byChannel.map(([channel, members]) => [channel, [...new Set(keysOf(members))]]));
  const counts = new Map<string, number>();
  for (const key of [...keys.values()].flat()) counts.set(key, (counts.get(key) ?? 0) + 1);
  const isRepeated = (key: string): boolean => (counts.get(key) ?? 0) > 1;
  return [...keys].filter(([, own]) => isTrueOfMost(own, isRepeated)).map(([channel]) => channel);
};

/**
 * Rails loads all its files into one tree, so `auth.en.yml` adds to the keys of `en.yml`. This moves such files to their
 * folder's own channel, and keeps their names as aliases. Files that mostly repeat others' keys are real channels.
 */
export const joinRailsChannels = (
  places: SheetPlace[],
  aliases: Map<string, string>,
  sourceLocale: string,
): void => {
  const rails = places.filter(({ file }) => file.document?.sharesKeys);
  for (const [home, inFolder] of groupBy(rails, ({ file }) => file.rootChannel ?? "default")) {
    const channels = groupBy(inFolder, ({ channel }) => channel);
    if (channels.size < 2) continue;
    const kept = new Set([
      home,
      ...repeatingChannels(inFolder.filter(({ locale }) => locale === sourceLocale)),
      ...places
        .filter(({ file, table }) => !file.document?.sharesKeys && table.units.length)
        .map(({ channel }) => channel),
    ]);
    for (const channel of channels.keys()) {
      if (kept.has(channel)) continue;
      // An empty file has no locale at its root yet, and moves with the others.
      for (const place of places) if (place.channel === channel) place.channel = home;
      for (const [alias, target] of aliases) if (target === channel) aliases.set(alias, home);
      aliases.set(channel, home);
    }
  }
};

/**
 * A file that was copied for a new locale often still declares the old one. If it would replace the texts of a file whose
 * path and content agree, it goes by its path instead.
 */
export const placeCopiesByPath = (places: SheetPlace[]): void => {
  const written = places.filter(({ table }) => !table.isImplied);
  const agreeing = written.filter(
    ({ file, locale }) => !file.reading.locale || locale === file.reading.locale,
  );
  for (const [{ reading }, [place, second]] of groupBy(written, ({ file }) => file)) {
    if (second || !reading.locale || !place.locale || place.locale === reading.locale) continue;
    const rivals = agreeing.filter(
      ({ locale, channel }) => locale === place.locale && channel === place.channel,
    );
    const taken = new Set(keysOf(rivals));
    if (taken.size && isTrueOfMost(keysOf([place]), (key) => taken.has(key))) place.locale = reading.locale;
  }
};
