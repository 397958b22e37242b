import { matchLocale } from "@verbind/core";
import { canonical } from "@verbind/core/internal";
import type { PathReading } from "../locate/paths.ts";
import type { Problem, Settings } from "../model/types.ts";
import type { UnitTable } from "../model/units.ts";
import { type ParsedFile, parseFile } from "./parse-file.ts";

/** A file, with what its path says. */
export interface LocatedFile extends ParsedFile {
  reading: PathReading;
  /** The channel of the folder that it is in, where a project has several. */
  rootChannel?: string | undefined;
}

/** The file as it would be with other bytes. Without any, or with its own, it is not read again. */
export const withBytes = (file: LocatedFile, bytes = file.bytes): LocatedFile =>
  bytes === file.bytes
    ? file
    : { ...file, ...parseFile(file.path, bytes, file.container, file.reading.locale) };

/** A table in its place. */
export interface Placed {
  file: LocatedFile;
  table: UnitTable;
  /** Absent only for a file that is read on its own. */
  locale: string | undefined;
  channel: string;
}

export interface Placement {
  placed: Placed[];
  sourceLocale: string;
  /** Other names of channels. */
  aliases: Map<string, string>;
  problems: Problem[];
}

const channelOf = ({ reading, rootChannel }: LocatedFile, table: UnitTable): string =>
  [rootChannel, reading.channel, table.channel].filter((name) => name && name !== "default").join("/") ||
  "default";

/** English if there is any, or text that names no locale; else the locale with the most text. */
const guessSource = (placed: Placed[]): string => {
  const sizes = new Map<string, number>();
  for (const { locale, table } of placed)
    if (locale) sizes.set(locale, (sizes.get(locale) ?? 0) + table.units.length);
  if (placed.some(({ locale }) => !locale)) return "en";
  return matchLocale("en", [...sizes.keys()]) ?? [...sizes].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "en";
};

/** Gives each table its locale and channel. `isAlone` is for one file that is read without its project. */
export const placeTables = (files: LocatedFile[], settings: Settings, isAlone = false): Placement => {
  const aliases = new Map<string, string>();
  const spellings = new Map<string, string>();
  const { defaultChannel } = settings;
  if (defaultChannel) spellings.set(defaultChannel.toLowerCase(), "default");
  /** Names that differ only in case are one channel, which answers to each. */
  const unify = (name: string): string => {
    const channel = spellings.get(name.toLowerCase()) ?? name;
    spellings.set(name.toLowerCase(), channel);
    if (channel !== name) aliases.set(name, channel);
    return channel;
  };

  const all = files.flatMap((file) =>
    (file.document?.tables ?? []).map((table): Placed => ({
      file,
      table,
      locale: table.locale ?? (table.isSource ? undefined : file.reading.locale),
      channel: unify(channelOf(file, table)),
    })),
  );
  const translated = new Set(all.flatMap(({ locale, channel }) => (locale ? channel : [])));
  const isSource = ({ file, table, channel }: Placed): boolean =>
    !!(
      table.isSource ||
      file.reading.isSource ||
      (file.document!.isNeutral && !channel.startsWith("values-"))
    ) ||
    channel === "default" ||
    translated.has(channel);

  const placed = all.filter((item) => item.locale || isAlone || isSource(item));
  const declared = files.find(({ document }) => document?.sourceLocale)?.document!.sourceLocale;
  const sourceLocale = canonical(settings.sourceLocale ?? declared ?? guessSource(placed));
  for (const item of placed)
    if (!isAlone || item.table.isSource || item.file.reading.isSource) item.locale ??= sourceLocale;

  const unplaced = new Set(all.filter((item) => !item.locale && !isAlone).map(({ file }) => file.path));
  const problems = [...unplaced].map((file): Problem => ({
    code: "unplaced-file",
    severity: "error",
    file,
    message:
      "neither its path nor its content names a locale, and it has no translations beside it; name it as in name.de.json or de/name.json",
  }));

  for (const { path, reading, document } of files) {
    const [said, other] = (document?.tables ?? []).flatMap(({ locale, isImplied }) =>
      isImplied ? [] : [locale],
    );
    if (said && !other && reading.locale && !matchLocale(said, [reading.locale])) {
      const message = `its path says ${reading.locale}, but its content says ${said}, and it is read as that`;
      problems.push({ code: "locale-mismatch", severity: "warning", file: path, line: 1, message });
    }
  }

  const channels = new Set(placed.map(({ channel }) => channel));
  if (channels.size === 1 && !channels.has("default")) aliases.set("default", [...channels][0]!);
  return { placed, sourceLocale, aliases, problems };
};
