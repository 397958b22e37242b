import { own } from "@verbind/core/internal";
import { groupBy } from "../model/collections.ts";
import type { MessageItem } from "../model/items.ts";
import { createProblem, sortProblems } from "../model/problems.ts";
import type { Problem, ReadResult } from "../model/types.ts";
import type { Assembly } from "./assembly.ts";
import type { MessageSheet } from "./sheet.ts";
import { catalogOfSheet, type CatalogWithEntries, put } from "./sheet-catalog.ts";
import { toMessage } from "./to-icu.ts";

/** Where several catalogs have a key, the highest rank wins, and within a rank the later file. */
const RANKS = { implied: 0, ordinary: 1, overriding: 2 };

interface RankedCatalog {
  catalog: CatalogWithEntries;
  rank: number;
}

const rankOf = ({ table, file }: MessageSheet): number => {
  if (table.isImplied) return RANKS.implied;
  return file.document?.overrides ? RANKS.overriding : RANKS.ordinary;
};

/** What the aliases of a sheet in the source locale show in another locale, where that differs. */
const aliasCatalog = (
  assembly: Assembly,
  sheet: MessageSheet,
  locale: string | undefined,
): CatalogWithEntries => {
  const messageIn = (reader: string | undefined, item: MessageItem): string =>
    toMessage(assembly.read(sheet, item, reader).pieces ?? [], sheet.syntax);
  const catalog: CatalogWithEntries = {
    locale,
    channel: sheet.channel,
    messages: {},
    entries: {},
    isImplied: true,
  };
  for (const item of sheet.items.values()) {
    const { isAlias, line } = item.units[0];
    if (!isAlias) continue;
    const message = messageIn(locale, item);
    if (message === messageIn(sheet.locale, item)) continue;
    put(catalog.messages, item.key, message);
    put(catalog.entries, item.key, { file: sheet.file.path, line, state: "derived" });
  }
  return catalog;
};

/** An alias in the source locale, such as an item of an Android array, shows each locale's text of its target. */
const aliasCatalogs = (assembly: Assembly): CatalogWithEntries[] => {
  const { sheets, sourceLocale } = assembly;
  const sources = sheets.filter(
    ({ locale, table }) => locale === sourceLocale && table.units.some(({ isAlias }) => isAlias),
  );
  return [...new Set(sheets.map(({ locale }) => locale))]
    .filter((locale) => locale !== sourceLocale)
    .flatMap((locale) => sources.map((sheet) => aliasCatalog(assembly, sheet, locale)))
    .filter(({ messages }) => Object.keys(messages).length > 0);
};

/** Merges catalogs of one locale and channel into the first of them. They are sorted by rank. */
const mergeLayers = (
  first: RankedCatalog,
  later: RankedCatalog[],
  problems: Problem[],
): CatalogWithEntries => {
  const target = first.catalog;
  if (!later.length) return target;
  const { locale, channel } = target;
  // Only a key that two ordinary files have is a problem. The other ranks exist to be combined.
  const ordinary = new Set(first.rank === RANKS.ordinary ? Object.values(target.entries) : []);

  for (const { catalog, rank } of later) {
    const isOrdinary = rank === RANKS.ordinary;
    for (const [key, entry] of Object.entries(catalog.entries)) {
      const earlier = own(target.entries, key);
      const message = own(catalog.messages, key);
      if (isOrdinary) ordinary.add(entry);
      if (message === undefined) {
        if (!earlier) put(target.entries, key, entry);
        continue;
      }
      if (isOrdinary && earlier && ordinary.has(earlier) && Object.hasOwn(target.messages, key)) {
        const place = { file: entry.file!, line: entry.line, locale, channel, key };
        const text = `the key is also in ${earlier.file}, line ${earlier.line}; this text is used`;
        problems.push(createProblem("duplicate-key", place, text));
      }
      put(target.messages, key, message);
      put(target.entries, key, entry);
    }
    if (catalog.name) target.name = catalog.name;
    if (!catalog.isImplied) {
      target.syntax = catalog.syntax;
      delete target.isImplied;
    }
  }
  return target;
};

/** One catalog for each locale and channel of a project, with those of the source locale first. */
export const mergedCatalogs = (assembly: Assembly): ReadResult => {
  const { files, sheets, sourceLocale } = assembly;
  const problems = [...files.flatMap((file) => file.problems), ...assembly.problems];
  const layers: RankedCatalog[] = [
    ...aliasCatalogs(assembly).map((catalog) => ({ catalog, rank: RANKS.implied })),
    ...sheets.map((sheet) => ({ catalog: catalogOfSheet(assembly, sheet, problems), rank: rankOf(sheet) })),
  ].sort((a, b) => a.rank - b.rank);

  const groups = groupBy(layers, ({ catalog }) => `${catalog.locale} ${catalog.channel}`);
  const catalogs = [...groups.values()].map(([first, ...later]) => mergeLayers(first, later, problems));
  return {
    catalogs: [
      ...catalogs.filter(({ locale }) => locale === sourceLocale),
      ...catalogs.filter(({ locale }) => locale !== sourceLocale),
    ],
    problems: sortProblems(problems),
  };
};
