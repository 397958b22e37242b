// `verbind/next/proxy`. It is an entry of its own, because a proxy may not import what Server Components do.
import { type NextRequest, NextResponse } from "next/server";
import { settings } from "#verbind/app";
import { LOCALE_HEADER } from "./settings.ts";
import { routing } from "./server/site.ts";
import { isUnlocalized } from "./unlocalized.ts";

/** The request header that names the route to which a URL has been rewritten. */
const ROUTE_HEADER = "x-verbind-route";

/**
 * A server that listens on 127.0.0.1 takes a rewrite for another host's, and requests the route from itself. To redirect
 * that request to the page's public URL would be a loop.
 */
const isRewritten = ({ headers, url }: NextRequest): boolean =>
  headers.get(ROUTE_HEADER) === new URL(url).pathname;

/** Next's own URLs begin with `_`, and a first segment with a dot is a file, such as `favicon.ico`. */
const isLocalized = (pathname: string): boolean => {
  const [, first = ""] = pathname.split("/");
  if (/^_|\./.test(first)) return false;
  // A folder such as `public/de` must not hide the German pages.
  const isPage = first === routing.parse(pathname).locale && !/\.\w+$/.test(pathname);
  return isPage || !isUnlocalized(pathname, settings);
};

/** A request's URL with another path. It keeps the query, `basePath`, and the app's kind of trailing slash. */
const urlWith = ({ nextUrl }: NextRequest, path: string): URL => {
  const url = nextUrl.clone();
  url.pathname = path.replace(/\?.*/s, "");
  return url;
};

const redirectOf = (request: NextRequest, urlLocale: string | undefined): Response | undefined => {
  // A link of the site to a page without a prefix means the fallback locale, whatever the visitor has chosen before.
  const isFromSite = request.headers.get("sec-fetch-site") === "same-origin";
  const headers = urlLocale && isFromSite ? new Headers({ "accept-language": urlLocale }) : request.headers;
  const response = routing.redirect({ url: request.nextUrl.pathname, headers });
  if (!response) return undefined;
  // Next.js takes only an absolute URL, and makes it relative again.
  const redirect = NextResponse.redirect(
    urlWith(request, response.headers.get("location")!),
    response.status,
  );
  const vary = response.headers.get("vary");
  if (vary) redirect.headers.set("Vary", urlLocale ? `${vary}, Sec-Fetch-Site` : vary);
  return redirect;
};

/**
 * Sends a visitor to their language, and serves translated paths from the app's own routes. Export it from `proxy.ts`,
 * or call it from your own proxy.
 */
export const proxy = (request: NextRequest): Response => {
  const { pathname } = request.nextUrl;
  if (!settings.segment || !isLocalized(pathname) || isRewritten(request)) return NextResponse.next();
  const { locale, path } = routing.parse(pathname);
  // A Server Action is answered in the language of the page that has called it.
  const mayRedirect = !locale || request.method === "GET" || request.method === "HEAD";
  const redirect = mayRedirect ? redirectOf(request, locale) : undefined;
  if (redirect || !locale) return redirect ?? NextResponse.next();

  const headers = new Headers(request.headers);
  headers.set(LOCALE_HEADER, locale);
  const route = urlWith(request, `/${locale}${path === "/" ? "" : path}`);
  if (route.href === request.nextUrl.href) return NextResponse.next({ request: { headers } });
  headers.set(ROUTE_HEADER, new URL(route.href).pathname);
  return NextResponse.rewrite(route, { request: { headers } });
};
