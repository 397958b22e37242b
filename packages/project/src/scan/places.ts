import { distinct } from "@verbind/core/internal";
import type { Project } from "../model/project.ts";

/** Where code uses each key, by channel and key. */
export type PlacesOf = (channel: string, key: string) => string[] | undefined;

/** Finds the places by a scan of the code. */
export const findPlaces = async (project: Project): Promise<PlacesOf> => {
  const [{ scanCode }, { matchUsages }] = await Promise.all([import("./scan.ts"), import("./match.ts")]);
  const { places } = matchUsages(project, await scanCode(project));
  return (channel, key) => {
    const usages = places.get(channel)?.get(key);
    return usages && distinct(usages.map(({ file, line }) => `${file}:${line}`));
  };
};
