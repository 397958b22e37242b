import { isAbsolute, relative, sep } from "node:path";

/** A name that Nuxt imports for the app. Of two with the same name, Nuxt takes the one with the higher priority. */
interface AutoImport {
  name: string;
  from: string;
  as?: string | undefined;
  priority?: number | undefined;
}

/** The imports of other modules have the priority 1. With the same priority, Nuxt warns, and their order decides. */
const PRIORITY = 2;

const isSourceIn = (folder: string, file: string): boolean =>
  isAbsolute(file) &&
  !relative(folder, file)
    .split(sep)
    .some((segment) => segment === ".." || segment === "node_modules");

/**
 * Chooses which of Verbind's `imports` join the `existing` ones. They win over those of other modules, such as Nuxt UI's
 * `useLocale`. A composable in one of the app's `folders` keeps its name, because the app's code already calls it.
 */
export const chooseImports = (
  imports: AutoImport[],
  existing: AutoImport[],
  folders: string[],
): AutoImport[] => {
  const own = existing.filter(({ from }) => folders.some((folder) => isSourceIn(folder, from)));
  const taken = new Set(own.map(({ name, as }) => as ?? name));
  return imports.filter(({ name }) => !taken.has(name)).map((entry) => ({ ...entry, priority: PRIORITY }));
};
