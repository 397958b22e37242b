// What the router knows about a path.
import type { useRouter } from "nuxt/app";
import { prefixOf, routing } from "./urls.ts";

/** Vue Router, or Nuxt's small stand-in in an app that has no folder of pages. */
export type AppRouter = ReturnType<typeof useRouter>;

/** A place that the router has resolved. */
export type AppRoute = Pick<
  AppRouter["currentRoute"]["value"],
  "path" | "fullPath" | "matched" | "redirectedFrom"
>;

/** Whether a route shows a page. In an app without a folder of pages, every path does. */
export const isPage = (router: AppRouter, { path, matched }: AppRoute): boolean =>
  !path.startsWith("/api/") && (matched.length > 0 || router.getRoutes().length === 0);

/** Whether a route shows a page, or would at its proper URL. `/de/about` has no route if its path is translated. */
export const hasPageAt = (router: AppRouter, route: AppRoute): boolean => {
  if (isPage(router, route)) return true;
  return prefixOf(route.path) !== undefined && isPage(router, router.resolve(routing.parse(route.path).path));
};

/** The language that a route's URL stands for. A path that has no page and no prefix stands for none. */
export const languageAt = (router: AppRouter, route: AppRoute): string | undefined =>
  isPage(router, route) ? routing.parse(route.path).locale : prefixOf(route.path);

/** A full path in the form that the router takes together with other properties, such as `force`. */
export const locationOf = (
  router: AppRouter,
  fullPath: string,
): Pick<ReturnType<AppRouter["resolve"]>, "path" | "query" | "hash"> => {
  const { path, query, hash } = router.resolve(fullPath);
  return { path, query, hash };
};
