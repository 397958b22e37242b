import { sortProblems } from "../model/problems.ts";
import type { Entry, ReadResult } from "../model/types.ts";
import type { Assembly } from "./assembly.ts";
import { catalogOfSheet, type CatalogWithEntries, put } from "./sheet-catalog.ts";
import { toMessage } from "./to-icu.ts";

/** An alias in the source locale, such as an item of an Android array, shows each locale's text of its target. */
const aliasesFor = (assembly: Assembly, locale: string): CatalogWithEntries[] =>
  assembly.sheets.flatMap((sheet) => {
    const aliases =
      sheet.locale === assembly.sourceLocale
        ? [...sheet.items.values()].filter(({ units }) => units[0]!.isAlias)
        : [];
    const catalog: CatalogWithEntries = {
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
      catalog: catalogOfSheet(assembly, sheet, problems),
      rank: sheet.table.isImplied ? 0 : sheet.file.document!.overrides ? 2 : 1,
    })),
  ].sort((a, b) => a.rank - b.rank);

  const merged = new Map<string, CatalogWithEntries>();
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
  return { catalogs, problems: sortProblems(problems) };
};
