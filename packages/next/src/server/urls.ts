import { redirect as redirectTo } from "next/navigation";
import { settings } from "#verbind/app";
import { hasLanguage, publicRouting, withTrailingSlash } from "../public-urls.ts";
import { getI18n } from "./get-i18n.ts";
import { routing } from "./site.ts";

/**
 * Redirects to one of the app's paths, by default in the current language. Await it or return it.
 *
 * @example return redirect("/login");
 */
export const redirect = async (path: string, options?: { locale?: string | undefined }): Promise<never> => {
  const { locale } = await getI18n(options);
  const url = hasLanguage(path) ? routing.href(path, locale) : path;
  // Next.js puts the URL in a header as it is, and a header holds only ASCII.
  return redirectTo(url.replace(/[^ -~]+/g, encodeURIComponent));
};

/**
 * The canonical URL of one of the app's paths and its URL in each language, as Next's metadata takes them. With
 * a `locale`, it needs no request, as in a static sitemap.
 *
 * @example export const generateMetadata = async () => ({ alternates: await getAlternates("/about") });
 */
export const getAlternates = async (
  path: string,
  options?: { locale?: string | undefined },
): Promise<{ canonical: string; languages: Record<string, string> }> => {
  if (!hasLanguage(path)) {
    const { origin } = settings.routing;
    const url = (origin ? new URL(origin).origin : "") + settings.basePath + path;
    return { canonical: withTrailingSlash(url), languages: {} };
  }
  const i18n = await getI18n(options);
  const alternates = publicRouting(i18n).alternates(path);
  const languages = Object.fromEntries(
    alternates.map(({ hreflang, href }) => [hreflang, withTrailingSlash(href)]),
  );
  return { canonical: languages[i18n.state.language.locale]!, languages };
};
