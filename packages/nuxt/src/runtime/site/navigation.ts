// Keeps the URL and the store in one language, whichever of them changes.
import type { I18n } from "@verbind/core";
import { ignore } from "@verbind/core/internal";
import { useRouter } from "nuxt/app";
import { useBasePath } from "./base.ts";
import { type AppRoute, hasPageAt, languageAt, locationOf } from "./pages.ts";
import { encodePath, pathIn, prefixedPathIn, prefixOf } from "./urls.ts";

/** Vue Router's `NavigationFailureType.duplicated`. An app without pages does not ship that library. */
const DUPLICATED = 16;

/** Makes each navigation keep the language unless its path names another, and makes `setLocale` navigate. */
export const followNavigation = (i18n: I18n): void => {
  const router = useRouter();
  const base = useBasePath();
  const firstPath = router.currentRoute.value.path;
  const shownLanguage = (): string => i18n.state.language.locale;
  const routeLanguage = (): string | undefined => languageAt(router, router.currentRoute.value);

  /** That is so on the first page, and after Back and Forward. Such a URL means what it says. */
  const isInAddressBar = ({ path, redirectedFrom }: AppRoute): boolean => {
    if (redirectedFrom) return false;
    return import.meta.server ? path === firstPath : encodePath(base + path) === location.pathname;
  };

  const destinationOf = (to: AppRoute): string => {
    if (isInAddressBar(to) || !hasPageAt(router, to)) return to.fullPath;
    const locale = prefixOf(to.path) ?? prefixOf(to.redirectedFrom?.path ?? "/") ?? shownLanguage();
    return pathIn(to.fullPath, locale);
  };

  const showRouteLanguage = (): void => {
    const locale = routeLanguage();
    if (locale && locale !== shownLanguage()) i18n.setLocale(locale).catch(ignore);
  };

  /** To the router, a page is the same place in every language, so going from one to the other takes `force`. */
  const goToTranslation = (fullPath: string): void => {
    const navigation = router.push({ ...locationOf(router, encodePath(fullPath)), force: true });
    navigation.catch(showRouteLanguage);
  };

  router.beforeEach(async (to) => {
    const destination = encodePath(destinationOf(to));
    if (destination !== encodePath(to.fullPath)) return destination;
    // With the text loaded ahead, the switch is synchronous, and the new page never renders in the old language.
    const locale = languageAt(router, to);
    if (locale && locale !== shownLanguage()) await i18n.load({ locale });
    return undefined;
  });

  router.afterEach((to, _, failure) => {
    const named = prefixOf(to.path);
    if (failure?.type === DUPLICATED && named && named !== routeLanguage()) goToTranslation(to.fullPath);
    else showRouteLanguage();
  });

  if (import.meta.server) return;
  i18n.on("locale", () => {
    const locale = routeLanguage();
    if (!locale || locale === shownLanguage()) return;
    goToTranslation(prefixedPathIn(router.currentRoute.value.fullPath, shownLanguage()));
  });
};
