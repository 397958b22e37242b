import { faultOf } from "@verbind/core/internal";
import type { Entry, Problem, ReadResult } from "../model/types.ts";
import type { TextUnit } from "../model/units.ts";
import { FileError } from "../text/file-error.ts";
import type { Assembly, MessageSheet } from "./assembly.ts";
import type { MessageItem } from "./grouping.ts";
import { toMessage, verbatimMessage } from "./to-icu.ts";

export type CatalogWithEntries = ReadResult["catalogs"][number];

/** Sets a property, also one that is named `__proto__`. */
export const put = <Value>(record: Record<string, Value>, key: string, value: Value): void => {
  if (key === "__proto__")
    Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  else record[key] = value;
};

const NONE: never[] = [];

const repeatsIn = ({ table, file, locale, channel }: MessageSheet): Problem[] => {
  const seen = new Map<string, TextUnit>();
  return table.units.flatMap((unit): Problem[] => {
    const { key, line } = unit;
    const earlier = seen.get(key);
    seen.set(key, unit);
    if (!earlier || table.isImplied) return [];
    const message = `the key is also on line ${earlier.line}; this later text is used`;
    return [
      { code: "duplicate-key", severity: "warning", file: file.path, line, locale, channel, key, message },
    ];
  });
};

const entriesOf = (
  { items, file }: MessageSheet,
  spellings: Map<MessageItem, Entry["spelling"]>,
): Record<string, Entry> => {
  const entries: Record<string, Entry> = {};
  for (const item of items.values()) {
    const { key, units } = item;
    const { line, state, spelling, isHidden } = units[0]!;
    const entry: Entry = { file: file.path, line };
    const notes = units[1] ? [...new Set(units.flatMap((unit) => unit.notes ?? []))] : units[0]!.notes;
    if (notes?.length) entry.notes = notes;
    if (state) entry.state = state;
    if (spelling ?? spellings.has(item)) entry.spelling = { ...spelling, ...spellings.get(item) };
    if (!isHidden) put(entries, key, entry);
  }
  return entries;
};

/** The catalog of one sheet. */
export const catalogOfSheet = (
  assembly: Assembly,
  sheet: MessageSheet,
  problems: Problem[] = [],
): CatalogWithEntries => {
  const { file, table, locale, channel, syntax } = sheet;
  const spellings = new Map<MessageItem, Entry["spelling"]>();
  let entries: Record<string, Entry> | undefined;
  const catalog: CatalogWithEntries = {
    locale,
    channel,
    syntax,
    messages: {},
    // Only tools need them, so they are put together when they are asked for.
    get entries() {
      return (entries ??= entriesOf(sheet, spellings));
    },
    set entries(value) {
      entries = value;
    },
  };
  if (table.name) catalog.name = table.name;
  if (table.isImplied) catalog.isImplied = true;
  if (sheet.units.size < table.units.length) for (const problem of repeatsIn(sheet)) problems.push(problem);

  try {
    for (const item of sheet.items.values()) {
      const { key, units } = item;
      const { line, isHidden } = units[0]!;
      if (isHidden) continue;
      const plain = verbatimMessage(item, syntax);
      const reading = plain === undefined ? assembly.read(sheet, item) : undefined;
      const message = plain ?? (reading!.pieces && toMessage(reading!.pieces, syntax));
      // What has been converted can be wrong only in a style.
      const fault = message && (plain !== undefined || message.includes(", ::")) && faultOf(message);
      // A translation's file quotes the source, whose faults are not its own.
      if (!table.isImplied) {
        problems.push(...(reading?.problems ?? NONE));
        if (fault)
          problems.push({
            code: "invalid-message",
            severity: "error",
            file: file.path,
            line,
            locale,
            channel,
            key,
            message: fault,
          });
      }
      if (message !== undefined) put(catalog.messages, key, message);

      if (reading?.spelling) spellings.set(item, reading.spelling);
    }
  } catch (error) {
    const { line, message } = error as FileError;
    problems.push({ code: "invalid-file", severity: "error", file: file.path, line, message });
    return { ...catalog, messages: {}, entries: {} };
  }
  return catalog;
};
