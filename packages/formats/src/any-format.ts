import { assemble } from "./assembly.ts";
import { mergedCatalogs } from "./catalogs.ts";
import { parseFile, toBytes } from "./files.ts";
import { readPaths } from "./paths.ts";
import { checkSettings, type Content, readWith } from "./read.ts";
import { containerFor } from "./registry.ts";
import type { ReadOptions, ReadResult, Settings } from "./types.ts";

/**
 * Reads a file of any format into catalogs of ICU messages. A bad file gives problems, and never throws.
 *
 * @example const { catalogs, problems } = readCatalogs(bytes, { filename: "de.po" });
 */
export const readCatalogs = (content: Content, options: ReadOptions & { filename: string }): ReadResult =>
  readWith(containerFor(options.filename, options), content, options);

/**
 * Reads the files of a project together: they agree on a syntax, may refer to each other, and make one catalog for
 * each locale and channel. Paths are relative to the folder of the translations.
 */
export const readFiles = (
  files: readonly { path: string; content: Content }[],
  settings: Settings = {},
): ReadResult & { sourceLocale: string } => {
  checkSettings(settings);
  const readings = readPaths(files.map(({ path }) => path));
  const parsed = files.map(({ path, content }, index) => ({
    ...parseFile(path, toBytes(content), containerFor(path, settings), readings[index]!.locale),
    reading: readings[index]!,
  }));
  const assembly = assemble(parsed, settings);
  return { ...mergedCatalogs(assembly), sourceLocale: assembly.sourceLocale };
};
