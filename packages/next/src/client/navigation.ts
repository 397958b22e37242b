import { LanguagePicker as Picker, type LanguagePickerProps, useI18n, useLocale } from "@verbind/react";
import { createRouting, type Routing } from "@verbind/routing";
import NextLink from "next/link";
import { usePathname as useNextPathname, useRouter as useNextRouter } from "next/navigation";
import { type ComponentProps, createElement, type ReactElement, useMemo } from "react";
import { settings } from "#verbind/app";
import { hasLanguage, publicRouting } from "../public-urls.ts";
import { remember } from "./cookie.ts";

type Urls = Pick<Routing, "href" | "parse">;

const useUrls = (): Urls => {
  const i18n = useI18n();
  return useMemo(() => {
    const routing = createRouting(i18n, settings.routing);
    return {
      href: (path, locale) => (hasLanguage(path) ? routing.href(path, locale) : path),
      parse: (url) => (settings.segment ? routing.parse(url) : { locale: undefined, path: `${url}` }),
    };
  }, [i18n]);
};

type NextLinkProps = ComponentProps<typeof NextLink>;

/** The props of `<Link>`: those of Next's, and a locale. */
export type LinkProps = Omit<NextLinkProps, "href" | "as" | "locale"> & {
  /** One of the app's paths. It has no language, so it is not among the routes that `typedRoutes` allows. */
  href: string | NextLinkProps["href"];
  as?: string | NextLinkProps["as"];
  /** The language to link to, by default the page's. */
  locale?: string | undefined;
};

/** Next's `<Link>`, for one of the app's paths. A link to another language is not prefetched. */
export const Link = ({ href, as, locale, ...props }: LinkProps): ReactElement => {
  const urls = useUrls();
  const { locale: current } = useLocale();
  const localize = (url: LinkProps["href"]): LinkProps["href"] => {
    if (typeof url === "string") return urls.href(url, locale ?? current);
    if (!url.pathname || url.host || url.hostname) return url;
    return { ...url, pathname: urls.href(url.pathname, locale ?? current) };
  };
  return createElement(NextLink, {
    ...(locale && locale !== current && { hrefLang: locale, prefetch: false }),
    ...props,
    ...(as && { as: localize(as) }),
    href: localize(href),
  });
};

/** The app's path of the current page: without the language, and untranslated. */
export const usePathname = (): string => useUrls().parse(useNextPathname()).path;

type NextRouter = ReturnType<typeof useNextRouter>;

/** A method of Next's router, for one of the app's paths. */
type Localized<Method extends (path: string, options?: any) => void> = (
  path: string,
  options?: Partial<Parameters<Method>[1]> & { locale?: string | undefined },
) => void;

type LocalizedRouter = Omit<NextRouter, "push" | "replace" | "prefetch"> & {
  [Name in "push" | "replace" | "prefetch"]: Localized<NextRouter[Name]>;
};

/**
 * Next's router, whose `push`, `replace` and `prefetch` take one of the app's paths.
 *
 * @example useRouter().push("/about", { locale: "de" });
 */
export const useRouter = (): LocalizedRouter => {
  const router = useNextRouter();
  const urls = useUrls();
  return useMemo(() => {
    const localized =
      (method: (url: string, options?: any) => void): Localized<typeof method> =>
      (path, { locale, ...options } = {}) =>
        method(urls.href(path, locale), options);
    const navigating =
      (method: NextRouter["push"]): Localized<typeof method> =>
      (path, options) => {
        // Without a language in the URL, the cookie decides, and the layout is rendered again only by a refresh.
        const cookieLocale = settings.segment ? undefined : options?.locale;
        if (cookieLocale) remember(cookieLocale);
        localized(method)(path, options);
        if (cookieLocale) router.refresh();
      };
    const { push, replace, prefetch } = router;
    return { ...router, push: navigating(push), replace: navigating(replace), prefetch: localized(prefetch) };
  }, [router, urls]);
};

/** A `<select>` of the languages, which goes to the current page in the one that is chosen. */
export const LanguagePicker = (props: LanguagePickerProps): ReactElement => {
  const router = useRouter();
  const i18n = useI18n();
  const navigate = (locale: string): void => {
    remember(locale);
    if (!settings.segment) return router.refresh();
    // With `cacheComponents`, reading the URL while rendering would fail the build of every dynamic route.
    router.push(publicRouting(i18n).parse(location.href).path, { locale, scroll: false });
  };
  return createElement(Picker, { navigate, ...props });
};
