import { keyId } from "@verbind/core/internal";
import { isReferenced, type Project } from "../model/project.ts";
import type { KeyRef } from "../support/refs.ts";
import type { KeyUse } from "./match.ts";
import { keyReach, type SearchedFile, searchedFilesOf } from "./reach/reach.ts";
import { type DataChannel, dataChannelsOf, type RunTimeKey, runTimeKeysOf } from "./run-time-keys.ts";
import type { Scan } from "./scan.ts";
import { readTextFiles, type ScanFailure } from "./text-files.ts";

/** The keys that nothing uses. */
export interface UnusedKeys {
  /** Absent if no code uses any key, and so nothing can be said. */
  unused: KeyRef[] | undefined;
  /** The files that could not be searched, and may use any of those keys. */
  unread: ScanFailure[];
  /** The calls that may ask for one of those keys after all, if it comes from outside the project. */
  runTimeKeys: RunTimeKey[];
  /** The channels whose keys seem to come from data, so that none of them is called unused. */
  dataChannels: DataChannel[];
}

/** `$t(kind.{{name}})` in i18next, and `@:kind.{name}` or `@.upper:{'kind'}` in vue-i18n. */
const REFERENCE = /\$t\(\s*([^,)]+)|@(?:\.\w+)?:(?:\{'([^']+)|\(?([^\s)]+))/g;

/** The references in messages, as calls. A reader cannot follow one whose key is built, or whose message is invalid. */
const referencesAsCode = ({ assembly }: Project): SearchedFile => {
  const calls = new Set<string>();
  for (const { table } of assembly.sheets) {
    for (const { text } of table.units) {
      if (typeof text !== "string" || !/\$t\(|@/.test(text)) continue;
      for (const [, nested, quoted, linked] of text.matchAll(REFERENCE))
        calls.add(`t("${nested ?? quoted ?? linked}")`);
    }
  }
  return { text: [...calls].join("\n") };
};

/** The source's keys for which the scan has found no call, and to which no message refers. */
export const uncalledKeys = (project: Project, { places }: KeyUse): KeyRef[] =>
  project.channels.flatMap((channel) =>
    Object.keys(project.catalogOf(project.sourceLocale, channel)?.messages ?? {})
      .filter((key) => !places.get(channel)?.has(key) && !isReferenced(project, channel, key))
      .map((key) => ({ channel, key })),
  );

/** Finds the keys that no text file of the project names or can build, and to which no message refers. */
export const findUnused = async (project: Project, scan: Scan, use: KeyUse): Promise<UnusedKeys> => {
  const nothing = { unread: [], runTimeKeys: [], dataChannels: [] };
  if (scan.usages.every(({ kind }) => kind === "guess" || kind === "unresolved-guess"))
    return { ...nothing, unused: undefined };
  const uncalled = uncalledKeys(project, use);
  if (!uncalled.length) return { ...nothing, unused: [] };

  const { texts, unread } = await readTextFiles(project, [
    ...scan.sources.keys(),
    ...scan.failures.map(({ file }) => file),
  ]);
  const reached = keyReach(project)([
    ...searchedFilesOf(scan).values(),
    ...[...texts.values()].map((text) => ({ text })),
    referencesAsCode(project),
  ]);
  const ids = new Set(reached.map(({ channel, key }) => keyId(channel, key)));
  const unreached = uncalled.filter(({ channel, key }) => !ids.has(keyId(channel, key)));

  const calls = runTimeKeysOf(scan, texts);
  const dataChannels = dataChannelsOf(project, scan, { calls, uncalled, unreached });
  const unused = unreached.filter(({ channel }) => !dataChannels.some((kept) => kept.channel === channel));
  return { unused, unread, runTimeKeys: calls, dataChannels };
};
