// What the keys of a project's files show about where they belong, beyond their paths.
import { groupBy } from "../model/collections.ts";
import type { SheetPlace } from "./sheet.ts";

/** Whether more than half of the keys of some places are also in others of the same locale. */
const sharesMostKeys = (places: SheetPlace[], others: SheetPlace[]): boolean => {
  const idsOf = ({ locale, table }: SheetPlace): string[] => table.units.map(({ key }) => `${locale} ${key}`);
  const taken = new Set(others.flatMap(idsOf));
  const ids = places.flatMap(idsOf);
  return ids.filter((id) => taken.has(id)).length * 2 > ids.length;
};

/**
 * Rails loads all its files into one tree, so `auth.en.yml` adds to the keys of `en.yml`. This moves such files to their
 * folder's own channel, and keeps their names as aliases. Files that mostly repeat others' keys are real channels.
 */
export const joinRailsChannels = (places: SheetPlace[], aliases: Map<string, string>): void => {
  const rails = places.filter(({ file }) => file.document?.sharesKeys);
  for (const [home, inFolder] of groupBy(rails, ({ file }) => file.rootChannel ?? "default")) {
    const channels = groupBy(inFolder, ({ channel }) => channel);
    if (channels.size < 2) continue;
    const canJoin = (channel: string, members: SheetPlace[]): boolean => {
      const isAllRails = places.every((place) => place.channel !== channel || members.includes(place));
      const others = inFolder.filter((place) => place.channel !== channel);
      return channel !== home && isAllRails && !sharesMostKeys(members, others);
    };
    for (const [channel, members] of [...channels].filter((entry) => canJoin(...entry))) {
      for (const place of members) place.channel = home;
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
    if (sharesMostKeys([place], rivals)) place.locale = reading.locale;
  }
};
