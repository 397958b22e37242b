import { distinct, keyId } from "@verbind/core/internal";
import type { ReturnedTranslation } from "@verbind/formats/packs";
import { faultsOf } from "../../message/faults.ts";
import type { RenamedKey } from "../../status/former.ts";
import type { Job, JobRow, RowTranslation } from "../../status/types.ts";
import { indexBy } from "../../support/maps.ts";
import type { KeyRef } from "../../support/refs.ts";
import { CONFLICTING_BASE, type DeliveredChange, type Delivery, noticeOn } from "./delivery.ts";
import { isGarbled } from "./garbled.ts";
import { faultsIn } from "./gather.ts";
import { carried, markOf, nameMark, readStamp, type Stamp } from "./stamp.ts";

const NOT_FOR_TRANSLATION = "its source is not a text to translate; change it in the locale's file";

/** A spreadsheet may trim a key. */
const plain = (key: string): string => carried(key).trim();

/** The other names by which a pack may know a channel or a key. */
export interface FormerNames {
  aliases: Map<string, string>;
  renamedKeys: RenamedKey[];
}

/** Gives the project's row for a returned text, or why it has none. */
const createFinder = (
  rows: JobRow[],
  { aliases, renamedKeys }: FormerNames,
): ((text: ReturnedTranslation, stamp: Stamp | undefined) => JobRow | string) => {
  // An older pack may name a channel that has since been joined with another, as Rails' files are.
  const formerNames = indexBy([...aliases.keys()], (alias) =>
    alias === "default" ? [] : [aliases.get(alias)!],
  );
  const namesOf = ({ channel }: JobRow): string[] => [channel, ...(formerNames.get(channel) ?? [])];
  const renamed = indexBy(renamedKeys, ({ channel, key }) => [keyId(channel, key)]);
  const refsOf = (row: JobRow): KeyRef[] => {
    const formerKeys = renamed.get(keyId(row.channel, row.key))?.map(({ formerKey }) => formerKey) ?? [];
    return namesOf(row).flatMap((channel) =>
      distinct([row.key, ...formerKeys]).map((key) => ({ channel, key })),
    );
  };
  const byMark = indexBy(rows, (row) => refsOf(row).map(nameMark));
  const byKey = indexBy(rows, (row) =>
    distinct(refsOf(row).flatMap(({ channel, key }) => [plain(key), plain(`${channel}:${key}`)])),
  );
  return ({ key, channel }, stamp) => {
    const named = key === undefined ? undefined : (byKey.get(plain(key)) ?? []);
    if (stamp) {
      const marked = byMark.get(stamp.name) ?? [];
      const [row, second] = marked.filter((other) => named?.includes(other) ?? true);
      if (row && !second) return row;
      if (!marked[0]) return "the source has no such key any more";
      if (named?.[0]) return "its stamp is that of another key; were only some of the columns sorted?";
      return `its key has been changed; it was ${JSON.stringify(marked[0].key)}`;
    }
    if (!named) return "it has no key";
    const found = named.filter((row) => namesOf(row).includes(channel ?? row.channel));
    const row = found[1]
      ? found.find((other) => other.channel === (channel ?? "default") && other.key === key)
      : found[0];
    if (row) return row;
    return found[1]
      ? `the key is in the channels ${distinct(found.map((other) => other.channel)).join(" and ")}; name one`
      : "the source has no such key";
  };
};

/** A tool may rewrite `de` as `de-DE`, so the one locale of a stamp wins over any that the project lacks. */
const localeOf = (
  { locale }: ReturnedTranslation,
  stamp: Stamp | undefined,
  { locales }: Job,
): string | undefined => {
  const [packed, second] = stamp?.texts.keys() ?? [];
  if (locale && locales.includes(locale)) return locale;
  return packed && !second ? packed : (locale ?? (locales[1] ? undefined : locales[0]));
};

/** A returned text whose row and locale are known. */
interface MatchedText extends ReturnedTranslation {
  locale: string;
  row: JobRow;
  /** The fingerprints of its source and text as they were packed. */
  packed: { source: string | undefined; text: string | undefined };
}

/** The text that a translator has replaced, going by its mark in the stamp. Without a stamp, nobody knows. */
const baseFor = (mark: string | undefined, current: string): string => {
  if (mark === undefined) return "";
  return mark === markOf(current) ? current : CONFLICTING_BASE;
};

