import { faultOf, keyId, own, printMessage } from "@verbind/core/internal";
import { type Problem, readJson, type Syntax } from "@verbind/formats";
import { waiverFor } from "../config/waivers.ts";
import { assertReadable, type Project } from "../model/project.ts";
import { sourceSheetsOf } from "../model/stale.ts";
import { channelsOf, matchUsages } from "../scan/match.ts";
import { scanCode } from "../scan/scan.ts";
import { findUnused, uncalledKeys } from "../scan/unused.ts";
import type { Usage } from "../scan/usage.ts";
import { type KeyStatus, readStatus, writeStatus } from "../status/file.ts";
import { ProjectError } from "../support/error.ts";
import type { KeyRef } from "../support/refs.ts";
import { planEdits, type ProjectEdit } from "../write/edits.ts";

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
  const message = firstMessage(usage, (project.catalogOf(locale, channel) ?? catalogs[0])?.syntax);
  return { locale, channel, key, message };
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

/** Adds the keys that the code uses to the source locale, and marks or deletes those that it does not. */
export const extract = async (
  project: Project,
  { prune, places: wantsPlaces, dryRun }: ExtractOptions = {},
): Promise<Extraction> => {
  const { sourceLocale, aliases, locales, channels } = project;
  assertReadable(project);
  const [scan, status] = [await scanCode(project), await readStatus(project)];
  const [failure] = scan.failures;
  if (prune && failure)
    throw new ProjectError(
      `${failure.file}:${failure.line} does not parse and may use any key, so nothing is changed: ${failure.message}`,
      { exitCode: 1 },
    );
  const use = matchUsages(project, scan);
  const search = await findUnused(project, scan, use);
  const [unread] = search.unread;
  if (prune && unread)
    throw new ProjectError(
      `${unread.file} may use any key, so nothing is changed: ${unread.message}. List it under "code.exclude" if it uses none.`,
      { exitCode: 1 },
    );
  const isWaived = waiverFor(project.config);

  const missing = new Map<string, MissingKey>();
  for (const usage of use.unknown.filter(
    (other) => !isWaived({ ...other, code: "unknown-key", channel: other.channel ?? "default" }),
  )) {
    const channel = aliases.get(usage.channel ?? "default") ?? usage.channel ?? "default";
    const id = keyId(channel, usage.key);
    const entry = missing.get(id) ?? { channel, key: usage.key, usages: [] };
    entry.usages.push(usage);
    missing.set(id, entry);
  }
  // A second channel would take the default one's name from a project's only channel.
  const odd =
    aliases.has("default") && [...missing.values()].find(({ channel }) => !channels.includes(channel));
  if (odd)
    throw new ProjectError(
      `The code uses the new channel "${odd.channel}". Set "defaultChannel" to "${aliases.get("default")}" first, so that it stays the default one.`,
    );

  const isNotWaived = (name: KeyRef): boolean =>
    !isWaived({
      ...name,
      ...project.catalogOf(sourceLocale, name.channel)!.entries[name.key],
      code: "unused-key",
      locale: sourceLocale,
    });
  const unused = (search.unused ?? []).filter(isNotWaived);
  // A key that the code asks for in the wrong channel would be added there, without its translations.
  const dynamic = scan.usages.filter(({ kind }) => kind === "prefix" || kind === "unresolved");
  const mayBeCalled = ({ channel, key }: KeyRef): boolean =>
    dynamic.some(
      (usage) =>
        channelsOf(project, usage).includes(channel) &&
        (usage.kind === "unresolved" || key.startsWith(usage.key)),
    );
  const uncalled = missing.size ? uncalledKeys(project, use).filter(isNotWaived) : [];
  const unusedIds = new Map(
    uncalled
      .filter((name) => !mayBeCalled(name))
      .flatMap((name): [string, KeyRef][] => [
        [name.key, name],
        [`${name.channel}:${name.key}`, name],
      ]),
  );
  const stray = [...missing.values()].find(({ key }) => unusedIds.has(key));
  if (stray) {
    const [{ file, line }, { channel }] = [stray.usages[0]!, unusedIds.get(stray.key)!];
    throw new ProjectError(
      `${file}:${line} asks for "${stray.key}" in the channel "${stray.channel}", and it is unused in "${channel}", so nothing is changed. Name that channel in the code, or set "defaultChannel" in the config.`,
      { exitCode: 1 },
    );
  }
  const growing = new Set([...missing.values()].map(({ channel }) => channel));
  const doomed = new Set(prune ? unused.map(({ channel, key }) => keyId(channel, key)) : []);
  const edits: ProjectEdit[] = [
    ...[...growing]
      .flatMap((channel) => templateStart(project, channel))
      .filter(({ channel, key }) => !doomed.has(keyId(channel, key))),
    ...[...missing.values()].map((name) => quotedEdit(project, name) ?? newEdit(project, name)),
    ...(prune ? unused : []).flatMap((name) =>
      locales.map((locale) => ({ ...name, locale, message: undefined })),
    ),
  ];
  const { problems, write } = await planEdits(project, edits);
  if (!dryRun) await write();
  const refused = new Set<string>();
  for (const { severity, channel, key } of problems) {
    if (severity === "error" && channel !== undefined && key !== undefined) refused.add(keyId(channel, key));
  }
  const isDone = ({ channel, key }: KeyRef): boolean => !refused.has(keyId(channel, key));
  const added = [...missing.values()].filter(isDone);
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
  if (!dryRun && search.unused) await writeStatus(project, { ...status, keys });
  return {
    added,
    unused: kept,
    pruned: prune ? unused.filter(isDone) : [],
    unresolved: scan.usages.filter(({ kind }) => kind === "unresolved"),
    problems,
    hasCode: !!search.unused,
  };
};
