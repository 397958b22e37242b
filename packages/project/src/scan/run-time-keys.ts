// A call such as `t(label)` may take its key from a table in the project, or from data that no file has. This tells
// the channels for which the second is likely, so that their keys are never called unused.
import { createSource } from "@verbind/formats/internal";
import type { Project } from "../model/project.ts";
import { indexBy } from "../support/maps.ts";
import type { KeyRef } from "../support/refs.ts";
import type { Scan } from "./scan.ts";
import { isRunTimeKey, type Usage } from "./usage.ts";

/** A call of whose key nothing is known. Its `key` is the code that gives the key. */
export type RunTimeKey = Pick<Usage, "file" | "line" | "key" | "channel" | "namesChannel">;

/** A channel whose keys seem to come from data. */
export interface DataChannel {
  channel: string;
  /** How many of its keys no file names or builds. */
  count: number;
  /** A call that may ask for any of them. */
  call: RunTimeKey;
}

/** Each call once, although it has a usage for each channel that it looks in. */
export const oncePerCall = <Call extends RunTimeKey>(calls: Call[]): Call[] =>
  [
    ...new Map(calls.toReversed().map((call) => [`${call.file}:${call.line}:${call.key}`, call])).values(),
  ].toReversed();

/** The calls whose key is known only at run time, and does not begin with a known text. */
export const unresolvedCalls = ({ usages }: Scan): Usage[] =>
  oncePerCall(usages.filter(({ kind }) => kind === "unresolved"));

/** `t(code)` or `$t(error.code, { ns: "errors" })`, in a language that the scan does not parse. */
const CALL_IN_TEXT =
  /(?<![\w$])(?:\$?t|\$_)\(\s*([a-zA-Z_$][\w$.]*)\s*(?:\)|,(?:[^()]{0,200}?\bns:\s*\[?\s*["']([^"']+)["'])?)/g;

const callsInText = (file: string, text: string): RunTimeKey[] => {
  const matches = [...text.matchAll(CALL_IN_TEXT)];
  if (!matches.length) return [];
  const { lineAt } = createSource(Buffer.from(text));
  return matches.map(({ index, 1: key = "", 2: channel }) => ({
    file,
    line: lineAt(index),
    key,
    channel,
    namesChannel: channel !== undefined,
  }));
};

/** Prose only quotes calls. */
const PROSE = /\.(md|markdown|txt|rst)$/i;

/** The calls with run-time keys in the scanned code, and in the other text files. */
export const runTimeKeysOf = (scan: Scan, texts: Map<string, string>): RunTimeKey[] => {
  const parsed = scan.usages.filter(isRunTimeKey);
  // The scan takes `i18n.t(key, { ns })` for Verbind's call, unless the config names i18next.
  const misread = new Set(
    parsed.flatMap((call) => (call.values?.includes("ns") && !call.namesChannel ? call.file : [])),
  );
  return [
    ...parsed,
    ...[...misread].flatMap((file) =>
      callsInText(file, scan.sources.get(file)!.text).filter(({ namesChannel }) => namesChannel),
    ),
    ...[...texts].flatMap(([file, text]) => (PROSE.test(file) ? [] : callsInText(file, text))),
  ];
};

/** The channel that a call asks, if the project has it. */
const channelAsked = ({ channels, aliases }: Project, { channel }: RunTimeKey): string | undefined => {
  const name = channel === undefined ? undefined : (aliases.get(channel) ?? channel);
  return channels.find((other) => other === name);
};

/** Whether a call may ask for a key of a channel. One for a channel that does not exist may mean any. */
export const mayBeIn = (project: Project, call: RunTimeKey, channel: string): boolean =>
  (channelAsked(project, call) ?? channel) === channel;

/** What is known of the keys that the scan has found no call for. */
interface KeyEvidence {
  calls: RunTimeKey[];
  uncalled: KeyRef[];
  /** Those of them that no file names or builds. */
  unreached: KeyRef[];
}

/**
 * Finds the channels whose keys seem to come from data: a call with a run-time key names the channel, or such a call
 * may be in the channel and no file names most of its keys.
 */
export const dataChannelsOf = (project: Project, scan: Scan, evidence: KeyEvidence): DataChannel[] => {
  const { calls, uncalled, unreached } = evidence;
  if (!calls.length || !unreached.length) return [];
  // A key such as `car` is found in any large project by chance, so it counts as named only between quotes.
  const quoted = scan.quoted();
  const words = uncalled.filter(({ key }) => /^\p{L}+$/u.test(key) && !quoted.has(key));
  const unnamed = indexBy([...new Set([...unreached, ...words])], ({ channel }) => [channel]);

  return [...indexBy(unreached, ({ channel }) => [channel])].flatMap(([channel, { length: count }]) => {
    const size = Object.keys(project.catalogOf(project.sourceLocale, channel)?.messages ?? {}).length;
    const isMostlyUnnamed = unnamed.get(channel)!.length > size / 2;
    const possible = calls.filter((call) => mayBeIn(project, call, channel));
    const bound = possible.filter((call) => channelAsked(project, call));
    const naming = bound.find(({ namesChannel }) => namesChannel);
    const call = naming ?? (isMostlyUnnamed ? (bound[0] ?? possible[0]) : undefined);
    return call ? { channel, count, call } : [];
  });
};