/** A row's source and text, spelled as the pack has them. Saving a change turns them into today's spelling. */
const asPacked = (
  { row, message, source, packed }: MatchedText,
  index: number,
): { source: string; current: RowTranslation } => {
  const current = row.translations[index]!;
  const { formerSource = row.source } = row;
  const { formerMessage = current.message } = current;
  const isFormerSource = markOf(formerSource) === (packed.source ?? markOf(source ?? ""));
  const marks = [packed.text, markOf(message)];
  const isFormerText = marks.includes(markOf(formerMessage)) && !marks.includes(markOf(current.message));
  return {
    source: isFormerSource ? formerSource : row.source,
    current: isFormerText ? { ...current, message: formerMessage } : current,
  };
};

/** The change that a text asks for, if any, or why it is refused. */
const changeFor = (text: MatchedText, job: Job): DeliveredChange | string | undefined => {
  const { line, place, locale, row, message, verdict, packed } = text;
  const index = job.locales.indexOf(locale);
  const { source, current } = asPacked(text, index);
  const isSameSource = (packed.source ?? markOf(text.source ?? source)) === markOf(source);
  const isOpen = current.state === "outdated" || current.state === "draft";
  const target = { line, place, locale, channel: row.channel, key: row.key };
  if (markOf(message) === markOf(current.message)) {
    const isConfirmed = isOpen && isSameSource && verdict === "approved";
    return isConfirmed ? { ...target, message: current.message, source: row.source } : undefined;
  }
  if (markOf(message) === packed.text) return undefined;
  if (isGarbled(message, current.message))
    return `its letters are garbled, as in ${JSON.stringify(message.slice(0, 40))}; the file was opened or saved in a wrong encoding`;

  // A text that needed review was packed as doubted, so that mark is not the translator's.
  const isDoubted = verdict === "doubted" && !isOpen && !faultsIn(job, row, index)[0];
  // Some formats fill a missing form with another, which would hide that it needs work.
  const lacksForms = faultsOf(message, row.source, { ...job, locale }).some(
    ({ code }) => code === "missing-plural-form",
  );
  return {
    ...target,
    message,
    source: isSameSource ? row.source : (text.source ?? ""),
    base: baseFor(packed.text, current.message),
    isDraft: isDoubted || lacksForms,
  };
};

/** What the texts of a pack ask for. `job` is the project as it is now, in all its languages. `isExempt` tells a key that it leaves out on purpose. */
export const deliveryOf = (
  texts: ReturnedTranslation[],
  job: Job,
  formerNames: FormerNames,
  isExempt: (text: ReturnedTranslation) => boolean,
): Delivery => {
  const find = createFinder(job.rows, formerNames);
  const { changes, notices }: Delivery = { changes: [], notices: [] };

  for (const text of texts) {
    const { line, place, key } = text;
    const message = text.message.replace(/\r\n?/g, "\n");
    const read = text.stamp === undefined ? undefined : readStamp(text.stamp);
    const stamp = typeof read === "object" ? read : undefined;
    const locale = localeOf(text, stamp, job);
    const row = find(text, stamp);
    const packed = { source: stamp?.source, text: stamp?.texts.get(locale!) };
    const isEdited = !!message.trim() && markOf(message) !== packed.text;

    if (stamp && typeof row !== "string" && text.source && markOf(text.source) !== stamp.source) {
      const cause = `its source has been changed to ${JSON.stringify(text.source)}, which is not taken`;
      if (notices.at(-1)?.line !== line) notices.push(noticeOn({ line, place, key }, "not-read", cause));
    }
    const judge = (): DeliveredChange | string | false | undefined => {
      if (text.fault && (isEdited || !message)) return text.fault;
      if (typeof read === "string") return isEdited && read;
      if (typeof row === "string") return isEdited && (isExempt(text) ? NOT_FOR_TRANSLATION : row);
      if (!locale) return isEdited && "it names no locale";
      if (!job.locales.includes(locale)) return isEdited && `the project has no locale ${locale}`;
      return !!message.trim() && changeFor({ ...text, message, locale, row, packed }, job);
    };
    const result = judge();
    if (typeof result === "string") notices.push(noticeOn({ ...text, locale }, "refused", result));
    else if (result) changes.push(result);
  }
  return { changes, notices };
};
