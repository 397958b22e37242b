// Finds an app's folder of translations. Other commands look in only a few places, so `init` puts any other in the config.
import { basename, join, posix } from "node:path";
import { FOLDER_NAMES, readPaths } from "@verbind/formats/internal";
import { glob } from "tinyglobby";
import type { ResolvedConfig } from "../../config/config.ts";
import { filesIn, findDefaultFolder } from "../../model/folders.ts";
import { readProject } from "../../model/read.ts";
import { displayPath } from "../../support/display-path.ts";

/** Names that rarely mean anything but translations. */
const CLEAR_NAMES = [...FOLDER_NAMES, "l10n", "_locales", "localisation", "localizations", "res"];

/** Names that folders of code or data have too. */
const VAGUE_NAMES = ["messages", "langs", "languages", "language", "strings", "translation", "intl", "texts"];

const ALL_NAMES = [...CLEAR_NAMES, ...VAGUE_NAMES];

const SKIPPED = ["**/{node_modules,dist,build,vendor,coverage,__fixtures__,fixtures,__tests__}/**", "out/**"];

const isNamed = (path: string, names: string[]): boolean =>
  names.some((name) => name.toLowerCase() === basename(path).toLowerCase());

const isMost = <Item>(items: Item[], test: (item: Item) => unknown): boolean =>
  items.filter(test).length * 2 > items.length;

const isProse = (message: string): boolean =>
  /\p{L}/u.test(message) && !/^(true|false|https?:\S+)$/.test(message);

/** Whether the files in a folder are translations. A vague name needs more evidence than a clear one. */
const holdsTranslations = async (path: string, config: ResolvedConfig): Promise<boolean> => {
  const folder = join(config.root, path);
  const paths = await filesIn(folder, config);
  if (paths.length === 0) return false;
  const namesLocales = isMost(readPaths(paths, config), ({ locale }) => locale);
  const isClear = isNamed(path, CLEAR_NAMES);
  if (isClear && namesLocales) return true;

  const { catalogs, locales } = await readProject({ ...config, dir: folder });
  const messages = catalogs.flatMap((catalog) => Object.values(catalog.messages)).filter(Boolean);
  if (isClear) return messages.length > 0;
  const code = await glob("**/*.{js,jsx,ts,tsx,vue}", { cwd: folder, ignore: SKIPPED });
  const isCode = code.length > paths.length + 2;
  const isTable = paths.length === 1 && locales.length > 1;
  return !isCode && (namesLocales || isTable) && isMost(messages, isProse);
};

/** The folders with a conventional name that hold translations. None lies within another. */
const searchFolders = async (config: ResolvedConfig): Promise<string[]> => {
  const paths = await glob(`**/{${ALL_NAMES.join()}}`, {
    cwd: config.root,
    onlyDirectories: true,
    expandDirectories: false,
    caseSensitiveMatch: false,
    deep: 6,
    ignore: SKIPPED,
  });
  const found: string[] = [];
  for (const path of paths.map((each) => each.replace(/\/$/, "")).sort()) {
    const isInner = found.some((outer) => path.startsWith(`${outer}/`));
    if (!isInner && (await holdsTranslations(path, config))) found.push(path);
  }
  return found;
};

/** The folder that all commands use when no config names one. */
export const defaultFolderOf = async (config: ResolvedConfig): Promise<string | undefined> => {
  const folder = await findDefaultFolder(config);
  return folder && displayPath(config.root, folder);
};

/** `src/i18n/langs` for `src/i18n`, if all the files are there. Otherwise `langs` would be part of each channel's name. */
const innermost = async (path: string, config: ResolvedConfig): Promise<string> => {
  const paths = await filesIn(join(config.root, path), config);
  const [inner = ""] = paths[0]?.split("/") ?? [];
  const holdsAll = paths.every((each) => each.startsWith(`${inner}/`));
  if (!holdsAll || !isNamed(inner, [...ALL_NAMES, "resources"])) return path;
  return innermost(`${path}/${inner}`, config);
};

/** The app's folders of translations, relative to its root. */
export const findTranslations = async (config: ResolvedConfig): Promise<string[]> => {
  const usual = await defaultFolderOf(config);
  if (usual && (await holdsTranslations(usual, config))) return [usual];
  const found = await searchFolders(config);
  return Promise.all(found.map((path) => innermost(path, config)));
};

/** The folders that i18next or vue-i18n may have read. They never read the `res` of an app's Android wrapper. */
export const findLibraryTranslations = async (config: ResolvedConfig): Promise<string[]> => {
  const found = (await searchFolders(config)).filter((path) => !/(^|\/)android\/.*\bres$/.test(path));
  return Promise.all(found.map((path) => innermost(path, config)));
};

/** Of several folders, those that a library's set-up file names, then those beside that file, then the usual one. */
export const likeliestFolders = async (
  folders: string[],
  config: ResolvedConfig,
  setUp: { path: string; text: string } | undefined,
): Promise<string[]> => {
  const usual = await defaultFolderOf(config);
  const signs = [
    (path: string) => setUp && RegExp(`["'\`/]${basename(path)}/`).test(setUp.text),
    (path: string) => setUp && `${path}/`.startsWith(`${posix.dirname(setUp.path)}/`),
    (path: string) => path === usual,
  ];
  return signs.reduce((left, sign) => (left.some(sign) ? left.filter(sign) : left), folders);
};
