import { appOptions, createI18n, projectOptions } from "#build/verbind.mjs";
import type { I18n, I18nOptions } from "@verbind/core";
import type { Snapshot } from "@verbind/server";

const options: I18nOptions = {
  ...appOptions,
  fallbackLocale: projectOptions.fallbackLocale,
  providers: [...projectOptions.providers, ...(appOptions.providers ?? [])],
};

/** Holds the server's catalogs. It never leaves this file, so no request can change its locale. */
let catalogs: I18n | undefined;

/** The store of one request. */
export const forkServerStore = (locale: string): I18n => {
  catalogs ??= createI18n(options);
  return catalogs.fork({ locale });
};

/** The store of a page in the browser. With the server's snapshot, it starts without a request. */
export const createBrowserStore = (locale: string, snapshot: Snapshot | undefined): I18n =>
  createI18n({ ...options, locale, ...snapshot });
