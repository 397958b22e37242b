import { own } from "@verbind/core/internal";
import { targetLocales } from "../../model/keys.ts";
import type { Project } from "../../model/project.ts";
import type { Finding } from "../../problems/codes.ts";
import type { KeyUse } from "../../scan/match.ts";
import { unresolvedCalls } from "../../scan/run-time-keys.ts";
import type { Scan } from "../../scan/scan.ts";
import type { UnusedKeys } from "../../scan/unused.ts";
import type { Usage } from "../../scan/usage.ts";
import { nearest } from "../../support/nearest.ts";

const MAX_SUGGESTIONS = 50;

const whyUnknown = (project: Project, { key, channel = "default" }: Usage, suggests: boolean): string => {
  const keysOf = (name: string): Record<string, string> =>
    project.catalogOf(project.sourceLocale, name)?.messages ?? {};
  const elsewhere = project.channels.find((other) => Object.hasOwn(keysOf(other), key));
  const holder = targetLocales(project).find((locale) =>
    own(project.catalogOf(locale, channel)?.entries, key),
  );
  if (holder) return `the source locale ${project.sourceLocale} lacks it, although ${holder} has it`;
  if (!project.channels.includes(project.aliases.get(channel) ?? channel))
    return `there is no channel "${channel}"${elsewhere ? `; the key is in "${elsewhere}"${channel === "default" ? ', which the setting "defaultChannel" can make the default' : ""}` : ""}`;
  if (elsewhere) return `it is not in the channel "${channel}", but in "${elsewhere}"`;
  const keys = suggests
    ? Object.keys(keysOf(channel)).filter((other) => Math.abs(other.length - key.length) < 3)
    : [];
  const guess = keys.length ? nearest(key, keys, Math.ceil(key.length / 4)) : undefined;
  return `no catalog has it${guess === undefined ? "" : `; did you mean "${guess}"?`}`;
};

/** Finds the problems between the keys in the code and those in the catalogs. */
export const checkUsages = (
  project: Project,
  scan: Scan,
  { unknown }: KeyUse,
  { unused = [], unread }: UnusedKeys,
): Finding[] => {
  const { sourceLocale: locale } = project;
  // Without its source text, every key would be unknown.
  const isSourceBroken = project.assembly.files.some(
    ({ document, reading }) => !document && reading.locale === locale,
  );
  const required = unknown.filter(({ defaultMessage }) => defaultMessage === undefined);
  return [
    ...[...scan.failures, ...unread].map((failure): Finding => ({
      ...failure,
      code: "unparsed-code",
      message: `its keys are not seen: ${failure.message}`,
    })),
    ...unresolvedCalls(scan).map(({ file, line, channel, key }): Finding => ({
      code: "unresolved-key",
      file,
      line,
      channel,
      message: `the key ${key} is known only at run time`,
    })),
    ...(isSourceBroken ? [] : required).map((usage, index): Finding => {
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
