import { own } from "@verbind/core/internal";
import { groupBy } from "../model/collections.ts";
import type { MessageItem } from "../model/items.ts";
import { createProblem, sortProblems } from "../model/problems.ts";
import type { Entry, Problem, ReadResult } from "../model/types.ts";
import type { Assembly } from "./assembly.ts";
import { rankOf, RANKS } from "./precedence.ts";
import { type MessageSheet, placeOf } from "./sheet.ts";
import { catalogOfSheet, type CatalogWithEntries, put } from "./sheet-catalog.ts";
import { toMessage } from "./to-icu.ts";

interface RankedCatalog {
  catalog: CatalogWithEntries;
  rank: number;
  /** It is in `values` or `Base.lproj`, which the source locale's own folder is meant to override. */
  isBase?: boolean | undefined;
}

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
  const ordinary = new Map<Entry, boolean | undefined>();
  if (first.rank === RANKS.ordinary)
    for (const entry of Object.values(target.entries)) ordinary.set(entry, first.isBase);

  for (const { catalog, rank, isBase } of later) {
    const isOrdinary = rank === RANKS.ordinary;
    for (const [key, entry] of Object.entries(catalog.entries)) {
      const earlier = own(target.entries, key);
      const message = own(catalog.messages, key);
      if (isOrdinary) ordinary.set(entry, isBase);
      if (message === undefined) {
        if (!earlier) put(target.entries, key, entry);
        continue;
      }
      const isRepeated = ordinary.has(earlier) && ordinary.get(earlier) === isBase;
      if (isOrdinary && isRepeated && Object.hasOwn(target.messages, key)) {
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

/** The keys of an overlay's source locale that override nothing. In other locales, `check` finds such keys anyway. */
const strayOverrides = ({ sheets, sourceLocale }: Assembly): Problem[] => {
  const sources = sheets.filter(({ locale }) => locale === sourceLocale);
  return sources
    .filter(({ file }) => file.isOverlay)
    .flatMap((overlay) => {
      const bases = sources.filter(({ file, channel }) => !file.isOverlay && channel === overlay.channel);
      const strays = [...overlay.items.values()].filter(
        ({ key }) => !bases.some(({ items }) => items.has(key)),
      );
      const text = "the overlay has this key, but the folders that it overrides do not";
      return strays.map(({ key, units }) =>
        createProblem("extra-key", placeOf(overlay, { key, line: units[0].line }), text),
      );
    });
};

/** One catalog for each locale and channel of a project, with those of the source locale first. */
export const mergedCatalogs = (assembly: Assembly): ReadResult => {
  const { files, sheets, sourceLocale } = assembly;
  const problems = [
    ...files.flatMap((file) => [...file.problems, ...(file.referenceProblems ?? [])]),
    ...assembly.problems,
    ...strayOverrides(assembly),
  ];
  const layers: RankedCatalog[] = [
    ...aliasCatalogs(assembly).map((catalog) => ({ catalog, rank: RANKS.implied })),
    ...sheets.map((sheet) => ({
      catalog: catalogOfSheet(assembly, sheet, problems),
      rank: rankOf(sheet),
      isBase: sheet.file.reading.isSource,
    })),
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
