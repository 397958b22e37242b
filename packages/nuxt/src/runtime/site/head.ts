import type { State } from "@verbind/core";
import { textLocale } from "@verbind/core/internal";
import { useError, useHead, useRouter } from "nuxt/app";
import { useBasePath } from "./base.ts";
import { isPage } from "./pages.ts";
import { routing, routingUnder } from "./urls.ts";

/** Keeps `<html lang dir>`, the canonical link and the hreflang links in step with the page. `stateOf` is reactive. */
export const syncHead = (stateOf: () => State): void => {
  const router = useRouter();
  const error = useError();
  const { alternates } = routingUnder(useBasePath());

  const linksOf = (): { rel: string; href: string; hreflang?: string }[] => {
    const route = router.currentRoute.value;
    if (error.value || !isPage(router, route)) return [];
    const { locale = stateOf().language.locale, path } = routing.parse(route.path);
    const all = alternates(path);
    const own = all.filter(({ hreflang }) => hreflang === locale);
    return [
      ...own.map(({ href }) => ({ rel: "canonical", href })),
      ...all.map((alternate) => ({ rel: "alternate", ...alternate })),
    ];
  };

  useHead(() => ({ link: linksOf() }));
  // Many apps set a fixed `lang` in `app.vue`. Unhead merges the attributes of <html> in order, so the lowest priority wins.
  useHead(() => ({ htmlAttrs: { lang: textLocale(stateOf()), dir: stateOf().dir } }), { tagPriority: "low" });
};
