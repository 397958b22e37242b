import { existsSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import type { AppSettings } from "../settings.ts";

const LOCALE_SEGMENT = /^\[(locale|lang|language|lng)\]$/;

/** Next.js serves these files of `app` at their name, without the extension. */
const GENERATED_ROUTE = /^((?:apple-)?icon|(?:opengraph|twitter)-image)\d?\.|^sitemap\./;

/** The URLs of the other files that Next.js generates. */
const GENERATED_FILES = ["favicon.ico", "robots.txt", "sitemap.xml", "manifest.webmanifest"];

/** A file or a folder. */
interface FolderEntry {
  name: string;
  path: string;
  isFile: boolean;
}

/** What an app's folders say about its URLs. */
export interface AppFolder {
  urls: Pick<AppSettings, "segment" | "unlocalized" | "sharedFolders">;
  /** The path of a layout above the locale's folder. Next.js takes that for the root layout. */
  outerLayout: string | undefined;
  hasProxy: boolean;
}

const entriesIn = async (folder: string): Promise<FolderEntry[]> => {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  return entries.map((entry) => ({
    name: entry.name,
    path: join(folder, entry.name),
    isFile: entry.isFile(),
  }));
};

/** The entries of a folder, and of its route groups, which add nothing to a URL. */
const routesIn = async (folder: string): Promise<FolderEntry[]> => {
  const entries = await entriesIn(folder);
  const groups = entries.filter(({ name }) => /^\(.+\)$/.test(name));
  const inGroups = await Promise.all(groups.map(({ path }) => routesIn(path)));
  return [...entries.filter((entry) => !groups.includes(entry)), ...inGroups.flat()];
};

const routesBelow = async (folders: FolderEntry[]): Promise<FolderEntry[]> =>
  (await Promise.all(folders.map(({ path }) => routesIn(path)))).flat();

/** Next.js looks in `src` only for a folder that the root lacks. */
const folderOf = (root: string, name: string): string =>
  existsSync(join(root, name)) ? join(root, name) : join(root, "src", name);

/** The segment that an entry adds to a URL. In `app`, a page's own files and its components add none. */
const segmentOf = ({ name, isFile }: FolderEntry, router: "app" | "pages"): string | undefined => {
  if (/^[[_@.]/.test(name)) return undefined;
  if (!isFile) return name;
  const isRoute = router === "app" ? GENERATED_ROUTE.test(name) : !name.startsWith("index.");
  return isRoute ? name.split(".")[0] : undefined;
};

/** Whether an entry of `app` gives a URL or has one below it. A folder of components does not. */
const leadsToRoute = async ({ name, path, isFile }: FolderEntry): Promise<boolean> => {
  if (isFile) return /^(page|route)\./.test(name) || GENERATED_ROUTE.test(name);
  if (name.startsWith("_")) return false;
  for (const entry of await entriesIn(path)) if (await leadsToRoute(entry)) return true;
  return false;
};

/** The shortest paths that lead to a route outside the locale's folder, and to none inside it. */
const pathsOutside = async (
  outside: FolderEntry[],
  inside: FolderEntry[],
  router: "app" | "pages",
): Promise<string[]> => {
  const pathsOf = async (entry: FolderEntry): Promise<string[]> => {
    const segment = segmentOf(entry, router);
    if (!segment || (router === "app" && !(await leadsToRoute(entry)))) return [];
    const namesakes = inside.filter(({ name }) => name === segment);
    if (!namesakes.length) return [`/${segment}`];
    const below = await pathsOutside(await routesBelow([entry]), await routesBelow(namesakes), router);
    return below.map((path) => `/${segment}${path}`);
  };
  return (await Promise.all(outside.map(pathsOf))).flat();
};

/** A layout in another route group is the root of that group alone. */
const layoutAbove = (folder: FolderEntry, app: FolderEntry[]): string | undefined =>
  app.find(
    ({ name, path }) => /^layout\.\w+$/.test(name) && folder.path.startsWith(path.slice(0, -name.length)),
  )?.path;

/** Reads from an app's folders which segment holds the locale, and which URLs lie outside it. */
export const readAppFolder = async (root: string): Promise<AppFolder> => {
  const appFolder = folderOf(root, "app");
  const app = await routesIn(appFolder);
  const localeFolders = app.filter(({ name }) => LOCALE_SEGMENT.test(name));
  const [localeFolder] = localeFolders;
  const localized = await routesBelow(localeFolders);
  const hasRoute = (segment: string): boolean => localized.some(({ name }) => name === segment);

  const assets = await entriesIn(join(root, "public"));
  const hasDynamicRoute = localized.some(({ name }) => name.startsWith("["));
  const shared = assets.filter(({ name, isFile }) => !isFile && (hasDynamicRoute || hasRoute(name)));
  const unlocalized = [
    ...["api", ...GENERATED_FILES].filter((name) => !hasRoute(name)).map((name) => `/${name}`),
    ...(await pathsOutside(app, localized, "app")),
    ...(await pathsOutside(await routesIn(folderOf(root, "pages")), localized, "pages")),
    ...assets.filter((asset) => !shared.includes(asset)).map(({ name }) => `/${name}`),
  ];
  const besideApp = await entriesIn(join(appFolder, ".."));
  return {
    urls: {
      segment: localeFolder?.name.slice(1, -1),
      unlocalized: [...new Set(unlocalized)],
      sharedFolders: shared.map(({ name }) => `/${name}`),
    },
    outerLayout: localeFolder && layoutAbove(localeFolder, app),
    hasProxy: besideApp.some(({ name }) => /^(proxy|middleware)\./.test(name)),
  };
};
