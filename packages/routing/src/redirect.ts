import { readCookie } from "@verbind/core/internal";
import { acceptedLocales, toTag } from "@verbind/server/internal";
import { isUnprefixed, readUrl, type Site, writeUrl } from "./site.ts";
import type { RoutedRequest } from "./types.ts";
import { areSameSegments, encodeUrl, isRootRelative, joinUrl, splitUrl } from "./url.ts";

/** A URL settles in one step, or in a few if translated paths overlap. */
const MAX_STEPS = 4;

/** Where a URL belongs, and whether the request's headers had a say in that. */
interface RedirectStep {
  target: string;
  isNegotiated: boolean;
}

const preferredLanguage = ({ cookie, languages }: Site, { headers }: RoutedRequest): string => {
  const chosen = cookie && toTag(readCookie(headers.get("cookie") ?? "", cookie));
  const others = (): string[] => [languages.fallback, ...languages.all];
  const wanted = [
    ...(chosen ? [chosen] : []),
    ...acceptedLocales(headers.get("accept-language") ?? "", others),
  ];
  return wanted.flatMap((locale) => languages.serving(locale) ?? [])[0] ?? languages.fallback;
};

/** The next step from a URL, or nothing if the URL is right but for its encoding or its trailing slash. */
const stepFrom = (site: Site, url: string, request: RoutedRequest): RedirectStep | undefined => {
  const parts = splitUrl(url);
  const page = readUrl(site, parts);
  if (!page) return undefined;
  const { prefixed, path } = page;
  const isNegotiated = !prefixed || isUnprefixed(site, prefixed);
  const preferred = isNegotiated ? preferredLanguage(site, request) : prefixed;
  const locale = prefixed ?? preferred;
  // A visitor who prefers German keeps /en/x, because /x would send them on to /de/x.
  const target = encodeUrl(writeUrl(site, path, locale, locale !== preferred));
  return areSameSegments(splitUrl(target).segments, parts.segments) ? undefined : { target, isNegotiated };
};

/** Redirects only to a URL that would not be redirected again, so there can be no loop. */
export const redirectFor = (site: Site, request: RoutedRequest): Response | undefined => {
  let url = encodeUrl(joinUrl(splitUrl(request.url)));
  const headers: Record<string, string> = {};
  for (let steps = 0; steps <= MAX_STEPS; steps++) {
    const step = stepFrom(site, url, request);
    if (!step) {
      if (steps === 0 || !isRootRelative(url)) return undefined;
      return new Response(null, { status: 307, headers: { ...headers, Location: url } });
    }
    if (step.isNegotiated) headers.Vary = site.cookie ? "Accept-Language, Cookie" : "Accept-Language";
    url = step.target;
  }
  return undefined;
};
