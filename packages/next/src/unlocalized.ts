import type { AppSettings } from "./settings.ts";

const decoded = (path: string): string => {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
};

/** Whether a URL's path is that of a public file, or of a route outside the locale's folder. Neither has a language. */
export const isUnlocalized = (
  url: string,
  { unlocalized, sharedFolders }: Pick<AppSettings, "unlocalized" | "sharedFolders">,
): boolean => {
  const path = decoded(url.replace(/[?#].*/s, ""));
  const isWithin = (folder: string): boolean => `${path}/`.startsWith(`${folder}/`);
  return unlocalized.some(isWithin) || (/\.\w+$/.test(path) && sharedFolders.some(isWithin));
};
