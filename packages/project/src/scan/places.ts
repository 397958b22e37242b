import { distinct } from "@verbind/core/internal";
import type { KeyUse } from "./match.ts";

/** Where code uses each key, by channel and key. */
export type PlacesOf = (channel: string, key: string) => string[] | undefined;

/** Gives the usages of each key as places, such as `src/App.tsx:12`. */
export const placesIn =
  (places: KeyUse["places"]): PlacesOf =>
  (channel, key) => {
    const usages = places.get(channel)?.get(key);
    return usages && distinct(usages.map(({ file, line }) => `${file}:${line}`));
  };
