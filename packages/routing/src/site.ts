import type { Languages } from "./languages.ts";
import type { SiteSettings } from "./options.ts";
import type { PathTable } from "./paths.ts";
import { areSameSegments, isRootRelative, joinUrl, type UrlParts } from "./url.ts";

/** Everything that decides a site's URLs, at one moment. */
export interface Site extends SiteSettings {
  paths: PathTable;
  languages: Languages;
}

/** What a URL of the site stands for. */
export interface SitePage {
  /** The language of the URL's prefix, if it has one. */
  prefixed: string | undefined;
  /** The language of the prefix, or the fallback locale if that needs no prefix. */
  locale: string | undefined;
  /** The app's path: untranslated, and without base and prefix. */
  path: UrlParts;
}

/** Whether a language's URLs normally have no prefix. */
export const isUnprefixed = (site: Site, locale: string): boolean =>
  site.isAsNeeded && locale === site.languages.fallback;

/** The page at a URL, unless the URL is outside the base. */
export const readUrl = (site: Site, url: UrlParts): SitePage | undefined => {
  const { base, languages, paths } = site;
  if (!areSameSegments(url.segments.slice(0, base.length), base)) return undefined;
  const prefixed = languages.ofPrefix(url.segments[base.length]);
  const locale = prefixed ?? (site.isAsNeeded ? languages.fallback : undefined);
  const rest = url.segments.slice(base.length + (prefixed ? 1 : 0));
  return { prefixed, locale, path: { ...url, segments: locale ? paths.untranslate(rest, locale) : rest } };
};

/** The URL of one of the app's paths in a language. `keepsPrefix` adds a prefix that is not needed. */
export const writeUrl = (site: Site, path: UrlParts, locale: string, keepsPrefix = false): string => {
  const segments = site.paths.translate(path.segments, locale);
  // Without a prefix, "/de" would be the German root, and "//host" would be another site.
  const isMisread = site.languages.ofPrefix(segments[0]) || !isRootRelative(joinUrl({ ...path, segments }));
  const prefix = isUnprefixed(site, locale) && !isMisread && !keepsPrefix ? [] : [locale];
  return joinUrl({ ...path, segments: [...site.base, ...prefix, ...segments] });
};
