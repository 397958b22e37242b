// The site's URLs as the router sees them, which is without `app.baseURL`. Nothing here depends on a request.
import { appOptions, projectOptions, routingOptions } from "#build/verbind.mjs";
import { createI18n, type Provider } from "@verbind/core";
import { createRouting, type Routing } from "@verbind/routing";

const { fallbackLocale, providers } = projectOptions;

/** Under the dev server, a provider's languages can change. */
const withoutText = (provider: Provider): Provider => ({
  get locales() {
    return provider.locales;
  },
  load: () => ({}),
  watch: provider.watch,
});

/** Lists the languages that have routes, and loads no text. A page's own store can only start once its URL is read. */
const languages = createI18n({
  fallbackLocale,
  fallbacks: appOptions.fallbacks,
  providers: providers.map(withoutText),
});

/** The site's routing under a base path. */
export const routingUnder = (base: string): Routing => createRouting(languages, { ...routingOptions, base });

/** The site's routing. Always give its `href` a locale. */
export const routing: Routing = routingUnder("/");

const prefixed = createRouting(languages, { ...routingOptions, base: "/", prefix: "always" });

/** The locales that have routes. */
export const routedLocales = (): string[] => languages.state.languages.map(({ locale }) => locale);

/** The language of a path's prefix, if it has one. */
export const prefixOf = (path: string): string | undefined => prefixed.parse(path).locale;

/** The same page in a language. `path` may be in any language, or in none. */
export const pathIn = (path: string, locale: string): string =>
  routing.href(routing.parse(path).path, locale);

/** Like `pathIn`, but always with a prefix. Within the app, a path without one keeps the current language. */
export const prefixedPathIn = (path: string, locale: string): string =>
  prefixed.href(routing.parse(path).path, locale);

/** A path and its query as a browser spells them. */
export const encodePath = (path: string): string => {
  const { pathname, search, hash } = new URL(`http://localhost${path}`);
  return pathname + search + hash;
};

/** The language of a visitor whose URL names none. */
export const preferredLanguage = (headers: Pick<Headers, "get">): string => {
  const home = prefixed.redirect({ url: "/", headers })?.headers.get("location");
  return prefixOf(home ?? "/") ?? fallbackLocale;
};
