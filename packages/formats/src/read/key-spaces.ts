// What the keys of a project's files show about where they belong, beyond their paths.
import { groupBy } from "../model/collections.ts";
import type { SheetPlace } from "./sheet.ts";

const keysOf = (places: SheetPlace[]): string[] =>
  places.flatMap(({ table }) => table.units.map(({ key }) => key));

/** Whether more than half of the keys pass a test. */
const isTrueOfMost = (keys: string[], test: (key: string) => boolean): boolean =>
  keys.filter(test).length * 2 > keys.length;

/** Moves the places of one channel to another, and keeps the old name as an alias. */
const moveChannel = (places: SheetPlace[], aliases: Map<string, string>, from: string, to: string): void => {
  for (const place of places) if (place.channel === from) place.channel = to;
  for (const [alias, target] of aliases) if (target === from) aliases.set(alias, to);
  aliases.set(from, to);
};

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
      // An empty file has no locale at its root yet, and moves with the others.
      if (!kept.has(channel)) moveChannel(places, aliases, channel, home);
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

const folderOf = ({ file }: SheetPlace): string => file.path.replace(/[^/\\]*$/, "");

/** Whether `members` are a source file and no more, and `translations` lie below it and quote it. */
const isSourceOf = (members: SheetPlace[], translations: SheetPlace[], sourceLocale: string): boolean => {
  const paths = new Set(translations.map(({ file }) => file.path));
  // If `dir` lists both folders, the translations are found twice.
  const sources = members.filter(({ file }) => !paths.has(file.path));
  const isAbove = (source: SheetPlace): boolean =>
    translations.every(
      (place) => folderOf(place) !== folderOf(source) && folderOf(place).startsWith(folderOf(source)),
    );
  if (!sources.length || !sources.every((place) => place.locale === sourceLocale && isAbove(place)))
    return false;
  const keys = new Set(keysOf(sources));
  return isTrueOfMost(keysOf(translations), (key) => keys.has(key));
};

/**
 * Angular extracts its `messages.xlf` to the project's root, and has the translations in `src/locale`. A channel of such
 * translations without a source file joins the channel of that file, and keeps its name as an alias.
 */
export const joinDistantSources = (
  places: SheetPlace[],
  aliases: Map<string, string>,
  sourceLocale: string,
): SheetPlace[] => {
  const channels = groupBy(places, ({ channel }) => channel);
  const homes = new Set<string>();
  for (const [channel, translations] of channels) {
    const sources = translations.filter(({ locale }) => locale === sourceLocale);
    // A template, which has no locale in its path, is a source of the channel's own.
    const hasOnlyQuotes =
      sources.length > 0 && sources.every(({ file }) => file.reading.locale && file.document?.quotesSource);
    if (!hasOnlyQuotes) continue;
    const [home, members] =
      [...channels].find(([, other]) => isSourceOf(other, translations, sourceLocale)) ?? [];
    if (home === undefined || !members) continue;

    for (const place of translations) members.push(place);
    moveChannel(translations, aliases, channel, home);
    channels.delete(channel);
    homes.add(home);
  }
  // A file that is found twice is read as part of the last folder, which is also where new files go.
  const joined = places.filter(({ channel }) => homes.has(channel));
  const lastFiles = new Map(joined.map(({ file }) => [file.path, file]));
  return places.filter(({ channel, file }) => !homes.has(channel) || lastFiles.get(file.path) === file);
};
