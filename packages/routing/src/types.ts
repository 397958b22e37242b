/** How a site puts the language in its URLs. The options are plain JSON, so they can be passed through a config. */
export interface RoutingOptions {
  /** With `"as-needed"`, the fallback locale has no prefix. The default is `"always"`. */
  prefix?: "always" | "as-needed" | undefined;
  /** The site's address, such as `https://example.test`. It makes the alternates absolute. */
  origin?: string | undefined;
  /** The path under which the site is served, such as `/shop`. The default is the path of `origin`. */
  base?: string | undefined;
  /**
   * Translated paths, by the app's path and then by locale. `:name` is one segment, and a final `*name` is the rest.
   *
   * @example { "/about": { de: "/über-uns" }, "/post/:id": { de: "/beitrag/:id" } }
   */
  paths?: Record<string, Record<string, string>> | undefined;
  /** The cookie that holds a visitor's choice of language, by default `lang`. */
  cookie?: string | false | undefined;
}

/** The attributes of a `<link rel="alternate">`. */
export interface Alternate {
  /** The locale of a language, or `x-default`. */
  hreflang: string;
  href: string;
}

/** The part of a web `Request` that decides a redirect. */
export interface RoutedRequest {
  url: string;
  headers: { get(name: string): string | null | undefined };
}

/** Converts between the app's paths and the URLs of each language. Its functions can be destructured. */
export interface Routing {
  /**
   * The URL of a path in a language, by default the store's. What is not root-relative is returned unchanged.
   * Throws if the locale is not supported.
   *
   * @example routing.href("/about?x=1", "de") // "/de/über-uns?x=1"
   */
  href(path: string, locale?: string): string;
  /**
   * The language that a URL names, and the app's path with its query and hash. This undoes `href`.
   *
   * @example routing.parse("/de/über-uns?x=1") // { locale: "de", path: "/about?x=1" }
   */
  parse(url: string | URL): { locale: string | undefined; path: string };
  /**
   * A 307 response if the request belongs at another URL. The language is that of the URL, else of the cookie, else
   * the best of `Accept-Language`, else the fallback locale.
   */
  redirect(request: RoutedRequest): Response | undefined;
  /** The URL of a path in every language. The last is `x-default`, the URL in the fallback locale. */
  alternates(path: string): Alternate[];
}
