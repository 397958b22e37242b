import { distinct } from "@verbind/core/internal";
import type { NuxtPage } from "nuxt/schema";
import type { PathLocalizer } from "./localizer.ts";

const joinPaths = (parent: string, path: string): string => {
  if (path.startsWith("/")) return path;
  return path ? `${parent.replace(/\/$/, "")}/${path}` : parent;
};

/**
 * Gives each page an alias in every language. Unlike a copy of the route, an alias keeps the page's name and
 * parameters. `parents` are the app's own paths of the page above.
 */
export const addAliases = (pages: NuxtPage[], localize: PathLocalizer, parents?: string[]): void => {
  for (const page of pages) {
    const ownAliases = [page.alias ?? []].flat();
    const pathsUnder = (parent: string): string[] =>
      [page.path, ...ownAliases].map((path) => joinPaths(parent, path));

    const paths = (parents ?? ["/"]).flatMap(pathsUnder);
    // Vue Router already matches a child under each alias of its parent.
    const matched = new Set([...paths, ...(parents ?? []).flatMap(localize).flatMap(pathsUnder)]);
    page.alias = [...ownAliases, ...distinct(paths.flatMap(localize)).filter((path) => !matched.has(path))];
    addAliases(page.children ?? [], localize, paths);
  }
};
