import { readdir, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { containerFor, FOLDER_NAMES } from "@verbind/formats/internal";
import { glob, isDynamicPattern } from "tinyglobby";
import type { FolderSettings, ResolvedConfig } from "../config/config.ts";
import { displayPath } from "../support/display-path.ts";
import { ProjectError } from "../support/error.ts";

/** A folder of translations. */
export interface Folder {
  path: string;
  /** What the channels of its files begin with, where a project has several folders. */
  channel: string | undefined;
  /** Its texts override those of the other folders. */
  isOverlay?: boolean | undefined;
}

const isFolder = (path: string): Promise<boolean> =>
  stat(path).then(
    (stats) => stats.isDirectory(),
    () => false,
  );

/** The first folder with a conventional name, in any letter case. One without translations may be code that is named so. */
export const findDefaultFolder = async (config: ResolvedConfig): Promise<string | undefined> => {
  const parents = [".", "src", "public"].map((parent) => join(config.root, parent));
  const listings = await Promise.all(parents.map((parent) => readdir(parent).catch(() => [])));
  const paths = FOLDER_NAMES.flatMap((wanted) =>
    listings.flatMap((names, index) =>
      names
        .filter((name) => name.toLowerCase() === wanted.toLowerCase())
        .map((name) => join(parents[index]!, name)),
    ),
  );
  const folders = [];
  for (const path of paths) {
    if (!(await isFolder(path))) continue;
    if ((await filesIn(path, config))[0]) return path;
    folders.push(path);
  }
  return folders[0];
};

/** `Areas/Sales/i18n` is the channel `Sales`, and the root's own `i18n` the default one. */
const channelOf = (path: string, root: string): string | undefined => {
  const isGeneric = [...FOLDER_NAMES, "src", "public", "res", "resources", "assets", "main"].some(
    (name) => name.toLowerCase() === basename(path).toLowerCase(),
  );
  if (path === root || path === dirname(path)) return undefined;
  return isGeneric ? channelOf(dirname(path), root) : basename(path);
};

/** The folders that one entry of `dir` names, by their path or by a pattern. */
const expandFolder = async (pattern: string, root: string): Promise<string[]> => {
  if (await isFolder(resolve(root, pattern))) return [pattern];
  if (!isDynamicPattern(pattern)) return [];
  const paths = await glob(pattern, {
    cwd: root,
    onlyDirectories: true,
    expandDirectories: false,
    caseSensitiveMatch: false,
    ignore: ["**/node_modules/**"],
  });
  return paths.sort();
};

/** The folders of translations that the config names, or else the conventional one. It throws if one is missing. */
export const findFolders = async (config: ResolvedConfig): Promise<Folder[]> => {
  const { root } = config;
  const dir = config.dir ?? (await findDefaultFolder(config));
  if (dir === undefined) {
    throw new ProjectError(
      `No folder of translations in ${root}: there is none named ${FOLDER_NAMES.join(", ")}, nor in src or public. Name it with --dir, or with "dir" in verbind.config.json.`,
    );
  }
  const folders: Folder[] = [];
  for (const entry of typeof dir === "string" ? [dir] : dir) {
    const { path, channel, overlay }: FolderSettings = typeof entry === "string" ? { path: entry } : entry;
    const paths = await expandFolder(path, root);
    if (!paths[0])
      throw new ProjectError(
        `The folder of translations ${displayPath(root, resolve(root, path))} does not exist.`,
      );
    folders.push(...paths.map((found) => ({ path: resolve(root, found), channel, isOverlay: overlay })));
  }
  const bases = folders.filter(({ isOverlay }) => !isOverlay);
  const overlays = folders.filter(({ isOverlay }) => isOverlay);
  if (bases.length < 2)
    return [
      ...bases,
      ...overlays.map((folder) => ({ ...folder, channel: folder.channel ?? bases[0]?.channel })),
    ];
  return [
    ...bases.map(({ path, channel }) => ({ path, channel: channel ?? channelOf(path, root) })),
    ...overlays,
  ];
};

/** What has a known extension but is never a translation: a tool's files, and those that Office makes for an open file. */
const NO_TRANSLATIONS = [
  "**/node_modules/**",
  "**/{package,package-lock,tsconfig,jsconfig}.json",
  "**/verbind.*.json",
  "**/~$*",
  "**/{README,LICENSE,CHANGELOG}.txt",
];

/** The files in a folder that a reader knows, relative to it and in a fixed order. */
export const filesIn = async (folder: string, config: ResolvedConfig): Promise<string[]> => {
  const paths = await glob("**", { cwd: folder, ignore: [...NO_TRANSLATIONS, ...(config.ignore ?? [])] });
  // An Android project keeps layouts and pictures beside its values.
  const isAndroid = paths.some((path) => /(^|\/)values\/[^/]+\.xml$/.test(path));
  return paths
    .filter((path) => containerFor(path, config) && (!isAndroid || /(^|\/)values(-[^/]+)?\//.test(path)))
    .sort();
};
