import { redirect as redirectTo } from "next/navigation";
import { settings } from "#verbind/app";
import { publicRouting, withTrailingSlash } from "../public-urls.ts";
import { getI18n } from "./get-i18n.ts";
import { routing } from "./site.ts";

/**
 * Redirects to one of the app's paths, by default in the current language. Await it or return it.
 *
 * @example return redirect("/login");
 */
export const redirect = async (path: string, options?: { locale?: string | undefined }): Promise<never> => {
  const { locale } = await getI18n(options);
  return redirectTo(settings.segment ? routing.href(path, locale) : path);
};

/**
 * The canonical URL of one of the app's paths and its URL in each language, as Next's metadata takes them.
 *
 * @example export const generateMetadata = async () => ({ alternates: await getAlternates("/about") });
 */
export const getAlternates = async (
  path: string,
): Promise<{ canonical: string; languages: Record<string, string> }> => {
  const i18n = await getI18n();
  const alternates = publicRouting(i18n).alternates(path);
  const languages = Object.fromEntries(
    alternates.map(({ hreflang, href }) => [hreflang, withTrailingSlash(href)]),
  );
  return { canonical: languages[i18n.state.language.locale]!, languages };
};
