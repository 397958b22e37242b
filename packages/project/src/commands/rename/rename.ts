import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { own } from "@verbind/core/internal";
import { createSource } from "@verbind/formats/internal";
import { assertReadable, type Project } from "../../model/project.ts";
import { channelsNamed } from "../../model/select.ts";
import { scanCode } from "../../scan/scan.ts";
import { readStatus, type StatusFile, statusPath } from "../../status/file.ts";
import { recordOrigins } from "../../status/origins.ts";
import { assertWritable, writeAtomically } from "../../support/disk.ts";
import { ProjectError } from "../../support/error.ts";
import { nearest } from "../../support/nearest.ts";
import type { KeyRef } from "../../support/refs.ts";
import { statusWrite } from "../../write/status-write.ts";
import { isOwnSource, planMove } from "./catalogs.ts";
import { type CodeChanges, moveInCode } from "./code.ts";
import type { KeyMove } from "./move.ts";

/** The options of `verbind rename`. */
export interface RenameOptions {
  /** Patterns. By default, all channels that have the key. */
  channel?: string[] | undefined;
  dryRun?: boolean | undefined;
}

/** What renaming a key changes in the catalogs and the code. */
export interface Renaming extends CodeChanges {
  catalogs: string[];
  /** The key was the source text too. */
  isReworded: boolean;
}

/** The end of the sentence which says that a key is unknown. */
const hintFor = (key: string, keys: string[]): string => {
  if (keys.some((other) => other.startsWith(`${key}.`)))
    return "; it is a group of keys, which are renamed one by one.";
  if (key.includes(":") && keys.includes(key.replace(/^[^:]+:/, "")))
    return "; a channel is named with --channel.";
  if (!keys.length || keys.includes(key)) return ".";
  const guess = nearest(key, keys, Math.ceil(key.length / 4));
  return guess ? `; did you mean ${JSON.stringify(guess)}?` : ".";
};

const unknownKey = ({ catalogs, sourceLocale }: Project, key: string, patterns?: string[]): ProjectError => {
  const keys = catalogs.flatMap(({ locale, messages }) =>
    locale === sourceLocale ? Object.keys(messages) : [],
  );
  return new ProjectError(
    `No catalog${patterns ? ` of ${patterns.join(", ")}` : ""} has the key ${JSON.stringify(key)}${hintFor(key, keys)}`,
    { exitCode: 1 },
  );
};

/** A source that has only the new key has been renamed already, and then the others may have it too. */
const assertFree = (project: Project, { from, to, channels }: KeyMove): void => {
  for (const { channel, items, file } of project.assembly.sheets.filter((sheet) =>
    channels.includes(sheet.channel),
  )) {
    const isBegun = !own(project.catalogOf(project.sourceLocale, channel)?.entries, from);
    const { isNested, lists } = file.document!.habits?.() ?? {};
    if (items.has(from) && lists?.has(from.replace(/\.\d+$/, "")))
      throw new ProjectError(
        `${file.path} has ${JSON.stringify(from)} as an item of a list, which has no name of its own.`,
        { exitCode: 1 },
      );
    const taken = [...items.values()].find(
      ({ key }) =>
        key !== from && (key === to || (isNested && (key.startsWith(`${to}.`) || to.startsWith(`${key}.`)))),
    );
    if (taken && (items.has(from) || !isBegun))
      throw new ProjectError(
        `${file.path}:${taken.units[0]!.line} has the key ${JSON.stringify(taken.key)} already, so nothing is changed.`,
        { exitCode: 1 },
      );
  }
};

const moveInStatus = (status: StatusFile, { from, to, channels }: KeyMove): StatusFile => {
  const moved = <Item extends KeyRef>(records: Item[]): Item[] =>
    records.map((record) =>
      record.key === from && channels.includes(record.channel) ? { ...record, key: to } : record,
    );
  const { keys, sources, translations } = status;
  return {
    ...status,
    keys: moved(keys),
    sources: sources && moved(sources),
    translations:
      translations &&
      Object.fromEntries(Object.entries(translations).map(([locale, records]) => [locale, moved(records)])),
  };
};

/** Gives a key another name in all catalogs, in the status file, and where code spells it out. */
export const renameKey = async (
  project: Project,
  from: string,
  to: string,
  { channel: patterns, dryRun }: RenameOptions = {},
): Promise<Renaming> => {
  if (!to.trim() || to === from)
    throw new ProjectError(to === from ? "The two keys are the same." : "The new key is empty.");
  assertReadable(project);
  const { catalogs, config } = project;
  const having = (key: string): string[] =>
    channelsNamed(project, patterns).filter((channel) =>
      catalogs.some((catalog) => catalog.channel === channel && own(catalog.entries, key)),
    );
  const holders = having(from);
  const move = { from, to, channels: holders[0] ? holders : having(to) };
  assertFree(project, move);
  const plan = await planMove(project, move);
  const scan = await scanCode(project);
  const code = moveInCode(project, scan, move);
  const stored = await readStatus(project);
  const isRecorded = JSON.stringify(moveInStatus(stored, move)) !== JSON.stringify(stored);
  if (!move.channels.length || (!plan.contents.size && !code.files.size && !isRecorded))
    throw unknownKey(project, from, patterns);

  const isReworded = move.channels.some((channel) => isOwnSource(project, channel, from));
  if (!dryRun) {
    for (const file of code.files.keys()) {
      const now = await readFile(join(config.root, file)).then(createSource, () => undefined);
      if (now?.text !== scan.sources.get(file)!.text)
        throw new ProjectError(`${file} has just changed, so nothing is renamed. Try again.`, {
          exitCode: 1,
        });
    }
    await assertWritable([...code.files.keys()].map((file) => join(config.root, file)));
    if (isRecorded || isReworded) await assertWritable([statusPath(project)]);
    const status = moveInStatus(isReworded ? recordOrigins(project, stored) : stored, move);
    const codeWrites = [...code.files].map(([file, { bytes }]) => {
      const path = join(config.root, file);
      return { path, write: () => writeAtomically(path, bytes) };
    });
    await plan.write([statusWrite(project, status), ...codeWrites]);
  }
  return { ...code, isReworded, catalogs: [...plan.contents.keys()].map(({ path }) => path) };
};
