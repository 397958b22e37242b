import { canonical } from "@verbind/core/internal";
import { containerFor } from "../containers/registry.ts";
import { extensionOf, readingsOf } from "../locate/paths.ts";
import type { Container } from "../model/container.ts";
import { createProblem } from "../model/problems.ts";
import type { Catalog, ReadOptions, Syntax } from "../model/types.ts";
import { assembleOne } from "../read/single-file.ts";
import { type FileContent, toBytes } from "../text/bytes.ts";
import { editsForCatalogs } from "./catalog-edits.ts";
import { editFiles } from "./edit-with-references.ts";
import type { WriteResult } from "./message-edit.ts";

/** How one file is written. */
export interface WriteOptions extends ReadOptions {
  filename: string;
  /** The file as it is now. Without it, a new file is made. */
  original?: FileContent | undefined;
}

/** The syntax of a catalog, if it was read from a file of the format that is being written. */
const inheritedSyntax = (catalog: Catalog | undefined, filename: string): Syntax | undefined => {
  const [entry] = Object.values(catalog?.entries ?? {});
  return extensionOf(entry?.file ?? "") === extensionOf(filename) ? catalog?.syntax : undefined;
};

const cannotCreate = (filename: string, container: Container | undefined): WriteResult => {
  const message = container ? "this format is only read" : "no writer knows its extension";
  return { bytes: new Uint8Array(), problems: [createProblem("cannot-write", { file: filename }, message)] };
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
  const first = catalogs.find(({ isImplied }) => !isImplied);
  const implied = catalogs.find(({ isImplied }) => isImplied);
  const sourceLocale = canonical(options.sourceLocale ?? implied?.locale ?? "en");
  const locale = canonical(
    readingsOf(filename)[0]?.locale ?? options.locale ?? first?.locale ?? sourceLocale,
  );

  const isNew = original === undefined || toBytes(original).every((byte) => byte <= 32);
  const content = isNew ? container?.blank?.({ locale, sourceLocale, path: filename }) : original;
  if (content === undefined) return cannotCreate(filename, container);

  const readOptions = { locale: isNew ? locale : first?.locale, ...options };
  // A file without placeholders shows no syntax, so it takes that of the catalogs.
  const syntax = options.syntax ?? inheritedSyntax(first, filename);
  let assembly = assembleOne(content, container, { ...readOptions, syntax });
  if (isNew && !syntax && !assembly.files[0]?.document?.syntax)
    assembly = assembleOne(content, container, { ...readOptions, syntax: "icu" });

  const file = assembly.files[0]!;
  const edits = editsForCatalogs(assembly, file, catalogs, sourceLocale);
  if (!edits.length && original !== undefined) return { bytes: toBytes(original), problems: [] };

  // The written file is checked as a reader will see it: with no syntax but the one that the caller has stated.
  const settings = { ...assembly.settings, syntax: options.syntax };
  const { contents, problems } = editFiles({ ...assembly, settings }, new Map([[file, edits]]), true);
  return { bytes: contents.get(file) ?? file.bytes, problems };
};
