// Which source text each translation was made from. A record names its translation by a fingerprint, so it lapses
// when somebody changes that by hand: the new text counts as made from the source of the day.
import { distinct, own } from "@verbind/core/internal";
import { sourceKeys, targetLocales } from "../model/keys.ts";
import { type Project, unreadFiles } from "../model/project.ts";
import { indexBy } from "../support/index-by.ts";
import {
  readStatus,
  type SourceStatus,
  type StatusFile,
  type TranslationStatus,
  writeStatus,
} from "./file.ts";

export interface TranslationOrigin {
  source: string;
  isDraft?: boolean | undefined;
}

/** The origin of the text that a locale has for a key, whose source is `source` now. */
export type OriginOf = (
  locale: string,
  channel: string,
  key: string,
  message: string,
  source: string,
) => TranslationOrigin;

/** FNV-1a over UTF-16 units. It is stored, so it must never change. */
export const fingerprint = (text: string): string => {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
};

/** A merge may leave several records for one key. */
const byKey = <Item extends { channel: string; key: string }>(records: Item[] = []): Map<string, Item[]> =>
  indexBy(records, ({ channel, key }) => [`${channel}\0${key}`]);

const lists = ({ texts }: SourceStatus, locale: string, text: string): boolean =>
  ` ${texts} `.includes(` ${locale}:${text} `);

export const originsIn = (status: StatusFile): OriginOf => {
  const shared = byKey(status.sources);
  const single = new Map(
    Object.entries(status.translations ?? {}).map(([locale, list]) => [locale, byKey(list)]),
  );
  return (locale, channel, key, message, source) => {
    const [id, text] = [`${channel}\0${key}`, fingerprint(message)];
    const records = single
      .get(locale)
      ?.get(id)
      ?.filter((record) => record.text === text);
    const candidates: Partial<TranslationStatus>[] =
      (records?.[0] ? records : shared.get(id)?.filter((record) => lists(record, locale, text))) ?? [];
    const best = candidates.find((record) => record.source === source) ?? candidates[0];
    return { source: best?.source ?? source, isDraft: best?.draft };
  };
};

/**
 * The status with a record of every translation. A key's line in `sources` changes only when its source does, and
 * what is translated later gets a line in its locale's list. So the file stays small, and branches that work on
 * different languages never touch the same lines.
 */
export const recordOrigins = (
  project: Project,
  status: StatusFile,
  originOf = originsIn(status),
): StatusFile => {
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
          ? { locale, text: fingerprint(message), ...originOf(locale, channel, key, message, source) }
          : [];
      });
      const current = texts.filter((origin) => origin.source === source && !origin.isDraft);
      const line = known.get(`${channel}\0${key}`)?.find((record) => record.source === source) ?? {
        channel,
        key,
        source,
        texts: current.map(({ locale, text }) => `${locale}:${text}`).join(" "),
      };
      sources.push(line);
      for (const origin of texts) {
        const { locale, text, isDraft } = origin;
        if (!current.includes(origin) || !lists(line, locale, text))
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
  if (!unreadFiles(project).length) return { ...status, sources, translations };

  // The text of a file that cannot be read is not gone, so its records stay.
  const has = (locale: string, { channel, key }: TranslationStatus): boolean =>
    !!own(project.catalogOf(locale, channel)?.messages, key);
  for (const [locale, records] of Object.entries(status.translations ?? {})) {
    const kept = records.filter((record) => !has(locale, record) || !has(project.sourceLocale, record));
    translations[locale] = [...(translations[locale] ?? []), ...kept];
  }
  return { ...status, sources: distinct([...sources, ...(status.sources ?? [])]), translations };
};

/** Notes the source of every translation that has no record yet. It says whether the status file has changed. */
export const updateStatus = async (project: Project): Promise<boolean> =>
  writeStatus(project, recordOrigins(project, await readStatus(project)));
