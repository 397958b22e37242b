import { canonical, own } from "@verbind/core/internal";
import { containerFor } from "../containers/registry.ts";
import { extensionOf, readingsOf } from "../locate/paths.ts";
import type { Catalog, Entry, ReadOptions } from "../model/types.ts";
import { catalogOfSheet } from "../read/sheet-catalog.ts";
import { assembleOne } from "../read/single-file.ts";
import { type FileContent, toBytes } from "../text/bytes.ts";
import type { MessageEdit, WriteResult } from "./edit-file.ts";
import { editFiles } from "./edit-with-references.ts";

/** How one file is written. */
export interface WriteOptions extends ReadOptions {
  filename: string;
  /** The file as it is now. Without it, a new file is made. */
  original?: FileContent | undefined;
}

/** Another format's spelling means nothing here. */
export const entryFor = (
  catalog: Catalog,
  key: string,
  filename: string,
  source: Catalog | undefined,
): Entry => {
  const [entry, inSource]: (Entry | undefined)[] = [own(catalog.entries, key), own(source?.entries, key)];
  const formatOf = (path: string): string => extensionOf(path).replace(".pot", ".po");
  const spelled = [inSource, entry].map((other) =>
    formatOf(other?.file ?? filename) === formatOf(filename) ? other?.spelling : undefined,
  );
  return {
    ...entry,
    notes: entry?.notes ?? inSource?.notes,
    source: entry?.source ?? own(source?.messages, key),
    spelling: { ...spelled[0], ...spelled[1] },
  };
};

/**
 * Writes catalogs in the format of `filename`. Given the `original`, it changes only the entries whose messages differ,
 * and removes those that the catalogs lack.
 *
 * @example writeCatalogs(catalogs, { filename: "de.po", original }).bytes;
 */
export const writeCatalogs = (catalogs: readonly Catalog[], options: WriteOptions): WriteResult => {
  const { filename, original } = options;
  const container = containerFor(filename, options);
  const written = catalogs.filter(({ isImplied }) => !isImplied);
  const implied = catalogs.find(({ isImplied }) => isImplied);
  const sourceLocale = canonical(options.sourceLocale ?? implied?.locale ?? "en");
  const isNew = original === undefined || toBytes(original).every((byte) => byte <= 32);
  if (isNew && !container?.blank) {
    const message = container ? "this format is only read" : "no writer knows its extension";
    return {
      bytes: new Uint8Array(),
      problems: [{ code: "cannot-write", severity: "error", file: filename, message }],
    };
  }

  const locale = canonical(
    readingsOf(filename)[0]!.locale ?? options.locale ?? written[0]?.locale ?? sourceLocale,
  );
  const content = isNew ? container!.blank!({ locale, sourceLocale, path: filename }) : original!;
  let assembly = assembleOne(content, container, { locale: isNew ? locale : written[0]?.locale, ...options });
  const file = assembly.files[0]!;
  // A file without placeholders shows no syntax, so it takes that of the catalogs if it is new to them.
  const [{ syntax: given = undefined, entries = {} } = {}] = written;
  const isOwn = extensionOf(Object.values(entries)[0]?.file ?? "") === extensionOf(filename);
  const syntax =
    options.syntax ?? (isOwn ? given : undefined) ?? (isNew && !file.document?.syntax ? "icu" : undefined);
  if (syntax)
    assembly = assembleOne(content, container, {
      locale: isNew ? locale : written[0]?.locale,
      ...options,
      syntax,
    });

  const sheets = assembly.sheets.filter(({ table }) => !table.isImplied);
  const source = implied ?? written.find((catalog) => catalog.locale === sourceLocale);
  const edits = written.flatMap((catalog): MessageEdit[] => {
    const wanted = catalog.locale && canonical(catalog.locale);
    const inLocale = sheets.filter((other) => other.locale === wanted);
    // One catalog is for the one place that a file has, whatever either is called.
    const isOnly = written.length === 1 && sheets.length === 1 && (!file.document?.takesTables || !wanted);
    const hasOneChannel =
      new Set([...written.map(({ channel }) => channel)]).size === 1 &&
      new Set(sheets.map(({ channel }) => channel)).size <= 1;
    const channel = hasOneChannel
      ? (sheets[0]?.channel ?? file.reading.channel)
      : (catalog.channel ?? "default");
    const sheet = isOnly ? sheets[0] : inLocale.find((other) => other.channel === channel);
    const before = sheet ? catalogOfSheet(assembly, sheet).messages : {};
    const place = { locale: sheet ? sheet.locale : wanted, channel };
    const like =
      source?.channel === catalog.channel
        ? source
        : written.find((other) => other.locale === sourceLocale && other.channel === catalog.channel);
    return [
      ...Object.keys(before)
        .filter((key) => !Object.hasOwn(catalog.messages, key))
        .map((key) => ({ ...place, key, message: undefined })),
      ...Object.entries(catalog.messages)
        .filter(([key, message]) => own(before, key) !== message)
        .map(([key, message]) => ({
          ...place,
          key,
          message,
          entry: entryFor(catalog, key, filename, like ?? implied),
        })),
    ];
  });
  if (!edits.length && original !== undefined) return { bytes: toBytes(original), problems: [] };
  // What is judged after writing is the file's own content, unless the caller has stated a syntax.
  const judged = { ...assembly, settings: { ...assembly.settings, syntax: options.syntax } };
  const [edited] = assembly.files;
  const { contents, problems } = editFiles(judged, new Map([[edited!, edits]]), true);
  return { bytes: contents.get(edited!) ?? edited!.bytes, problems };
};
