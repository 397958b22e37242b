import { keyId, memoize } from "@verbind/core/internal";
import { compare } from "@verbind/formats/internal";
import { faultsOf, type MessageFault } from "../message/faults.ts";
import { sourceKeys } from "../model/keys.ts";
import { borrowedSource } from "../model/overlays.ts";
import { brokenFile, messageAt, type Project } from "../model/project.ts";
import type { CheckCode } from "../problems/codes.ts";
import { type AppFacts, passedValues } from "../scan/app.ts";
import type { SaveOutcome, TranslationChange } from "../status/types.ts";
import type { MessageRef } from "../support/refs.ts";

/** A change with what is to become of it. The result can still turn to `refused` while the files are planned. */
export interface ReviewedChange extends Pick<SaveOutcome, "result" | "remarks"> {
  change: TranslationChange;
  /** The errors in its text, if it is refused for those. */
  errorCodes?: CheckCode[];
}

/** One string for a locale's message, for use in maps and sets. */
export const messageId = ({ locale, channel, key }: MessageRef): string => `${locale} ${keyId(channel, key)}`;

/** What is wrong with a text as the message at `ref`, compared with its source. */
export const faultsAt = (
  project: Project,
  ref: MessageRef,
  message: string,
  app: AppFacts | undefined,
): MessageFault[] => {
  const { locale, channel, key } = ref;
  const { sourceLocale } = project;
  const source =
    locale === sourceLocale ? undefined : (messageAt(project, { locale: sourceLocale, channel, key }) ?? "");
  const { syntax } = project.catalogOf(locale, channel) ?? project.catalogs[0]!;
  return faultsOf(message, source, { locale, syntax, passedValues: () => passedValues(project, ref, app) });
};

/** Reviews the text of a change whose key and locale exist. */
const reviewText = (
  project: Project,
  change: TranslationChange,
  app: AppFacts | undefined,
): ReviewedChange => {
  const { locale, message, base } = change;
  const before = messageAt(project, change) ?? "";
  if (message === before) return { change, result: "unchanged", remarks: [] };
  if (base !== undefined && base !== before) {
    // The same text may have been saved before, and its format may have spelled it differently.
    const isSame = compare(message, before, locale) === "same";
    return { change, result: isSame ? "unchanged" : "conflict", remarks: [] };
  }
  if (!message && locale === project.sourceLocale)
    return { change, result: "refused", remarks: ["a source text cannot be empty"] };
  if (!message && borrowedSource(project, change) !== undefined)
    return { change, result: "refused", remarks: ["an overlay cannot remove a text of the base folder"] };
  const faults = message ? faultsAt(project, change, message, app) : [];
  const errors = faults.filter(({ isError }) => isError);
  if (errors.length)
    return {
      change,
      result: "refused",
      remarks: errors.map((fault) => fault.message),
      errorCodes: errors.map(({ code }) => code),
    };
  return { change, result: "changed", remarks: faults.map((fault) => fault.message) };
};

/** Decides what becomes of each change, as far as that can be told without writing it. */
export const reviewChanges = (
  project: Project,
  changes: TranslationChange[],
  app?: AppFacts,
): ReviewedChange[] => {
  const keysOf = memoize((channel: string) => new Set(sourceKeys(project, channel)));
  const brokenIn = memoize((locale: string, channel: string) => brokenFile(project, locale, channel) ?? "");
  const seen = new Set<string>();

  const obstacleTo = (ref: MessageRef): string | undefined => {
    const { locale, channel, key } = ref;
    const broken = brokenIn(locale, channel) || brokenIn(project.sourceLocale, channel);
    if (broken) return `${broken} cannot be read; fix it first`;
    if (!project.locales.includes(locale)) return `the project has no locale ${locale}`;
    if (!project.channels.includes(channel) || !keysOf(channel).has(key)) return "the source has no such key";
    if (seen.has(messageId(ref))) return "an earlier row has the same key";
    return undefined;
  };

  return changes.map((change) => {
    const obstacle = obstacleTo(change);
    if (obstacle) return { change, result: "refused", remarks: [obstacle] };
    seen.add(messageId(change));
    return reviewText(project, change, app);
  });
};
