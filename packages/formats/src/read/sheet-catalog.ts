import { faultOf } from "@verbind/core/internal";
import type { MessageItem } from "../model/items.ts";
import { createProblem } from "../model/problems.ts";
import type { Entry, Problem, ReadResult, Syntax } from "../model/types.ts";
import type { TextUnit } from "../model/units.ts";
import { FileError } from "../text/file-error.ts";
import type { Assembly } from "./assembly.ts";
import { hasRepeatedKeys, type MessageSheet, placeOf } from "./sheet.ts";
import { toMessage, verbatimMessage } from "./to-icu.ts";

/** A catalog as a reader gives it, which always has entries. */
export type CatalogWithEntries = ReadResult["catalogs"][number];

/** Sets a property, also one that is named `__proto__`. */
export const put = <Value>(record: Record<string, Value>, key: string, value: Value): void => {
  if (key === "__proto__")
    Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  else record[key] = value;
};

const repeatedKeysIn = (sheet: MessageSheet): Problem[] => {
  if (sheet.table.isImplied || !hasRepeatedKeys(sheet)) return [];
  const problems: Problem[] = [];
  const seen = new Map<string, TextUnit>();
  for (const unit of sheet.table.units) {
    const earlier = seen.get(unit.key);
    seen.set(unit.key, unit);
    if (!earlier) continue;
    const message = `the key is also on line ${earlier.line}; this later text is used`;
    problems.push(createProblem("duplicate-key", placeOf(sheet, unit), message));
  }
  return problems;
};

/** How the file spells the arguments of each message, where that is not ICU. */
type ItemSpellings = Map<MessageItem, Entry["spelling"]>;

/** How a translation of the message is to hold its forms, where its format and syntax do not say that. */
const pluralSpellingOf = ({ shape, units }: MessageItem, syntax: Syntax): string | undefined => {
  if (units[0].isStatedForm) return "marked";
  // In i18next, every plural gets suffixes.
  return shape === "suffix" && syntax !== "i18next" ? "suffix" : undefined;
};

const entriesOf = (
  { items, file, syntax }: MessageSheet,
  spellings: ItemSpellings,
): Record<string, Entry> => {
  const entries: Record<string, Entry> = {};
  for (const item of items.values()) {
    const { key, units } = item;
    const { line, state, spelling, isHidden } = units[0];
    if (isHidden) continue;
    const entry: Entry = { file: file.path, line };
    const notes = units.length > 1 ? [...new Set(units.flatMap((unit) => unit.notes ?? []))] : units[0].notes;
    if (notes?.length) entry.notes = notes;
    if (state) entry.state = state;
    if (spelling || spellings.has(item)) entry.spelling = { ...spelling, ...spellings.get(item) };
    const plural = pluralSpellingOf(item, syntax);
    if (plural) entry.spelling = { ...entry.spelling, plural };
    put(entries, key, entry);
  }
  return entries;
};

/** A catalog without messages. Only tools need its entries, so they are built when they are first asked for. */
const emptyCatalog = (sheet: MessageSheet, spellings: ItemSpellings): CatalogWithEntries => {
  const { table, locale, channel, syntax } = sheet;
  let entries: Record<string, Entry> | undefined;
  const catalog: CatalogWithEntries = {
    locale,
    channel,
    syntax,
    messages: {},
    get entries() {
      entries ??= entriesOf(sheet, spellings);
      return entries;
    },
    set entries(value) {
      entries = value;
    },
  };
  if (table.name) catalog.name = table.name;
  if (table.isImplied) catalog.isImplied = true;
  return catalog;
};

/** Converts a sheet to a catalog of ICU messages, and adds what is wrong with them to `problems`. */
export const catalogOfSheet = (
  assembly: Assembly,
  sheet: MessageSheet,
  problems: Problem[] = [],
): CatalogWithEntries => {
  const { file, table, syntax } = sheet;
  const spellings: ItemSpellings = new Map();
  const catalog = emptyCatalog(sheet, spellings);
  for (const problem of repeatedKeysIn(sheet)) problems.push(problem);
  // A translation's file quotes the source, whose faults are not its own.
  const reportsFaults = !table.isImplied;

  const validate = ({ key, units }: MessageItem, message: string): void => {
    const fault = reportsFaults && message && faultOf(message);
    if (fault)
      problems.push(createProblem("invalid-message", placeOf(sheet, { key, line: units[0].line }), fault));
  };
  const messageOf = (item: MessageItem): string | undefined => {
    const verbatim = verbatimMessage(item, syntax);
    if (verbatim !== undefined) {
      validate(item, verbatim);
      return verbatim;
    }
    const resolved = assembly.read(sheet, item);
    if (reportsFaults) problems.push(...resolved.problems);
    if (resolved.spelling) spellings.set(item, resolved.spelling);
    const message = resolved.pieces && toMessage(resolved.pieces, item.units[0].syntax ?? syntax);
    // A message that was printed from pieces can be invalid only in a skeleton.
    if (message?.includes(", ::")) validate(item, message);
    return message;
  };

  try {
    for (const item of sheet.items.values()) {
      if (item.units[0].isHidden) continue;
      const message = messageOf(item);
      if (message !== undefined) put(catalog.messages, item.key, message);
    }
  } catch (error) {
    const { line, message } = error as FileError;
    problems.push(createProblem("invalid-file", { file: file.path, line }, message));
    return { ...catalog, messages: {}, entries: {} };
  }
  return catalog;
};
