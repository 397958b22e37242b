import { existsSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import type { AppSettings } from "../settings.ts";

const LOCALE_SEGMENT = /^\[(locale|lang|language|lng)\]$/;

/** The names in a folder, and in its route groups, which add nothing to a URL. */
const namesIn = async (folder: string): Promise<string[]> => {
  const names = await readdir(folder).catch(() => []);
  const groups = names.filter((name) => /^\(.+\)$/.test(name));
  const inGroups = await Promise.all(groups.map((group) => namesIn(join(folder, group))));
  return [...names.filter((name) => !groups.includes(name)), ...inGroups.flat()];
};

/** Next.js looks in `src` only for a folder that the root lacks. */
const routesIn = (root: string, name: string): Promise<string[]> =>
  namesIn(existsSync(join(root, name)) ? join(root, name) : join(root, "src", name));

/** A page's own files and its components lie beside the routes. Only these files of `app` have a URL without a dot. */
const IMAGE_ROUTE = /^((?:apple-)?icon|(?:opengraph|twitter)-image)\d?\./;

/** Reads from an app's folders which segment holds the locale, and which URLs lie outside it. */
export const readAppFolder = async (root: string): Promise<Pick<AppSettings, "segment" | "unlocalized">> => {
  const app = await routesIn(root, "app");
  const pages = await routesIn(root, "pages");
  const assets = await readdir(join(root, "public")).catch(() => []);
  const routes = [
    ...app.filter((name) => !name.includes(".") || IMAGE_ROUTE.test(name)),
    ...pages.filter((name) => !name.startsWith("index.")),
  ].map((name) => name.split(".")[0]!);
  return {
    segment: app.map((name) => LOCALE_SEGMENT.exec(name)?.[1]).find(Boolean),
    unlocalized: [...new Set(["api", ...routes, ...assets])].filter((name) => /^[^[_@.][^.]*$/.test(name)),
  };
};
