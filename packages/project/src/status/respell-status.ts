// A status file of version 0.1.0 names some messages by their former spelling. Its records are brought up to date as
// the file is read, so nothing else that works with the status knows of two spellings.
import { messageAt, type Project } from "../model/project.ts";
import type { KeyRef, MessageRef } from "../support/refs.ts";
import { fingerprint } from "./fingerprint.ts";
import { formerMessageAt } from "./former.ts";
import type { SourceStatus, StatusFile, TranslationStatus } from "./records.ts";
import { withPluralRecords } from "./respell-forms.ts";

const todaysSource = (project: Project, { channel, key, source }: KeyRef & { source: string }): string => {
  const ref = { locale: project.sourceLocale, channel, key };
  const current = messageAt(project, ref);
  if (current === undefined || current === source) return source;
  return source === formerMessageAt(project, ref) ? current : source;
};

const todaysFingerprint = (project: Project, ref: MessageRef, stored: string): string => {
  const former = formerMessageAt(project, ref);
  if (former === undefined || fingerprint(former) !== stored) return stored;
  return fingerprint(messageAt(project, ref) ?? "");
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

/** Version 0.1.0 took each of Rails' files for a channel. Those names are aliases now. */
const inTodaysChannel = <Ref extends KeyRef>({ aliases }: Project, record: Ref): Ref => {
  const channel = aliases.get(record.channel);
  return channel ? { ...record, channel } : record;
};

/** The status with today's channels, and today's spelling for each source text and fingerprint that has the former one. */
export const respellStatus = (project: Project, status: StatusFile): StatusFile => {
  const sources = status.sources?.map((record) =>
    respellSourceRecord(project, inTodaysChannel(project, record)),
  );
  const lists = Object.entries(status.translations ?? {}).map(([locale, records]) => [
    locale,
    records.map((record) => respellTranslationRecord(project, locale, inTodaysChannel(project, record))),
  ]);
  const keys = status.keys.map((record) => inTodaysChannel(project, record));
  const translations = status.translations && Object.fromEntries(lists);
  return withPluralRecords(project, { ...status, keys, sources, translations });
};
