import type { Routing } from "@verbind/routing";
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
  const pageLanguage = inject(PAGE_LANGUAGE)!;
  return { href: (path, locale = pageLanguage()) => routing.href(path, locale), parse: routing.parse };
};
