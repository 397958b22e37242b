import type { Routing } from "@verbind/routing";
import { useNuxtApp } from "nuxt/app";
import { inject } from "vue";
import { PAGE_LANGUAGE } from "./site/language.ts";
import { routing } from "./site/urls.ts";

/**
 * Converts between the app's paths and those of each language. Like all paths in Nuxt, they are without `app.baseURL`.
 * `href` is in the page's language by default, and follows that language in a template or a `computed`.
 *
 * @example useRouting().parse("/de/über-uns") // { locale: "de", path: "/about" }
 */
export const useRouting = (): Pick<Routing, "href" | "parse"> => {
  // An event handler has no component to inject from.
  const pageLanguage = useNuxtApp().vueApp.runWithContext(() => inject(PAGE_LANGUAGE)!);
  return { href: (path, locale = pageLanguage()) => routing.href(path, locale), parse: routing.parse };
};
