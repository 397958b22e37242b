// Decides the language of the first page, and whether the visitor belongs at another URL.
import { type AppRouter, hasPageAt, languageAt } from "./pages.ts";
import { encodePath, preferredLanguage, prefixedPathIn, prefixOf, routing } from "./urls.ts";

/** What happens when a visitor opens a URL. */
export interface Arrival {
  locale: string;
  /** Where to send the visitor, without the base path. */
  redirect: string | undefined;
  /** Whether the URL has no prefix, so that the response depends on the request's headers. */
  isNegotiated: boolean;
}

/** Only pages are redirected. An unknown path, and a page that has failed, show their error where they are. */
export const arrivalAt = (router: AppRouter, headers: Pick<Headers, "get">, hasFailed: boolean): Arrival => {
  const route = router.currentRoute.value;
  // A page's own `redirect` names a path without a language. The visitor keeps the language that they asked for.
  const requested = prefixOf(route.redirectedFrom?.path ?? "/");
  if (requested && !prefixOf(route.path) && !hasFailed && hasPageAt(router, route))
    return {
      locale: requested,
      redirect: encodePath(prefixedPathIn(route.fullPath, requested)),
      isNegotiated: false,
    };

  const target = routing.redirect({ url: route.fullPath, headers })?.headers.get("location");
  const redirect = target && !hasFailed && hasPageAt(router, route) ? target : undefined;
  const named = redirect ? routing.parse(redirect).locale : languageAt(router, route);
  return { locale: named ?? preferredLanguage(headers), redirect, isNegotiated: !prefixOf(route.path) };
};
