// Which source text each translation was made from. A record names its translation by a fingerprint, so it lapses
// when somebody changes that by hand: the new text counts as made from the source of the day.
import { distinct, keyId, own } from "@verbind/core/internal";
import { sourceKeys, targetLocales } from "../model/keys.ts";
import { baseOf, borrowedSource, overlayFor } from "../model/overlays.ts";
import { messageAt, type Project, unreadFiles } from "../model/project.ts";
import { indexBy } from "../support/maps.ts";
import type { KeyRef, MessageRef } from "../support/refs.ts";
import {
  readStatus,
  type SourceStatus,
  type StatusFile,
  type TranslationStatus,
  writeStatus,
} from "./file.ts";
import { fingerprint } from "./fingerprint.ts";
import { baseStatusOf, joinStatus, overlayStatusOf } from "./layers.ts";

/** The source text that a translation was made from, and whether it still needs a review. */
export interface TranslationOrigin {
  source: string;
  isDraft?: boolean | undefined;
}

/** The origin of the text that a locale has for a key, whose source is `source` now. */
export type OriginOf = (ref: MessageRef, message: string, source: string) => TranslationOrigin;

/** A merge may leave several records for one key. */
const byKey = <Item extends KeyRef>(records: Item[] = []): Map<string, Item[]> =>
  indexBy(records, ({ channel, key }) => [keyId(channel, key)]);

const listsText = ({ texts }: SourceStatus, locale: string, text: string): boolean =>
  ` ${texts} `.includes(` ${locale}:${text} `);

/** Looks origins up in a status. A translation without a record counts as made from today's source. */
export const originsIn = (status: StatusFile): OriginOf => {
  const sources = byKey(status.sources);
  const byLocale = new Map(
    Object.entries(status.translations ?? {}).map(([locale, list]) => [locale, byKey(list)]),
  );

  const recordsOf = ({ locale, channel, key }: MessageRef, text: string): Partial<TranslationStatus>[] => {
    const id = keyId(channel, key);
    const records = byLocale.get(locale)?.get(id) ?? [];
    const matching = records.filter((record) => record.text === text);
    if (matching.length) return matching;
    return sources.get(id)?.filter((record) => listsText(record, locale, text)) ?? [];
  };

  return (ref, message, source) => {
    const records = recordsOf(ref, fingerprint(message));
    const best = records.find((record) => record.source === source) ?? records[0];
    return { source: best?.source ?? source, isDraft: best?.draft };
  };
};

/** The text of a file that cannot be read is not gone, so the records that `next` lacks for it are kept. */
const withUnreadRecords = (project: Project, status: StatusFile, next: StatusFile): StatusFile => {
  const hasText = (locale: string, { channel, key }: KeyRef): boolean =>
    !!messageAt(project, { locale, channel, key });
  const translations = { ...next.translations };
  for (const [locale, records] of Object.entries(status.translations ?? {})) {
    const kept = records.filter(
      (record) => !hasText(locale, record) || !hasText(project.sourceLocale, record),
    );
    translations[locale] = [...(translations[locale] ?? []), ...kept];
  }
  return { ...next, sources: distinct([...(next.sources ?? []), ...(status.sources ?? [])]), translations };
};

/**
 * The records of a project without overlays. A key's line in `sources` changes only when its source does, and
 * what is translated later gets a line in its locale's list. So the file stays small, and branches that work on
 * different languages never touch the same lines.
 */
const recordBase = (project: Project, status: StatusFile, originOf: OriginOf): StatusFile => {
  const locales = targetLocales(project);
  const known = byKey(status.sources);
  const sources: SourceStatus[] = [];
  const translations = Object.fromEntries(
    locales.map((locale): [string, TranslationStatus[]] => [locale, []]),
  );

  for (const channel of project.channels) {
    const originals = project.catalogOf(project.sourceLocale, channel)?.messages;
    const catalogs = locales.map((locale) => ({
      locale,
      messages: project.catalogOf(locale, channel)?.messages,
    }));
    for (const key of sourceKeys(project, channel)) {
      const source = originals![key]!;
      const texts = catalogs.flatMap(({ locale, messages }) => {
        const message: string | undefined = own(messages, key);
        return message
          ? { locale, text: fingerprint(message), ...originOf({ locale, channel, key }, message, source) }
          : [];
      });
      const current = texts.filter((origin) => origin.source === source && !origin.isDraft);
      const line = known.get(keyId(channel, key))?.find((record) => record.source === source) ?? {
        channel,
        key,
        source,
        texts: current.map(({ locale, text }) => `${locale}:${text}`).join(" "),
      };
      sources.push(line);
      for (const origin of texts) {
        const { locale, text, isDraft } = origin;
        if (!current.includes(origin) || !listsText(line, locale, text))
          translations[locale]!.push({
            channel,
            key,
            source: origin.source,
            text,
            draft: isDraft || undefined,
          });
      }
    }
  }
  const next = { ...status, sources, translations };
  return unreadFiles(project).length ? withUnreadRecords(project, status, next) : next;
};

/** The record of a translation that belongs to an overlay. A text from the base has one only once it is confirmed. */
const overlayRecord = (
  project: Project,
  ref: MessageRef,
  originOf: OriginOf,
): TranslationStatus | undefined => {
  const message = messageAt(project, ref);
  if (!message || !overlayFor(project, ref)) return undefined;
  const current = messageAt(project, { ...ref, locale: project.sourceLocale })!;
  const borrowed = borrowedSource(project, ref);
  const { source, isDraft } = originOf(ref, message, borrowed ?? current);
  if (borrowed !== undefined && source !== current) return undefined;
  return {
    channel: ref.channel,
    key: ref.key,
    source,
    text: fingerprint(message),
    draft: isDraft || undefined,
  };
};

/** The records for the overlay's status file. While a file cannot be read, none is dropped. */
const recordOverlay = (project: Project, stored: StatusFile, originOf: OriginOf): StatusFile => {
  const keys = project.channels.flatMap((channel) =>
    sourceKeys(project, channel).map((key) => ({ channel, key })),
  );
  const translations = unreadFiles(project).length ? { ...stored.translations } : {};
  for (const locale of targetLocales(project)) {
    const records = keys.flatMap((ref) => overlayRecord(project, { ...ref, locale }, originOf) ?? []);
    const renewed = byKey(records);
    const kept = translations[locale]?.filter(({ channel, key }) => !renewed.has(keyId(channel, key))) ?? [];
    translations[locale] = [...records, ...kept];
  }
  return { ...stored, translations };
};

/** The status with a record of every translation. What an overlay changes leaves the records of the base as they are. */
export const recordOrigins = (
  project: Project,
  status: StatusFile,
  originOf = originsIn(status),
): StatusFile => {
  const base = baseOf(project);
  if (base === project) return recordBase(project, status, originOf);
  const baseStatus = baseStatusOf(status);
  const storedOriginOf = originsIn(baseStatus);
  const baseOriginOf: OriginOf = (ref, message, source) =>
    overlayFor(project, ref) ? storedOriginOf(ref, message, source) : originOf(ref, message, source);
  return joinStatus(
    recordBase(base, baseStatus, baseOriginOf),
    recordOverlay(project, overlayStatusOf(status), originOf),
  );
};

/** Notes the source of every translation that has no record yet. It says whether the status file has changed. */
export const updateStatus = async (project: Project): Promise<boolean> =>
  writeStatus(project, recordOrigins(project, await readStatus(project)));
