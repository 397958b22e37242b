// Every brand shares the status file of the base folders, so the records of an overlay's texts are in a file of their own.
import type { StatusFile, TranslationStatus } from "./records.ts";

const mapLists = (
  status: StatusFile,
  change: (records: TranslationStatus[]) => TranslationStatus[],
): StatusFile["translations"] =>
  status.translations &&
  Object.fromEntries(Object.entries(status.translations).map(([locale, list]) => [locale, change(list)]));

/** The status without the overlay's records. */
export const baseStatusOf = (status: StatusFile): StatusFile => ({
  ...status,
  translations: mapLists(status, (records) => records.filter(({ isOverlay }) => !isOverlay)),
});

/** The overlay's records, as its own file has them. */
export const overlayStatusOf = (status: StatusFile): StatusFile => ({
  version: 1,
  keys: [],
  translations: mapLists(status, (records) =>
    records.flatMap(({ isOverlay, ...record }) => (isOverlay ? [record] : [])),
  ),
});

/** One status with the records of both files. */
export const joinStatus = (base: StatusFile, overlay: StatusFile): StatusFile => {
  if (!overlay.translations) return base;
  const translations = { ...base.translations };
  for (const [locale, records] of Object.entries(overlay.translations)) {
    const marked = records.map((record): TranslationStatus => ({ ...record, isOverlay: true }));
    if (marked.length) translations[locale] = [...marked, ...(translations[locale] ?? [])];
  }
  return { ...base, translations };
};
