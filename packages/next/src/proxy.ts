// `verbind/next/proxy`. It is an entry of its own, because a proxy may not import what Server Components do.
import { type NextRequest, NextResponse } from "next/server";
import { settings } from "#verbind/app";
import { LOCALE_HEADER } from "./settings.ts";
import { routing } from "./server/site.ts";

/** Next's own URLs begin with `_`, and a first segment with a dot is a file, such as `favicon.ico`. */
const isLocalized = (pathname: string): boolean => {
  const [, first = ""] = pathname.split("/");
  const isOutside = settings.unlocalized.some((name) => encodeURI(name) === first);
  return !/^_|\./.test(first) && (!isOutside || pathname.startsWith(`/${routing.parse(pathname).locale}`));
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
  if (!settings.segment || !isLocalized(pathname)) return NextResponse.next();
  const { locale, path } = routing.parse(pathname);
  // A Server Action is answered in the language of the page that has called it.
  const mayRedirect = !locale || request.method === "GET" || request.method === "HEAD";
  const redirect = mayRedirect ? redirectOf(request, locale) : undefined;
  if (redirect || !locale) return redirect ?? NextResponse.next();

  const headers = new Headers(request.headers);
  headers.set(LOCALE_HEADER, locale);
  const route = urlWith(request, `/${locale}${path === "/" ? "" : path}`);
  return route.href === request.nextUrl.href
    ? NextResponse.next({ request: { headers } })
    : NextResponse.rewrite(route, { request: { headers } });
};
