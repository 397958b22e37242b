import { distinct, faultOf, keyId, own, printMessage } from "@verbind/core/internal";
import { type Problem, readJson, type Syntax } from "@verbind/formats";
import { waiverFor } from "../config/waivers.ts";
import { assertReadable, type Project } from "../model/project.ts";
import { sourceSheetsOf } from "../model/stale.ts";
import { channelsOf, type KeyUse, matchUsages } from "../scan/match.ts";
import {
  type DataChannel,
  mayBeIn,
  oncePerCall,
  type RunTimeKey,
  unresolvedCalls,
} from "../scan/run-time-keys.ts";
import { type Scan, scanCode } from "../scan/scan.ts";
import { findUnused, uncalledKeys, type UnusedKeys } from "../scan/unused.ts";
import type { Usage } from "../scan/usage.ts";
import { type KeyStatus, readStatus } from "../status/file.ts";
import { ProjectError } from "../support/error.ts";
import type { KeyRef } from "../support/refs.ts";
import { planWholeKeys, type ProjectEdit, refusedKeys } from "../write/edits.ts";
import { statusWrite } from "../write/status-write.ts";

/** The options of `verbind extract`. */
export interface ExtractOptions {
  /** Deletes the unused keys, in all locales. */
  prune?: boolean | undefined;
  /** Records where each key is used. Once that has been done, it is kept up to date. */
  places?: boolean | undefined;
  dryRun?: boolean | undefined;
}

/** What `verbind extract` has found and changed. */
export interface Extraction {
  added: KeyRef[];
  unused: KeyRef[];
  pruned: KeyRef[];
  unresolved: Usage[];
  /** The channels in which no key counts as unused, because their keys seem to come from data. */
  dataChannels: DataChannel[];
  /** The calls with run-time keys that may have asked for a pruned key, if that came from outside the project. */
  endangered: RunTimeKey[];
  problems: Problem[];
  hasCode: boolean;
}

/** The text that the page has, or else the key, which may be a sentence in the files' own syntax. */
const firstMessage = ({ key, text }: Usage, syntax: Syntax = "icu"): string => {
  const message = text
    ? undefined
    : readJson(JSON.stringify({ key }), { syntax }).catalogs[0]!.messages["key"];
  return message && !faultOf(message) ? message : printMessage([text || key]);
};

/** A key that the source lacks, and the calls that ask for it. */
interface MissingKey extends KeyRef {
  usages: Usage[];
}

const newEdit = (project: Project, { channel, key, usages }: MissingKey): ProjectEdit => {
  const { sourceLocale: locale, catalogs } = project;
  const usage = usages.find(({ text }) => text) ?? usages[0]!;
  const { defaultMessage } = usages.find((other) => other.defaultMessage) ?? {};
  const syntax = (project.catalogOf(locale, channel) ?? catalogs[0])?.syntax;
  return { locale, channel, key, message: defaultMessage ?? firstMessage(usage, syntax) };
};

/** The edit that gives the source a text which so far only a translation's file quotes, if one does. */
const quotedEdit = (project: Project, { channel, key }: KeyRef): ProjectEdit | undefined => {
  const { sourceLocale: locale } = project;
  const { messages, entries } = project.catalogOf(locale, channel) ?? {};
  const message: string | undefined = own(messages, key);
  if (!message) return undefined;
  const { notes, spelling } = own(entries, key);
  return { locale, channel, key, message, entry: { notes, spelling } };
};

/** A channel's first template must have all its keys, because `msgmerge` drops the translations of any others. */
const templateStart = (project: Project, channel: string): ProjectEdit[] => {
  if (sourceSheetsOf(project, channel).templates.length) return [];
  const keys = Object.keys(project.catalogOf(project.sourceLocale, channel)?.messages ?? {});
  return keys.flatMap((key) => quotedEdit(project, { channel, key }) ?? []);
};

/** A file that was not searched may use any key. */
const assertSearched = ({ failures: [failure] }: Scan, { unread: [unread] }: UnusedKeys): void => {
  if (failure)
    throw new ProjectError(
      `${failure.file}:${failure.line} does not parse and may use any key, so nothing is changed: ${failure.message}. Fix it, or list it under "code.exclude", and its text is still searched for keys.`,
      { exitCode: 1 },
    );
  if (unread)
    throw new ProjectError(
      `${unread.file} may use any key, so nothing is changed: ${unread.message}. List it under "code.exclude" if it uses none.`,
      { exitCode: 1 },
    );
};

/** Calls that show different default texts work as they are, and one message would change some of them. */
const hasRivalDefaults = (usages: Usage[]): boolean => {
  const defaults = distinct(usages.map(({ defaultMessage }) => defaultMessage));
  return defaults.length > 1 && !defaults.includes(undefined);
};

const missingKeys = ({ config, aliases }: Project, { unknown }: KeyUse): MissingKey[] => {
  const isWaived = waiverFor(config);
  const missing = new Map<string, MissingKey>();
  for (const usage of unknown) {
    const { key, channel: name = "default" } = usage;
    if (isWaived({ ...usage, code: "unknown-key", channel: name })) continue;
    const channel = aliases.get(name) ?? name;
    const entry = missing.get(keyId(channel, key)) ?? { channel, key, usages: [] };
    entry.usages.push(usage);
    missing.set(keyId(channel, key), entry);
  }
  return [...missing.values()].filter(({ usages }) => !hasRivalDefaults(usages));
};

