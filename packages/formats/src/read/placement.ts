import { matchLocale } from "@verbind/core";
import { canonical } from "@verbind/core/internal";
import { groupBy } from "../model/collections.ts";
import { createProblem } from "../model/problems.ts";
import type { Problem, Settings } from "../model/types.ts";
import type { UnitTable } from "../model/units.ts";
import { joinDistantSources, joinRailsChannels, placeCopiesByPath } from "./key-spaces.ts";
import type { LocatedFile } from "./parse-file.ts";
import { inPrecedence, isMismatched } from "./precedence.ts";
import type { SheetPlace } from "./sheet.ts";

/** The locale and channel of every table in a project. */
export interface Placement {
  places: SheetPlace[];
  sourceLocale: string;
  /** Maps the other names of a channel to its own name. */
  aliases: Map<string, string>;
  problems: Problem[];
}

const channelOf = ({ reading, rootChannel }: LocatedFile, table: UnitTable): string => {
  const names = [rootChannel, reading.channel, table.channel].filter((name) => name && name !== "default");
  return names.join("/") || "default";
};

/** Renames channels that differ only in case to their first spelling, and returns the other spellings as aliases. */
const unifyChannels = (places: SheetPlace[], { defaultChannel }: Settings): Map<string, string> => {
  const aliases = new Map<string, string>();
  const spellings = new Map<string, string>();
  if (defaultChannel) spellings.set(defaultChannel.toLowerCase(), "default");
  for (const place of places) {
    const name = place.channel;
    place.channel = spellings.get(name.toLowerCase()) ?? name;
    spellings.set(name.toLowerCase(), place.channel);
    if (place.channel !== name) aliases.set(name, place.channel);
  }
  return aliases;
};

/** Whether the file's content or path says that a table is in the source locale. */
const isDeclaredSource = ({ file, table }: SheetPlace): boolean =>
  !!(table.isSource || file.reading.isSource);

/** Whether a table that names no locale can be taken for the source. `translated` holds the channels that have locales. */
const isLikelySource = (place: SheetPlace, translated: Set<string>): boolean => {
  const { file, channel } = place;
  const isNeutral = file.document?.isNeutral && !channel.startsWith("values-");
  return isDeclaredSource(place) || isNeutral || channel === "default" || translated.has(channel);
};

/** The source locale that most files declare. A translator may have put their own locale there in one of them. */
const declaredSourceLocale = (files: LocatedFile[]): string | undefined => {
  const declared = files.flatMap(({ document }) => document?.sourceLocale || []);
  const [commonest] = [...groupBy(declared, canonical).values()].sort((a, b) => b.length - a.length);
  return commonest?.[0];
};

/** English if there is any, or if some text names no locale. Otherwise the locale with the most text. */
const guessSourceLocale = (places: SheetPlace[]): string => {
  const sizes = new Map<string, number>();
  for (const { locale, table } of places) {
    if (!locale) return "en";
    sizes.set(locale, (sizes.get(locale) ?? 0) + table.units.length);
  }
  const [largest] = [...sizes].sort((a, b) => b[1] - a[1]).map(([locale]) => locale);
  return matchLocale("en", [...sizes.keys()]) ?? largest ?? "en";
};

const unplacedProblem = (path: string): Problem =>
  createProblem(
    "unplaced-file",
    { file: path },
    "neither its path nor its content names a locale, and it has no translations beside it; name it as in name.de.json or de/name.json, or map its name in the setting locales",
  );

/** The locale that a table declares, as the setting `locales` maps it, or else that of its path. */
const localeOf = (
  { reading }: LocatedFile,
  table: UnitTable,
  { locales = {} }: Settings,
): string | undefined => {
  if (!table.locale) return table.isSource ? undefined : reading.locale;
  // `sr-CS` is spelled `sr-RS` by now, and a file that is really in `sr-RS` has that in its path.
  if (table.locale === reading.locale) return table.locale;
  const stated = Object.entries(locales).find(([name]) => canonical(name) === table.locale);
  return stated ? canonical(stated[1]) : table.locale;
};

const localeMismatches = (places: SheetPlace[], settings: Settings): Problem[] => {
  const written = places.filter(({ table }) => !table.isImplied);
  return [...groupBy(written, ({ file }) => file)].flatMap(([file, [place, second]]) => {
    const declared = place.table.locale && localeOf(file, place.table, settings);
    if (!declared || second || (declared === place.locale && !isMismatched(place))) return [];
    const outcome =
      declared === place.locale ? "that" : `${place.locale}, because another file is in ${declared}`;
    const message = `its path says ${file.reading.locale}, but its content says ${declared}, and it is read as ${outcome}`;
    return createProblem("locale-mismatch", { file: file.path, line: 1 }, message);
  });
};

/** Gives each table its locale and channel. `isAlone` is for one file that is read without its project. */
export const placeTables = (files: LocatedFile[], settings: Settings, isAlone: boolean): Placement => {
  const all = files.flatMap((file) =>
    (file.document?.tables ?? []).map((table): SheetPlace => ({
      file,
      table,
      locale: localeOf(file, table, settings),
      channel: channelOf(file, table),
    })),
  );
  const aliases = unifyChannels(all, settings);
  const translated = new Set(all.filter(({ locale }) => locale).map(({ channel }) => channel));
  const located = all.filter((place) => place.locale || isAlone || isLikelySource(place, translated));

  const sourceLocale = canonical(
    settings.sourceLocale ?? declaredSourceLocale(files) ?? guessSourceLocale(located),
  );
  for (const place of located) {
    if (!isAlone || isDeclaredSource(place)) place.locale ??= sourceLocale;
  }
  placeCopiesByPath(located);
  joinRailsChannels(located, aliases, sourceLocale);
  const places = joinDistantSources(located, aliases, sourceLocale);

  const [channel, ...otherChannels] = new Set(places.map((place) => place.channel));
  if (channel && channel !== "default" && !otherChannels.length) aliases.set("default", channel);

  const unplaced = new Set(all.filter(({ locale }) => !locale && !isAlone).map(({ file }) => file.path));
  const problems = [...[...unplaced].map(unplacedProblem), ...localeMismatches(places, settings)];
  return { places: inPrecedence(places, sourceLocale), sourceLocale, aliases, problems };
};
