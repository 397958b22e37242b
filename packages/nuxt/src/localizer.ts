import { createI18n } from "@verbind/core";
import { distinct } from "@verbind/core/internal";
import type { Project } from "@verbind/project/internal";
import { createRouting, type RoutingOptions } from "@verbind/routing";

/** Gives the paths of a route in all languages, such as `/de/beitrag/:id()` for `/post/:id()`. */
export type PathLocalizer = (pattern: string) => string[];

/** A segment of a route's path. The pattern of a parameter may contain a slash, as in `:slug([^/]*)*`. */
const SEGMENT = /(?:\([^)]*\)|[^/])+/g;

const PLACEHOLDER = /__parameter(\d+)__/g;

/**
 * Converts a path in Vue Router's or Nitro's syntax with `href`, which knows only plain paths. The result is there
 * with and without percent-encoding, because the browser's router sees the one and the server's the other.
 */
const convertPattern = (pattern: string, href: (path: string) => string): string[] => {
  const segments = pattern.match(SEGMENT) ?? [];
  const plain = segments.map((segment, index) => (/[:*]/.test(segment) ? `__parameter${index}__` : segment));
  const { pathname } = new URL(href(`/${plain.join("/")}`), "http://localhost");
  const spellings = distinct([pathname, decodeURI(pathname)]);
  return spellings.map((path) => path.replace(PLACEHOLDER, (_, index: string) => segments[Number(index)]!));
};

/** Every language has URLs with its prefix. With `"as-needed"`, the source locale also has them without. */
export const createLocalizer = (
  { locales, sourceLocale }: Pick<Project, "locales" | "sourceLocale">,
  options: RoutingOptions,
): PathLocalizer => {
  const i18n = createI18n({ fallbackLocale: sourceLocale, providers: [{ locales, load: () => ({}) }] });
  const localizer = (locale: string, prefix: RoutingOptions["prefix"]): PathLocalizer => {
    const { href } = createRouting(i18n, { ...options, prefix, base: "/" });
    return (pattern) => convertPattern(pattern, (path) => href(path, locale));
  };
  const prefixed = i18n.state.languages.map(({ locale }) => localizer(locale, "always"));
  const all = [...prefixed, localizer(sourceLocale, options.prefix)];
  const { parse } = createRouting(i18n, { base: "/" });
  // What the app has written for one language, such as `/de/impressum`, exists only in that one.
  return (pattern) => (parse(pattern).locale ? [] : distinct(all.flatMap((localize) => localize(pattern))));
};