/** The keys for which the config does not waive `unused-key`. */
const withoutWaived = (project: Project, keys: KeyRef[]): KeyRef[] => {
  const { config, sourceLocale: locale } = project;
  const isWaived = waiverFor(config);
  return keys.filter((ref) => {
    const entry = project.catalogOf(locale, ref.channel)!.entries[ref.key];
    return !isWaived({ ...ref, ...entry, code: "unused-key", locale });
  });
};

/** A project's only channel is also the default one, and would stop being that beside a second channel. */
const assertKeepsDefault = ({ aliases, channels }: Project, missing: MissingKey[]): void => {
  const inNewChannel = missing.find(({ channel }) => !channels.includes(channel));
  if (inNewChannel && aliases.has("default"))
    throw new ProjectError(
      `The code uses the new channel "${inNewChannel.channel}". Set "defaultChannel" to "${aliases.get("default")}" first, so that it stays the default one.`,
    );
};

/** A key that the code asks for in the wrong channel would be added there, without its translations. */
const assertRightChannels = (project: Project, scan: Scan, use: KeyUse, missing: MissingKey[]): void => {
  if (!missing.length) return;
  const dynamic = scan.usages.filter(({ kind }) => kind === "prefix" || kind === "unresolved");
  const mayBeCalled = ({ channel, key }: KeyRef): boolean =>
    dynamic.some(
      (usage) =>
        channelsOf(project, usage).includes(channel) &&
        (usage.kind === "unresolved" || key.startsWith(usage.key)),
    );
  const unusedIn = new Map<string, string>();
  for (const ref of withoutWaived(project, uncalledKeys(project, use))) {
    if (mayBeCalled(ref)) continue;
    unusedIn.set(ref.key, ref.channel);
    unusedIn.set(`${ref.channel}:${ref.key}`, ref.channel);
  }
  const stray = missing.find(({ key }) => unusedIn.has(key));
  if (!stray) return;
  const { file, line } = stray.usages[0]!;
  throw new ProjectError(
    `${file}:${line} asks for "${stray.key}" in the channel "${stray.channel}", and it is unused in "${unusedIn.get(stray.key)}", so nothing is changed. Name that channel in the code, or set "defaultChannel" in the config.`,
    { exitCode: 1 },
  );
};

const endangeredCalls = (project: Project, { runTimeKeys }: UnusedKeys, pruned: KeyRef[]): RunTimeKey[] => {
  const channels = distinct(pruned.map(({ channel }) => channel));
  return oncePerCall(
    runTimeKeys.filter((call) => channels.some((channel) => mayBeIn(project, call, channel))),
  );
};

/** Adds the keys that the code uses to the source locale, and marks or deletes those that it does not. */
export const extract = async (
  project: Project,
  { prune, places: wantsPlaces, dryRun }: ExtractOptions = {},
): Promise<Extraction> => {
  const { locales } = project;
  assertReadable(project);
  const scan = await scanCode(project);
  const status = await readStatus(project);
  const use = matchUsages(project, scan);
  const search = await findUnused(project, scan, use);
  if (prune) assertSearched(scan, search);

  const missing = missingKeys(project, use);
  assertKeepsDefault(project, missing);
  assertRightChannels(project, scan, use, missing);
  const unused = withoutWaived(project, search.unused ?? []);

  const growing = new Set(missing.map(({ channel }) => channel));
  const doomed = new Set(prune ? unused.map(({ channel, key }) => keyId(channel, key)) : []);
  const edits: ProjectEdit[] = [
    // With the source last, a run that is killed leaves the key for the next run to find.
    ...locales
      .toReversed()
      .flatMap((locale) => (prune ? unused : []).map((name) => ({ ...name, locale, message: undefined }))),
    ...[...growing]
      .flatMap((channel) => templateStart(project, channel))
      .filter(({ channel, key }) => !doomed.has(keyId(channel, key))),
    ...missing.map((name) => quotedEdit(project, name) ?? newEdit(project, name)),
  ];
  const { problems, write } = await planWholeKeys(project, edits);
  const refused = refusedKeys(problems);
  const isDone = ({ channel, key }: KeyRef): boolean => !refused.has(keyId(channel, key));
  const added = missing.filter(isDone);
  const kept = unused.filter((name) => !prune || !isDone(name));

  const used = [
    ...[...use.places].flatMap(([channel, byKey]) =>
      [...byKey].map(([key, usages]) => ({ channel, key, usages })),
    ),
    ...added,
  ];
  const located = wantsPlaces || status.keys.some(({ places }) => places) ? used : [];
  const keys = [
    ...kept.map(({ channel, key }): KeyStatus => ({ channel, key, unused: true })),
    ...located.map(({ channel, key, usages }): KeyStatus => ({
      channel,
      key,
      places: [...new Set(usages.map(({ file, line }) => `${file}:${line}`))],
    })),
  ];
  if (!dryRun) await write(search.unused ? [statusWrite(project, { ...status, keys })] : []);
  const pruned = prune ? unused.filter(isDone) : [];
  return {
    added,
    unused: kept,
    pruned,
    unresolved: unresolvedCalls(scan),
    dataChannels: search.dataChannels,
    endangered: endangeredCalls(project, search, pruned),
    problems,
    hasCode: !!search.unused,
  };
};
