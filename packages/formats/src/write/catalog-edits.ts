// Finds the edits that make a file hold exactly the messages of some catalogs.
import { canonical, own } from "@verbind/core/internal";
import { extensionOf } from "../locate/paths.ts";
import type { Catalog, Entry } from "../model/types.ts";
import type { Assembly } from "../read/assembly.ts";
import type { LocatedFile } from "../read/parse-file.ts";
import { catalogOfSheet } from "../read/sheet-catalog.ts";
import type { MessageEdit } from "./message-edit.ts";

const formatOf = (path: string): string => extensionOf(path).replace(".pot", ".po");

/** What a file is told about a key besides its message: the catalog's own entry, completed from the source locale's. */
export const entryFor = (
  catalog: Catalog,
  key: string,
  filename: string,
  source: Catalog | undefined,
): Entry => {
  const entry: Entry | undefined = own(catalog.entries, key);
  const sourceEntry: Entry | undefined = own(source?.entries, key);
  // Another format's spelling means nothing here.
  const spellingOf = ({ file = filename, spelling }: Entry = {}): Entry["spelling"] =>
    formatOf(file) === formatOf(filename) ? spelling : undefined;
  return {
    ...entry,
    notes: entry?.notes ?? sourceEntry?.notes,
    source: entry?.source ?? own(source?.messages, key),
    spelling: { ...spellingOf(sourceEntry), ...spellingOf(entry) },
  };
};

const countChannels = (all: Pick<Catalog, "channel">[]): number =>
  new Set(all.map(({ channel }) => channel)).size;

/** The catalog with the source locale's messages for `catalog`. */
const sourceFor = (
  catalog: Catalog,
  catalogs: readonly Catalog[],
  sourceLocale: string,
): Catalog | undefined => {
  const implied = catalogs.find(({ isImplied }) => isImplied);
  if (implied && implied.channel === catalog.channel) return implied;
  const written = catalogs.find(
    ({ isImplied, locale, channel }) => !isImplied && locale === sourceLocale && channel === catalog.channel,
  );
  return written ?? implied;
};

/** The edits for the one file of `assembly`. They remove the messages that the catalogs lack. */
export const editsForCatalogs = (
  assembly: Assembly,
  file: LocatedFile,
  catalogs: readonly Catalog[],
  sourceLocale: string,
): MessageEdit[] => {
  const written = catalogs.filter(({ isImplied }) => !isImplied);
  const sheets = assembly.sheets.filter(({ table }) => !table.isImplied);
  const hasOneChannel = countChannels(written) === 1 && countChannels(sheets) <= 1;
  const ownChannel = sheets[0]?.channel ?? file.reading.channel;

  return written.flatMap((catalog): MessageEdit[] => {
    const locale = catalog.locale && canonical(catalog.locale);
    const channel = hasOneChannel ? ownChannel : (catalog.channel ?? "default");
    // A single catalog is for the single place that a file has, whatever either is called.
    const isOnly = written.length === 1 && sheets.length === 1 && (!file.document?.takesTables || !locale);
    const sheet = isOnly
      ? sheets[0]
      : sheets.find((other) => other.locale === locale && other.channel === channel);
    const place = { locale: sheet ? sheet.locale : locale, channel };

    const before = sheet ? catalogOfSheet(assembly, sheet).messages : {};
    const removed = Object.keys(before).filter((key) => !Object.hasOwn(catalog.messages, key));
    const changed = Object.entries(catalog.messages).filter(([key, message]) => own(before, key) !== message);
    const source = sourceFor(catalog, catalogs, sourceLocale);
    return [
      ...removed.map((key) => ({ ...place, key, message: undefined })),
      ...changed.map(([key, message]) => ({
        ...place,
        key,
        message,
        entry: entryFor(catalog, key, file.path, source),
      })),
    ];
  });
};
