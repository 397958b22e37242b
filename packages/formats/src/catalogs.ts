import { faultOf } from "@verbind/core/internal";
import type { Assembly, Sheet } from "./assembly.ts";
import type { FileError, Unit } from "./document.ts";
import type { Item } from "./grouping.ts";
import { asItIs, toMessage } from "./to-icu.ts";
import type { Entry, Problem, ReadResult } from "./types.ts";

export type ReadCatalog = ReadResult["catalogs"][number];

/** Sets a property, also one that is named `__proto__`. */
export const put = <Value>(record: Record<string, Value>, key: string, value: Value): void => {
  if (key === "__proto__")
    Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
  else record[key] = value;
};

/** By file and line. A text that several channels share has each of its problems once. */
export const inOrder = (problems: Problem[]): Problem[] =>
  [
    ...new Map(
      problems
        .toReversed()
        .map((problem) => [
          `${problem.file} ${problem.line} ${problem.code === "duplicate-key" || problem.locale} ${problem.key} ${problem.message}`,
          problem,
        ]),
    ).values(),
  ]
    .reverse()
    .sort((a, b) => (a.file < b.file ? -1 : +(a.file > b.file)) || (a.line ?? 0) - (b.line ?? 0));

const NONE: never[] = [];

const repeatsIn = ({ table, file, locale, channel }: Sheet): Problem[] => {
  const seen = new Map<string, Unit>();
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
  { items, file }: Sheet,
  spellings: Map<Item, Entry["spelling"]>,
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
export const convertSheet = (assembly: Assembly, sheet: Sheet, problems: Problem[] = []): ReadCatalog => {
  const { file, table, locale, channel, syntax } = sheet;
  const spellings = new Map<Item, Entry["spelling"]>();
  let entries: Record<string, Entry> | undefined;
  const catalog: ReadCatalog = {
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
      const plain = asItIs(item, syntax);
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

/** An alias in the source locale, such as an item of an Android array, shows each locale's text of its target. */
const aliasesFor = (assembly: Assembly, locale: string): ReadCatalog[] =>
  assembly.sheets.flatMap((sheet) => {
    const aliases =
      sheet.locale === assembly.sourceLocale
        ? [...sheet.items.values()].filter(({ units }) => units[0]!.isAlias)
        : [];
    const catalog: ReadCatalog = {
      locale,
      channel: sheet.channel,
      messages: {},
      entries: {},
      isImplied: true,
    };
    for (const item of aliases) {
      const [own, source] = [locale, sheet.locale].map((reader) =>
        toMessage(assembly.read(sheet, item, reader).pieces ?? [], sheet.syntax),
      );
      if (own === source) continue;
      put(catalog.messages, item.key, own!);
      put(catalog.entries, item.key, { file: sheet.file.path, line: item.units[0]!.line, state: "derived" });
    }
    return Object.keys(catalog.messages).length ? catalog : [];
  });

/** One catalog for each locale and channel. Implied text loses to all other, and a later file wins over an earlier. */
export const mergedCatalogs = (assembly: Assembly): ReadResult => {
  const { sheets, sourceLocale } = assembly;
  const problems = [...assembly.files.flatMap((file) => file.problems), ...assembly.problems];
  const hasAliases = sheets.some(({ table }) => table.units.some(({ isAlias }) => isAlias));
  const others = hasAliases
    ? [...new Set(sheets.map(({ locale }) => locale!))].filter((locale) => locale !== sourceLocale)
    : [];
  const layers = [
    ...others.flatMap((locale) => aliasesFor(assembly, locale)).map((catalog) => ({ catalog, rank: 0 })),
    ...sheets.map((sheet) => ({
      catalog: convertSheet(assembly, sheet, problems),
      rank: sheet.table.isImplied ? 0 : sheet.file.document!.overrides ? 2 : 1,
    })),
  ].sort((a, b) => a.rank - b.rank);

  const merged = new Map<string, ReadCatalog>();
  const ranks = new Map<Entry, number>();
  for (const { catalog, rank } of layers) {
    const { locale, channel, messages } = catalog;
    const id = `${locale} ${channel}`;
    const target = merged.get(id);
    if (rank !== 1) for (const entry of Object.values(catalog.entries)) ranks.set(entry, rank);
    if (!target) merged.set(id, catalog);
    else {
      for (const [key, entry] of Object.entries(catalog.entries)) {
        const earlier = Object.hasOwn(target.entries, key) ? target.entries[key] : undefined;
        const hasMessage = Object.hasOwn(messages, key);
        if (
          earlier &&
          hasMessage &&
          rank === 1 &&
          !ranks.has(earlier) &&
          Object.hasOwn(target.messages, key)
        ) {
          const message = `the key is also in ${earlier.file}, line ${earlier.line}; this text is used`;
          problems.push({
            code: "duplicate-key",
            severity: "warning",
            file: entry.file!,
            line: entry.line,
            locale,
            channel,
            key,
            message,
          });
        }
        if (hasMessage) put(target.messages, key, messages[key]!);
        if (hasMessage || !earlier) put(target.entries, key, entry);
      }
      Object.assign(
        target,
        catalog.name && { name: catalog.name },
        !catalog.isImplied && { syntax: catalog.syntax },
      );
      if (!catalog.isImplied) delete target.isImplied;
    }
  }
  const catalogs = [...merged.values()].sort(
    (a, b) => +(b.locale === sourceLocale) - +(a.locale === sourceLocale),
  );
  return { catalogs, problems: inOrder(problems) };
};
