import type { I18n } from "@verbind/core";
import { createRouting, type Routing } from "@verbind/routing";
import { settings } from "#verbind/app";
import { isUnlocalized } from "./unlocalized.ts";

/** Whether the URL of one of the app's paths names a language. */
export const hasLanguage = (path: string): boolean =>
  settings.segment !== undefined && !isUnlocalized(path, settings);

/** The site's routing for URLs that do not pass through Next's router, and so need `basePath`. */
export const publicRouting = (i18n: I18n): Routing =>
  createRouting(i18n, { ...settings.routing, base: settings.basePath || "/" });

/** A URL with the trailing slash that the app's config asks for. */
export const withTrailingSlash = (url: string): string =>
  settings.trailingSlash ? url.replace(/\/?(?=[?#]|$)/, "/") : url;
