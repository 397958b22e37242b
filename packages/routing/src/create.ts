import type { I18n } from "@verbind/core";
import { storeOf } from "@verbind/core/internal";
import { Languages } from "./languages.ts";
import { readSettings } from "./options.ts";
import { PathTable } from "./paths.ts";
import { redirectFor } from "./redirect.ts";
import { readUrl, type Site, writeUrl } from "./site.ts";
import type { Alternate, Routing, RoutingOptions } from "./types.ts";
import { encodeUrl, isRootRelative, joinUrl, splitUrl } from "./url.ts";

const parse = (site: Site, url: string): ReturnType<Routing["parse"]> => {
  const parts = splitUrl(url);
  const page = readUrl(site, parts);
  const path = joinUrl(page?.path ?? parts);
  // Apps navigate to this path, so that of /de//host must not lead to another site.
  return { locale: page?.locale, path: isRootRelative(path) ? path : path.replace(/^[/\\\t\n\r]+/, "/") };
};

const alternatesOf = (site: Site, path: string): Alternate[] => {
  const { all, fallback } = site.languages;
  const parts = splitUrl(path.replace(/#.*/s, ""));
  const urlIn = (locale: string): string => site.origin + encodeUrl(writeUrl(site, parts, locale));
  return [
    ...all.map((locale) => ({ hreflang: locale, href: urlIn(locale) })),
    { hreflang: "x-default", href: urlIn(fallback) },
  ];
};

/**
 * Puts the language in a site's URLs. It reads the store's languages at each call, and never changes the store.
 * Throws if an option is invalid.
 *
 * @example
 * const routing = createRouting(i18n, { paths: { "/about": { de: "/über-uns" } } });
 * routing.href("/about", "de"); // "/de/über-uns"
 */
export const createRouting = (i18n: I18n<any>, options: RoutingOptions = {}): Routing => {
  const { events } = storeOf(i18n).services;
  const settings = readSettings(options);
  const paths = new PathTable(options.paths);
  const currentSite = (): Site => ({ ...settings, paths, languages: new Languages(i18n) });

  const href = (path: string, locale = i18n.locale): string => {
    if (!isRootRelative(path)) return path;
    const site = currentSite();
    const language = site.languages.serving(locale);
    if (!language) throw events.createError("unsupported-locale", { locale });
    return writeUrl(site, splitUrl(path), language);
  };

  return {
    href,
    parse: (url) => parse(currentSite(), String(url)),
    redirect: (request) => redirectFor(currentSite(), request),
    alternates: (path) => alternatesOf(currentSite(), path),
  };
};
