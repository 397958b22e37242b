// A status file of version 0.1.0 names some messages by their former spelling. Its records are brought up to date as
// the file is read, so nothing else that works with the status knows of two spellings.
import { messageAt, type Project } from "../model/project.ts";
import type { KeyRef, MessageRef } from "../support/refs.ts";
import { fingerprint } from "./fingerprint.ts";
import { createRenamer, formerMessageAt } from "./former.ts";
import type { SourceStatus, StatusFile, TranslationStatus } from "./records.ts";
import { withPluralRecords } from "./respell-forms.ts";

const todaysSource = (project: Project, { channel, key, source }: KeyRef & { source: string }): string => {
  const ref = { locale: project.sourceLocale, channel, key };
  const current = messageAt(project, ref);
  if (current === undefined || current === source) return source;
  return source === formerMessageAt(project, ref) ? current : source;
};

const todaysFingerprint = (project: Project, ref: MessageRef, stored: string): string => {
  const current = fingerprint(messageAt(project, ref) ?? "");
  if (current === stored) return stored;
  const former = formerMessageAt(project, ref);
  return former !== undefined && fingerprint(former) === stored ? current : stored;
};

const respellSourceRecord = (project: Project, record: SourceStatus): SourceStatus => {
  const { channel, key } = record;
  const texts = record.texts.replace(
    /([^\s:]+):(\w+)/g,
    (_, locale: string, text: string) =>
      `${locale}:${todaysFingerprint(project, { locale, channel, key }, text)}`,
  );
  return { ...record, source: todaysSource(project, record), texts };
};

const respellTranslationRecord = (
  project: Project,
  locale: string,
  record: TranslationStatus,
): TranslationStatus => {
  const { channel, key } = record;
  const text = todaysFingerprint(project, { locale, channel, key }, record.text);
  return { ...record, source: todaysSource(project, record), text };
};

/** The status with today's channels and keys, and today's spelling for each source text and fingerprint that has the former one. */
export const respellStatus = (project: Project, status: StatusFile): StatusFile => {
  const renamed = createRenamer(project);
  const sources = status.sources?.map((record) => respellSourceRecord(project, renamed(record)));
  const lists = Object.entries(status.translations ?? {}).map(([locale, records]) => [
    locale,
    records.map((record) => respellTranslationRecord(project, locale, renamed(record))),
  ]);
  const keys = status.keys.map((record) => renamed(record));
  const translations = status.translations && Object.fromEntries(lists);
  return withPluralRecords(project, { ...status, keys, sources, translations });
};
