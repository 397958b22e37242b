// Carries the options of i18next-browser-languagedetector over to `browserLocales` and `syncBrowser`.
import type { OldOptions } from "./old-options.ts";
import type { ParsedScript } from "./parsed-script.ts";

/** What the detector becomes. */
export interface DetectorPlan {
  browserOptions: string[];
  savesChoice: boolean;
  notes: string[];
}

/** The places that `browserLocales` has too, in its order. */
const KNOWN_PLACES = ["querystring", "cookie", "localStorage", "navigator"];

/** Notes on where the detector has looked and the store does not, or the other way round. */
const notesOnOrder = (order: string[], savedIn: string | undefined): string[] => {
  const used = KNOWN_PLACES.filter(
    (place) => place === savedIn || !["cookie", "localStorage"].includes(place),
  );
  // After the browser's languages, a place is hardly ever reached.
  const reached = order.includes("navigator") ? order.slice(0, order.indexOf("navigator") + 1) : order;
  const lost = reached.filter((place) => !used.includes(place));
  const expected = used.filter((place) => place === "navigator" || order.includes(place));
  const notes: string[] = [];
  if (lost.length > 0)
    notes.push(
      `detection.order: The store does not look in ${lost.join(", ")}. Put such a locale first: locale: [yours, ...browserLocales()].`,
    );
  if (order.filter((place) => used.includes(place)).join() !== expected.join())
    notes.push(`detection.order: The order is now ${expected.join(", ")}.`);
  return notes;
};

/** Reads the options under `detection`. Those that are absent have the detector's defaults. */
export const planDetector = (script: ParsedScript, detection: OldOptions): DetectorPlan => {
  const takeList = (name: string): string[] | undefined => {
    const list =
      script.booleanOf(detection.peek(name)) === false ? [] : script.stringsOf(detection.peek(name));
    if (list) detection.take(name);
    return list;
  };
  const takeName = (option: string, byDefault: string): string => {
    const value = detection.take(option);
    return value ? script.codeOf(value) : `"${byDefault}"`;
  };
  const order = takeList("order");
  const caches = takeList("caches") ?? ["localStorage"];
  const storage = takeName("lookupLocalStorage", "i18nextLng");
  const cookie = takeName("lookupCookie", "i18next");
  const parameter = takeName("lookupQuerystring", "lng");

  // Of the two, `localStorage` is the safer: the detector's cookie ends with the session, unless it is told otherwise.
  const readable = ["localStorage", "cookie"].filter((place) => !order || order.includes(place));
  const savedIn = readable.find((place) => caches.includes(place)) ?? readable[0];
  const saved = savedIn === "cookie" ? `cookie: ${cookie}` : `storage: ${savedIn ? storage : false}`;
  const readsQuery = !order || order.includes("querystring");

  const notes = order ? notesOnOrder(order, savedIn) : [];
  const unwritten = caches.filter((place) => place !== savedIn);
  if (unwritten.length > 0)
    notes.push(
      `detection.caches: The choice is no longer saved in ${unwritten.join(", ")}. If something reads it there, save it in store.on("locale", listener).`,
    );
  return {
    browserOptions: [saved, `parameter: ${readsQuery && parameter}`],
    savesChoice: caches.includes(savedIn ?? ""),
    notes,
  };
};
