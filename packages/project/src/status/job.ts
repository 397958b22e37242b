import { distinct, own, printMessage } from "@verbind/core/internal";
import type { MessageReference } from "@verbind/formats/internal";
import { needsText, sourceKeys } from "../model/keys.ts";
import { borrowedSource } from "../model/overlays.ts";
import { isReferenced, type Project, sheetsOf } from "../model/project.ts";
import { staleKeysIn } from "../model/stale.ts";
import type { PlacesOf } from "../scan/places.ts";
import type { StatusFile } from "./file.ts";
import { formerMessageAt } from "./former.ts";
import { type OriginOf, originsIn } from "./origins.ts";
import type { Job, JobRow, RowTranslation } from "./types.ts";

const referencesIn = (
  project: Project,
  locale: string,
  channel: string,
): ((key: string) => MessageReference[]) => {
  const sheets = sheetsOf(project, locale, channel);
  return (key) => {
    const item = sheets.findLast(({ items }) => items.has(key))?.items.get(key);
    return (item && project.assembly.references.get(item)) ?? [];
  };
};

/** Gives a locale's translation of each of the source's keys in a channel. */
export const translationsIn = (
  project: Project,
  originOf: OriginOf,
  locale: string,
  channel: string,
): ((key: string) => RowTranslation) => {
  const messages = project.catalogOf(locale, channel)?.messages;
  const sources = project.catalogOf(project.sourceLocale, channel)?.messages;
  const isNeeded = needsText(project, locale, channel);
  const referencesOf = referencesIn(project, locale, channel);
  return (key) => {
    const message: string = own(messages, key) ?? "";
    if (!message) return { message, state: isNeeded(key) ? "missing" : "inherited" };
    const source: string = own(sources, key) ?? "";
    const ref = { locale, channel, key };
    const origin = originOf(ref, message, borrowedSource(project, ref) ?? source);
    const references = referencesOf(key).map(({ spelling }) => spelling);
    const text: Omit<RowTranslation, "state"> = { message };
    const formerMessage = formerMessageAt(project, ref);
    if (formerMessage) text.formerMessage = formerMessage;
    if (origin.isDraft) text.isDraft = true;
    if (references.length) text.references = references;
    if (origin.source !== source) return { ...text, state: "outdated", previous: origin.source };
    return { ...text, state: origin.isDraft ? "draft" : "translated" };
  };
};

/** What a translation takes from other messages, which a translator cannot tell from its text. */
const noteOn = (locale: string, { pieces, spelling }: MessageReference): string =>
  `${locale}: "${printMessage(pieces, true)}" comes from ${spelling}, and changes with that message`;

/** Like `jobOf`, but with the keys that only a stale translation has. A pack that comes back may have those. */
export const jobWithStaleKeys = (
  project: Project,
  status: StatusFile,
  locales: string[],
  placesOf?: PlacesOf,
): Job => {
  const { sourceLocale } = project;
  const originOf = originsIn(status);
  const rows = project.channels.flatMap((channel) => {
    const readers = locales.map((locale) => translationsIn(project, originOf, locale, channel));
    const catalogs = [sourceLocale, ...locales].map((locale) => project.catalogOf(locale, channel));
    const referrers = locales.map((locale) => referencesIn(project, locale, channel));
    return sourceKeys(project, channel).map((key): JobRow => {
      const notes = distinct([
        ...catalogs.flatMap((catalog): string[] => own(catalog?.entries, key)?.notes ?? []),
        ...locales.flatMap((locale, index) =>
          referrers[index]!(key).map((reference) => noteOn(locale, reference)),
        ),
      ]);
      return {
        channel,
        key,
        source: catalogs[0]!.messages[key]!,
        formerSource: formerMessageAt(project, { locale: sourceLocale, channel, key }),
        notes: notes.length ? notes : undefined,
        places: placesOf?.(channel, key),
        isReferenced: isReferenced(project, channel, key) || undefined,
        translations: readers.map((read) => read(key)),
      };
    });
  });
  return { sourceLocale, locales, syntax: project.catalogs[0]?.syntax, rows };
};

/** All keys of the source, in the order of its files, with their translations into `locales`. */
export const jobOf = (project: Project, status: StatusFile, locales: string[], placesOf?: PlacesOf): Job => {
  const job = jobWithStaleKeys(project, status, locales, placesOf);
  const stale = new Map(project.channels.map((channel) => [channel, staleKeysIn(project, channel)?.keys]));
  return { ...job, rows: job.rows.filter(({ channel, key }) => !stale.get(channel)?.has(key)) };
};
