import { lineage, own } from "@verbind/core/internal";
import { holderOf } from "../model/forms.ts";
import type { Project } from "../model/project.ts";
import { staleKeysIn } from "../model/stale.ts";
import { appendTo } from "../support/maps.ts";
import type { Scan } from "./scan.ts";
import type { Usage } from "./usage.ts";

/** How the keys in the code and those in the catalogs relate. */
export interface KeyUse {
  /** The uses of each key, by channel. The use of a form, such as `items_one`, is one of its message. */
  places: Map<string, Map<string, Usage[]>>;
  /** Uses of keys that the source locale lacks. */
  unknown: Usage[];
}

/** The channels that a usage may ask for. */
export const channelsOf = ({ channels, aliases }: Project, { channel }: Usage): string[] =>
  channel === undefined ? channels : [aliases.get(channel) ?? channel];

/** Matches the usages that a scan has found with the project's keys. */
export const matchUsages = (project: Project, { usages }: Scan): KeyUse => {
  const { channels, locales, sourceLocale } = project;
  // Every reader falls back to these locales.
  const sources = [sourceLocale, ...lineage(sourceLocale, locales), "zxx"];
  const stale = new Map(channels.map((channel) => [channel, staleKeysIn(project, channel)]));
  const isNotInTemplate = (channel: string, key: string): boolean => {
    const { keys, isGuess } = stale.get(channel) ?? {};
    return !isGuess && !!keys?.has(key);
  };
  const isInSource = (channel: string, key: string): boolean =>
    sources.some((locale) => own(project.catalogOf(locale, channel)?.entries, key));
  const keyInSource = (channel: string, key: string): string | undefined =>
    isInSource(channel, key) ? key : holderOf(project, channel, key);

  const places = new Map(channels.map((channel) => [channel, new Map<string, Usage[]>()]));
  const unknown: Usage[] = [];
  for (const usage of usages.filter(({ kind }) => kind === "key" || kind === "guess")) {
    let isKnown = false;
    for (const channel of channelsOf(project, usage)) {
      const key = keyInSource(channel, usage.key);
      if (key === undefined) continue;
      appendTo(places.get(channel)!, key, usage);
      isKnown ||= !isNotInTemplate(channel, key);
    }
    // The empty key of `t(title ?? "")` asks for no text.
    if (!isKnown && usage.kind === "key" && usage.key) unknown.push(usage);
  }
  return { places, unknown };
};
