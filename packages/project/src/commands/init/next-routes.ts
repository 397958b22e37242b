// What `init` learns from the folder `app` of a Next.js app.
import { join } from "node:path";
import { glob } from "tinyglobby";
import { firstExisting } from "./app.ts";

/** The routes of an app with the App Router. */
export interface NextRoutes {
  /** `app` or `src/app`. */
  folder: string;
  /** The name of the folder that holds the locale, such as `[locale]`. */
  segment: string | undefined;
  /** The layouts that lie within no other, relative to `folder`. */
  rootLayouts: string[];
  /** The names in `folder` that belong under the locale's segment. */
  toMove: string[];
}

/** The segments that `verbind/next` takes for the locale. Route groups add nothing to a URL. */
const LOCALE_SEGMENT = /^(?:\([^/]+\)\/)*(\[(?:locale|lang|language|lng)\])\//;

/** The files that Next.js serves, or looks for, at the top of `app`. */
const STAYS_AT_TOP =
  /^(favicon|robots|sitemap|manifest|route|global-error|global-not-found|(apple-)?icon\d?|(opengraph|twitter)-image\d?)\./;

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

/** Reads an app's routes. It gives nothing if the app has no page or layout for the App Router. */
export const readNextRoutes = async (root: string): Promise<NextRoutes | undefined> => {
  const folder = firstExisting(root, ["app", "src/app"]);
  if (!folder) return undefined;
  const cwd = join(root, folder);
  const routes = (await glob("**/{page,layout}.*{js,jsx,ts,tsx,mdx}", { cwd })).sort();
  if (routes.length === 0) return undefined;
  const layouts = routes.filter((path) => /(^|\/)layout\.[^/]+$/.test(path));
  const isNested = (path: string): boolean =>
    layouts.some((other) => folderOf(other) !== folderOf(path) && path.startsWith(folderOf(other)));
  const files = (await glob("*", { cwd })).filter((name) => !STAYS_AT_TOP.test(name));
  return {
    folder,
    segment: routes.map((path) => LOCALE_SEGMENT.exec(path)?.[1]).find(Boolean),
    rootLayouts: layouts.filter((path) => !isNested(path)),
    toMove: [...new Set([...files, ...routes.map((path) => path.replace(/\/.*/, "/"))])].sort(),
  };
};
