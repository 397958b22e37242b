import { isAbsolute, relative, sep } from "node:path";

/** A path as problems name it: from the root if it is within that, and with forward slashes. */
export const displayPath = (root: string, path: string): string => {
  const inner = relative(root, path);
  return (
    (inner === ".." || inner.startsWith(`..${sep}`) || isAbsolute(inner) ? path : inner).replaceAll(
      sep,
      "/",
    ) || "."
  );
};

/** Whether a path is a folder or lies within it. */
export const isWithin = (folder: string, path: string): boolean => !isAbsolute(displayPath(folder, path));
