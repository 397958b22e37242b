import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isWithin } from "./display-path.ts";

/** The folders whose files bundlers and web servers publish as they are. */
const PUBLISHED = /^(public|public_html|static|assets|www|wwwroot|webroot|htdocs)$/i;

const VITE_CONFIGS = ["js", "mjs", "ts", "cjs", "mts", "cts"].map((extension) => `vite.config.${extension}`);

/** A literal path, which may be the argument of a call, as in `publicDir: resolve(__dirname, "files")`. */
const PUBLIC_DIR = /\bpublicDir["']?\s*:\s*(?:[\w.]+\([^"'`)]*)?["'`]([^"'`]+)/;

/** The name of the `publicDir` that the Vite config in a folder spells out. The config is read as text, and never run. */
const publicDirNameIn = (folder: string): string | undefined => {
  const config = VITE_CONFIGS.map((name) => join(folder, name)).find((path) => existsSync(path));
  const path = config && PUBLIC_DIR.exec(readFileSync(config, "utf8"))?.[1];
  return path && basename(path);
};

/**
 * The outermost published folder, such as `public`, that is or contains `folder`. The search ends at the project's
 * root and at a package's, so neither `/var/www` nor a package in `apps/www` counts.
 */
export const publishedFolderOf = (root: string, folder: string): string | undefined => {
  const parent = dirname(folder);
  if (parent === folder || isWithin(folder, root) || existsSync(join(folder, "package.json")))
    return undefined;
  const outer = publishedFolderOf(root, parent);
  if (outer) return outer;
  const name = basename(folder);
  const isPublished = PUBLISHED.test(name) || [root, parent].some((other) => publicDirNameIn(other) === name);
  return isPublished ? folder : undefined;
};
