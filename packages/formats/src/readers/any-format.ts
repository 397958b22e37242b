import { containerFor } from "../containers/registry.ts";
import { readPaths } from "../locate/neighbours.ts";
import type { ReadOptions, ReadResult, Settings } from "../model/types.ts";
import { assemble } from "../read/assembly.ts";
import { confirmLocales } from "../read/confirm-locales.ts";
import { resolveFileReferences } from "../read/file-references.ts";
import { addForms } from "../read/form-messages.ts";
import { mergedCatalogs } from "../read/merge-catalogs.ts";
import { parseFile, withLocaleNames } from "../read/parse-file.ts";
import { checkSettings, readWith } from "../read/single-file.ts";
import { type FileContent, toBytes } from "../text/bytes.ts";

/**
 * Reads a file of any format into catalogs of ICU messages. A bad file gives problems, and never throws.
 *
 * @example const { catalogs, problems } = readCatalogs(bytes, { filename: "de.po" });
 */
export const readCatalogs = (content: FileContent, options: ReadOptions & { filename: string }): ReadResult =>
  readWith(containerFor(options.filename, options), content, options);

/**
 * Reads the files of a project together: they agree on a syntax, may refer to each other, and make one catalog for
 * each locale and channel. Paths are relative to the folder of the translations.
 */
export const readFiles = (
  files: readonly { path: string; content: FileContent }[],
  settings: Settings = {},
): ReadResult & { sourceLocale: string } => {
  checkSettings(settings);
  const readings = readPaths(
    files.map(({ path }) => path),
    settings,
  );
  const parsed = files.flatMap(({ path, content }, index) => {
    const reading = readings[index]!;
    if (reading.isDeviceVariant) return [];
    const { locale, spelling } = reading;
    const container = withLocaleNames(containerFor(path, settings), settings);
    return { ...parseFile(path, toBytes(content), container, locale, spelling), reading };
  });
  const contents = new Map(parsed.map(({ path, bytes }) => [path, bytes]));
  const assembly = assemble(confirmLocales(resolveFileReferences(parsed, contents, settings)), settings);
  const { catalogs, problems } = mergedCatalogs(assembly);
  addForms(assembly, catalogs);
  return { catalogs, problems, sourceLocale: assembly.sourceLocale };
};
