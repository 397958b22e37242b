// Several files may have the same key for one locale and channel. Their ranks say which text is used.
import { matchLocale } from "@verbind/core";
import type { SheetPlace } from "./sheet.ts";

/** The highest rank wins, and within a rank the later file. Only a key that two ordinary files have is a problem. */
export const RANKS = { implied: 0, mismatched: 1, ordinary: 2, overriding: 3, overlay: 4 };

/** Whether a table is read as the locale that its content declares, although its path names another. */
export const isMismatched = ({ file, locale }: SheetPlace): boolean =>
  !!locale && !!file.reading.locale && !matchLocale(locale, [file.reading.locale]);

/** The rank of a table among the others of its locale and channel. */
export const rankOf = (place: SheetPlace): number => {
  const { table, file } = place;
  if (table.isImplied) return RANKS.implied;
  if (file.isOverlay) return RANKS.overlay;
  if (file.document?.overrides) return RANKS.overriding;
  return isMismatched(place) ? RANKS.mismatched : RANKS.ordinary;
};

/** `values` and `Base.lproj` give way to the source locale's own folder, such as `values-en`. */
const orderOf = (place: SheetPlace, hasOwnFolder: boolean): number => {
  if (place.file.isOverlay) return 2;
  if (isMismatched(place) && !place.table.isImplied) return -1;
  return hasOwnFolder ? 1 : 0;
};

/** The places with those whose texts win last, which is where edits go. Otherwise their order stays. */
export const inPrecedence = (places: SheetPlace[], sourceLocale: string): SheetPlace[] => {
  const hasBase = places.some(({ file }) => file.reading.isSource);
  const orders = new Map(
    places.map((place) => [place, orderOf(place, hasBase && place.file.reading.locale === sourceLocale)]),
  );
  return places.toSorted((a, b) => orders.get(a)! - orders.get(b)!);
};
