import { own } from "@verbind/core/internal";
import { isReferenced, type Project } from "../model/project.ts";
import { appendTo } from "../support/maps.ts";
import type { KeyRef } from "../support/refs.ts";
import type { Scan } from "./scan.ts";
import type { Usage } from "./usage.ts";

/** How the keys in the code and those in the catalogs relate. */
export interface KeyUse {
  /** The uses of each key, by channel. */
  places: Map<string, Map<string, Usage[]>>;
  /** Uses of keys that no catalog has. */
  unknown: Usage[];
  /** Absent if no code uses any key, and so nothing can be said. */
  unused: KeyRef[] | undefined;
}

/** Matches the usages that a scan has found with the project's keys. */
export const matchUsages = (project: Project, { usages, failures, quoted }: Scan): KeyUse => {
  const { channels, aliases, locales, sourceLocale } = project;
  const channelsOf = ({ channel }: Usage): string[] =>
    channel === undefined ? channels : [aliases.get(channel) ?? channel];
  const has = (channel: string, key: string): boolean =>
    locales.some((locale) => own(project.catalogOf(locale, channel)?.messages, key) !== undefined) ||
    !!own(project.catalogOf(sourceLocale, channel)?.entries, key);
  const places = new Map(channels.map((channel) => [channel, new Map<string, Usage[]>()]));
  const unknown: Usage[] = [];
  for (const usage of usages.filter(({ kind }) => kind === "key" || kind === "guess")) {
    const found = channelsOf(usage).filter((channel) => has(channel, usage.key));
    for (const channel of found) appendTo(places.get(channel)!, usage.key, usage);
    if (!found.length && usage.kind === "key") unknown.push(usage);
  }
  if (usages.every(({ kind }) => kind === "guess")) return { places, unknown, unused: undefined };

  let mentioned: Set<string> | undefined;
  const isMentioned = (key: string): boolean => {
    mentioned ??= quoted();
    return mentioned.has(key);
  };
  const unused = channels.flatMap((channel) => {
    const vague = usages.filter(
      (usage) =>
        (usage.kind === "prefix" || usage.kind === "unresolved") && channelsOf(usage).includes(channel),
    );
    const prefixes = [...new Set(vague.flatMap(({ kind, key }) => (kind === "prefix" ? key : [])))];
    // Where a key may come from anywhere, one that the code mentions at all may be it.
    const isOpen = failures.length > 0 || vague.some(({ kind }) => kind === "unresolved");
    const isUsed = (key: string): boolean =>
      places.get(channel)!.has(key) ||
      isReferenced(project, channel, key) ||
      prefixes.some((prefix) => key.startsWith(prefix)) ||
      (isOpen && isMentioned(key));
    return Object.keys(project.catalogOf(sourceLocale, channel)?.messages ?? {})
      .filter((key) => !isUsed(key))
      .map((key) => ({ channel, key }));
  });
  return { places, unknown, unused };
};
