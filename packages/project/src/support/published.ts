import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isWithin } from "./display-path.ts";

/** The folders whose files bundlers and web servers publish as they are. */
const PUBLISHED = /^(public|public_html|static|assets|www|wwwroot|webroot|htdocs)$/i;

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
  return PUBLISHED.test(basename(folder)) ? folder : undefined;
};
