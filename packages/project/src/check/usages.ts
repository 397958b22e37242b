import { own } from "@verbind/core/internal";
import type { Project } from "../project.ts";
import type { Scan } from "../scan/scan.ts";
import type { Usage } from "../scan/usage.ts";
import { nearest } from "../validate.ts";
import type { Finding } from "./finding.ts";

/** How the keys in the code and those in the catalogs relate. */
export interface KeyUse {
  /** The uses of each key, by channel. */
  places: Map<string, Map<string, Usage[]>>;
  /** Uses of keys that no catalog has. */
  unknown: Usage[];
  /** Absent if no code uses any key, and so nothing can be said. */
  unused: { channel: string; key: string }[] | undefined;
}

export const matchUsages = (project: Project, { usages, failures, quoted }: Scan): KeyUse => {
  const { channels, aliases, locales, sourceLocale, assembly } = project;
  const channelsOf = ({ channel }: Usage): string[] =>
    channel === undefined ? channels : [aliases.get(channel) ?? channel];
  const has = (channel: string, key: string): boolean =>
    locales.some((locale) => own(project.catalogOf(locale, channel)?.messages, key) !== undefined) ||
    !!own(project.catalogOf(sourceLocale, channel)?.entries, key);
  const places = new Map(channels.map((channel) => [channel, new Map<string, Usage[]>()]));
  const unknown: Usage[] = [];
  for (const usage of usages.filter(({ kind }) => kind === "key" || kind === "guess")) {
    const found = channelsOf(usage).filter((channel) => has(channel, usage.key));
    for (const channel of found) {
      const byKey = places.get(channel)!;
      (byKey.get(usage.key) ?? byKey.set(usage.key, []).get(usage.key)!).push(usage);
    }
    if (!found.length && usage.kind === "key") unknown.push(usage);
  }
  if (usages.every(({ kind }) => kind === "guess")) return { places, unknown, unused: undefined };

  let mentioned: Set<string> | undefined;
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
      assembly.referenced.has(`${channel} ${key}`) ||
      prefixes.some((prefix) => key.startsWith(prefix)) ||
      (isOpen && (mentioned ??= quoted()).has(key));
    return Object.keys(project.catalogOf(sourceLocale, channel)?.messages ?? {})
      .filter((key) => !isUsed(key))
      .map((key) => ({ channel, key }));
  });
  return { places, unknown, unused };
};

const MAX_SUGGESTIONS = 50;

const whyUnknown = (project: Project, { key, channel = "default" }: Usage, suggests: boolean): string => {
  const keysOf = (name: string): Record<string, string> =>
    project.catalogOf(project.sourceLocale, name)?.messages ?? {};
  const elsewhere = project.channels.find((other) => Object.hasOwn(keysOf(other), key));
  if (!project.channels.includes(project.aliases.get(channel) ?? channel))
    return `there is no channel "${channel}"${elsewhere ? `; the key is in "${elsewhere}"${channel === "default" ? ', which the setting "defaultChannel" can make the default' : ""}` : ""}`;
  if (elsewhere) return `it is not in the channel "${channel}", but in "${elsewhere}"`;
  const keys = suggests
    ? Object.keys(keysOf(channel)).filter((other) => Math.abs(other.length - key.length) < 3)
    : [];
  const guess = keys.length ? nearest(key, keys, Math.ceil(key.length / 4)) : undefined;
  return `no catalog has it${guess === undefined ? "" : `; did you mean "${guess}"?`}`;
};

export const checkUsages = (project: Project, scan: Scan, { unknown, unused = [] }: KeyUse): Finding[] => {
  const { sourceLocale: locale } = project;
  // Without its source text, every key would be unknown.
  const isSourceBroken = project.assembly.files.some(
    ({ document, reading }) => !document && reading.locale === locale,
  );
  return [
    ...scan.failures.map((failure): Finding => ({
      ...failure,
      code: "unparsed-code",
      message: `its keys are not seen: ${failure.message}`,
    })),
    ...scan.usages
      .filter(({ kind }) => kind === "unresolved")
      .map(({ file, line, channel, key }): Finding => ({
        code: "unresolved-key",
        file,
        line,
        channel,
        message: `the key ${key} is known only at run time`,
      })),
    ...(isSourceBroken ? [] : unknown).map((usage, index): Finding => {
      const { file, line, channel = "default", key } = usage;
      return {
        code: "unknown-key",
        file,
        line,
        channel,
        key,
        message: whyUnknown(project, usage, index < MAX_SUGGESTIONS),
      };
    }),
    ...unused.map(({ channel, key }): Finding => {
      const { file, line } = project.catalogOf(locale, channel)!.entries[key]!;
      return { code: "unused-key", file: file!, line, locale, channel, key, message: "no code uses it" };
    }),
  ];
};
