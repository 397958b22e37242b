import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Provider } from "@verbind/core";
import { distinct } from "@verbind/core/internal";
import type { Problem } from "@verbind/formats";
import {
  assemble,
  type Assembly,
  containerFor,
  type LocatedFile,
  MAX_BYTES,
  mergedCatalogs,
  type ParsedFile,
  parseFile,
  type ReadCatalog,
  readPaths,
  tooLarge,
} from "@verbind/formats/internal";
import type { ProjectOptions, ResolvedConfig } from "../config/config.ts";
import { resolveConfig } from "../config/load.ts";
import { displayPath } from "../support/display-path.ts";
import { ProjectError } from "../support/error.ts";
import { filesIn, findFolders, type Folder } from "./folders.ts";

/** A catalog of a project, which always knows its place. */
export interface ProjectCatalog extends ReadCatalog {
  locale: string;
  channel: string;
}

/** A project's translations as they were at one moment. */
export interface Project {
  config: ResolvedConfig;
  folders: Folder[];
  assembly: Assembly;
  sourceLocale: string;
  /** The source locale is the first. */
  locales: string[];
  channels: string[];
  /** Other names of channels. */
  aliases: Map<string, string>;
  catalogs: ProjectCatalog[];
  problems: Problem[];
  catalogOf(locale: string, channel: string): ProjectCatalog | undefined;
}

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
  locale: string | undefined,
  last: LocatedFile | undefined,
): Promise<ParsedFile> => {
  const path = displayPath(config.root, absolute);
  try {
    if ((await stat(absolute)).size > MAX_BYTES) return unreadable(path, tooLarge(path));
    const bytes = await readFile(absolute);
    if (last?.reading.locale === locale && last?.document && bytes.equals(last.bytes) && !last.isStale)
      return last;
    return parseFile(path, bytes, containerFor(path, config), locale);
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

export const projectOf = (config: ResolvedConfig, folders: Folder[], files: LocatedFile[]): Project => {
  const assembly = assemble(files, config);
  const { catalogs, problems } = mergedCatalogs(assembly) as {
    catalogs: ProjectCatalog[];
    problems: Problem[];
  };
  const { sourceLocale, aliases } = assembly;
  const byPlace = new Map(catalogs.map((catalog) => [`${catalog.locale} ${catalog.channel}`, catalog]));
  return {
    config,
    folders,
    assembly,
    sourceLocale,
    aliases,
    catalogs,
    problems,
    locales: distinct(catalogs.map(({ locale }) => locale)).sort(
      (a, b) => +(b === sourceLocale) - +(a === sourceLocale) || (a < b ? -1 : 1),
    ),
    channels: distinct(catalogs.map(({ channel }) => channel)).sort(),
    catalogOf: (locale, channel) => byPlace.get(`${locale} ${aliases.get(channel) ?? channel}`),
  };
};

/** Reads the files of a project. With `last`, those that are unchanged are not parsed again, and a broken one keeps its text. */
export const readProject = async (config: ResolvedConfig, last?: Project): Promise<Project> => {
  const folders = await findFolders(config);
  const known = new Map(last?.assembly.files.map((file) => [file.path, file]));
  const files: LocatedFile[] = [];
  for (const folder of folders) {
    const paths = await filesIn(folder.path, config);
    const readings = readPaths(paths);
    for (const [index, path] of paths.entries()) {
      const [absolute, reading] = [join(folder.path, path), readings[index]!];
      const before = known.get(displayPath(config.root, absolute));
      files.push({
        ...orLastGood(await loadFile(absolute, config, reading.locale, before), before),
        reading,
        rootChannel: folder.channel,
      });
    }
  }
  const isSame = ({ document, isStale, path }: LocatedFile, index: number): boolean => {
    const before = last!.assembly.files[index]!;
    return !!document && !isStale && path === before.path && document === before.document;
  };
  return last?.assembly.files.length === files.length && files.every(isSame)
    ? last
    : projectOf(config, folders, files);
};

export const openProject = async (options?: ProjectOptions): Promise<Project> =>
  readProject(await resolveConfig(options));

/** The file that would hold a locale's text in a channel, if that cannot be read. */
export const brokenFile = (
  { assembly, sourceLocale, problems, aliases }: Project,
  locale: string,
  channel: string,
): string | undefined =>
  problems.find(({ code, file }) => {
    const { reading, rootChannel } =
      (code === "invalid-file" && assembly.files.find(({ path }) => path === file)) || {};
    const name =
      [rootChannel, reading?.channel].filter((part) => part && part !== "default").join("/") || "default";
    return reading && (reading.locale ?? sourceLocale) === locale && (aliases.get(name) ?? name) === channel;
  })?.file;

/** A problem for each file that cannot be read. */
export const unreadFiles = ({ problems }: Project): Problem[] =>
  problems.filter(({ code }) => code === "invalid-file");

/** For work on all keys, to which the text of a file that cannot be read would seem to be gone. */
export const assertReadable = (project: Project): void => {
  const [broken] = unreadFiles(project);
  if (broken)
    throw new ProjectError(
      `${broken.file}:${broken.line ?? 1} cannot be read, so nothing is changed: ${broken.message}`,
      { exitCode: 1 },
    );
};

/** The languages of a project, with the names that its files give them. */
export const languagesOf = ({ locales, catalogs }: Project): Provider["locales"] =>
  locales.map((locale) => {
    const name = catalogs.find((catalog) => catalog.locale === locale && catalog.name)?.name;
    return name ? { locale, name } : locale;
  });
