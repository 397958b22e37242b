// How the separate imports and the other packages look into a store. None of this is public.
import type { ProviderCatalog } from "../catalogs/catalog.ts";
import type { ErrorCode } from "../error.ts";
import type { I18n } from "../types/i18n.ts";
import type { I18nOptions, Lookup } from "../types/options.ts";
import { GET_STORE, type StoreFacade } from "./facade.ts";
import type { Store } from "./store.ts";

/** The `Store` behind an `I18n`. Throws if it is given anything else. */
export const storeOf = (i18n: I18n<any>): Store => {
  const store = (i18n as Partial<StoreFacade> | undefined)?.[GET_STORE]?.();
  if (store) return store;
  throw new TypeError(
    `expected a store, not ${i18n instanceof Promise ? "a promise: await it" : typeof i18n}`,
  );
};

/** The options that decide how a store shows text, as they are now. */
export const optionsOf = (i18n: I18n<any>): I18nOptions & { fallbackLocale: string } => {
  const { services, settings } = storeOf(i18n);
  const { fallbackLocale, fallbacks, formats, isolate, keepEmpty, missing } = services.options;
  const { formatLocale, timeZone } = settings.current;
  return { fallbackLocale, fallbacks, formats, isolate, keepEmpty, missing, formatLocale, timeZone };
};

/** The catalogs in which the keys of a channel are looked for, in order. */
export const chainOf = (i18n: I18n<any>, locale: string, channel: string): ProviderCatalog[] =>
  storeOf(i18n).services.registry.chain(locale, channel);

/** The locale that a new fork would take: the first supported of the wanted ones, or else the fallback locale. */
export const localeFor = (i18n: I18n<any>, wanted: string | readonly string[]): string => {
  const { registry, options } = storeOf(i18n).services;
  return registry.negotiate(wanted) ?? options.fallbackLocale;
};

/** Returns the keys that a new store is asked for from now on, by channel. The record grows as it is used. */
export const recordKeys = (i18n: I18n<any>): Map<string, Set<string>> => {
  const asked = new Map<string, Set<string>>();
  storeOf(i18n).onKey = (channel, key) =>
    asked.set(channel, (asked.get(channel) ?? new Set<string>()).add(key));
  return asked;
};

/** Reports a problem as the store reports its own: once, to its listeners or to the console. */
export const reportTo = (i18n: I18n<any>, code: ErrorCode, lookup: Lookup, cause: unknown): void => {
  storeOf(i18n).services.reporter.report(code, lookup, cause);
};
