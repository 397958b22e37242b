import { readFile, realpath, stat } from "node:fs/promises";
import { resolve, sep } from "node:path";
import { fileReferencesIn, type LocatedFile, MAX_BYTES } from "@verbind/formats/internal";
import type { Folder } from "./folders.ts";

/** The content of a file within one of the folders. A link that leads out of them does not count. */
const readWithin = async (path: string, folders: Folder[]): Promise<Uint8Array | undefined> => {
  const real = await realpath(path);
  const roots = await Promise.all(folders.map((folder) => realpath(folder.path)));
  if (!roots.some((root) => real.startsWith(root + sep))) return undefined;
  const stats = await stat(real);
  return stats.isFile() && stats.size <= MAX_BYTES ? readFile(real) : undefined;
};

/** The contents of the files that texts such as `@terms.txt` name, by their paths from the project's root. */
export const readIncluded = async (
  files: LocatedFile[],
  folders: Folder[],
  root: string,
): Promise<Map<string, Uint8Array>> => {
  const contents = new Map<string, Uint8Array>();
  for (const path of new Set(files.flatMap(fileReferencesIn).map((reference) => reference.path))) {
    // A file that cannot be opened is reported at the text that names it.
    const bytes = await readWithin(resolve(root, path), folders).catch(() => undefined);
    if (bytes) contents.set(path, bytes);
  }
  return contents;
};
