import { createI18n } from "verbind";
import { createRouting } from "verbind/routing";

export const ORIGIN = "https://example.test";

// The translations are model-written.
export const PATHS = {
  "/about": { de: "/über-uns", fr: "/à-propos" },
  "/post/:id": { de: "/beitrag/:id" },
  "/post/new": { de: "/beitrag/neu" },
  "/docs/*rest": { de: "/handbuch/*rest" },
  "/shop/:kind/:item": { fr: "/boutique/:item/en/:kind" },
};

/** A store with these languages and no text. */
export const storeWith = (locales = ["en", "de", "fr"], options = {}) =>
  createI18n({ messages: Object.fromEntries(locales.map((locale) => [locale, {}])), ...options });

/** A routing with `PATHS`, by default for English, German and French. */
export const routingWith = (options = {}, i18n = storeWith()) =>
  createRouting(i18n, { paths: PATHS, ...options });

export const requestFor = (path, headers = {}) => new Request(ORIGIN + path, { headers });
