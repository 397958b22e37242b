import { readFile, stat } from "node:fs/promises";
import { join, sep } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Problem } from "@verbind/formats";
import {
  confirmLocales,
  containerFor,
  type LocatedFile,
  MAX_BYTES,
  type ParsedFile,
  parseFile,
  type PathReading,
  readPaths,
  resolveFileReferences,
  tooLarge,
  withLocaleNames,
} from "@verbind/formats/internal";
import type { ProjectOptions, ResolvedConfig } from "../config/config.ts";
import { resolveConfig } from "../config/load.ts";
import { displayPath } from "../support/display-path.ts";
import { filesIn, findFolders, type Folder } from "./folders.ts";
import { readIncluded } from "./included.ts";
import { type Project, projectOf } from "./project.ts";

const unreadable = (path: string, problem: Problem): ParsedFile => ({
  path,
  bytes: new Uint8Array(),
  container: undefined,
  document: undefined,
  problems: [problem],
});

const loadFile = async (
  absolute: string,
  config: ResolvedConfig,
  { locale, spelling }: PathReading,
  last: LocatedFile | undefined,
): Promise<ParsedFile> => {
  const path = displayPath(config.root, absolute);
  try {
    if ((await stat(absolute)).size > MAX_BYTES) return unreadable(path, tooLarge(path));
    const bytes = await readFile(absolute);
    if (last?.reading.locale === locale && last?.document && bytes.equals(last.bytes) && !last.isStale)
      return last;
    return parseFile(path, bytes, withLocaleNames(containerFor(path, config), config), locale, spelling);
  } catch (error) {
    return unreadable(path, {
      code: "invalid-file",
      severity: "error",
      file: path,
      message: `it cannot be opened (${(error as NodeJS.ErrnoException).code})`,
    });
  }
};

/** A file that is being saved is empty or cut off for a moment. Its problems are new, and its text is the old. */
const orLastGood = (file: ParsedFile, last: LocatedFile | undefined): ParsedFile =>
  last?.document && file !== last && (!file.document || !file.bytes.length)
    ? { ...last, problems: file.problems, isStale: true }
    : file;

const isUnchanged = (file: LocatedFile, before: LocatedFile | undefined): boolean =>
  !!file.document &&
  !file.isStale &&
  file.path === before?.path &&
  file.document === before.document &&
  isDeepStrictEqual(file.included, before.included);

const isInOverlay = (absolute: string, folders: Folder[]): boolean =>
  folders.some(({ path, isOverlay }) => isOverlay && absolute.startsWith(path + sep));

/** Reads the files of a project. With `last`, unchanged files are not parsed again, and a broken one keeps its text. */
export const readProject = async (config: ResolvedConfig, last?: Project): Promise<Project> => {
  const folders = await findFolders(config);
  const lastFiles = last?.assembly.files ?? [];
  const known = new Map(lastFiles.map((file) => [file.path, file]));
  const located: LocatedFile[] = [];
  let basePaths: string[] = [];
  for (const folder of folders) {
    const found = await filesIn(folder.path, config);
    // An overlay may lie within the folder that it overrides, and its few paths are read beside that folder's.
    const paths = found.filter((path) => folder.isOverlay || !isInOverlay(join(folder.path, path), folders));
    const readings = readPaths(folder.isOverlay ? [...paths, ...basePaths] : paths, config);
    if (!folder.isOverlay) basePaths = basePaths.concat(paths);
    for (const [index, path] of paths.entries()) {
      const absolute = join(folder.path, path);
      const reading = readings[index]!;
      if (reading.isDeviceVariant) continue;
      const before = known.get(displayPath(config.root, absolute));
      const file = await loadFile(absolute, config, reading, before);
      located.push({
        ...orLastGood(file, before),
        reading,
        rootChannel: folder.channel,
        isOverlay: folder.isOverlay,
      });
    }
  }
  const included = await readIncluded(located, folders, config.root);
  const files = confirmLocales(resolveFileReferences(located, included, config));
  const isSame =
    files.length === lastFiles.length && files.every((file, index) => isUnchanged(file, lastFiles[index]));
  return last && isSame ? last : projectOf(config, folders, files);
};

/** Resolves the config and reads the project that it describes. */
export const openProject = async (options?: ProjectOptions): Promise<Project> =>
  readProject(await resolveConfig(options));
