import { LanguagePicker as Picker, type LanguagePickerProps, useI18n, useLocale } from "@verbind/react";
import { createRouting, type Routing } from "@verbind/routing";
import NextLink from "next/link";
import { usePathname as useNextPathname, useRouter as useNextRouter } from "next/navigation";
import { type ComponentProps, createElement, type ReactElement, useMemo } from "react";
import { settings } from "#verbind/app";
import { remember } from "./cookie.ts";

type Urls = Pick<Routing, "href" | "parse">;

/** The URLs of an app that has no segment for the locale. */
const WITHOUT_LANGUAGE: Urls = {
  href: (path) => path,
  parse: (url) => ({ locale: undefined, path: `${url}` }),
};

const useUrls = (): Urls => {
  const i18n = useI18n();
  return useMemo(() => (settings.segment ? createRouting(i18n, settings.routing) : WITHOUT_LANGUAGE), [i18n]);
};

/** The props of `<Link>`: those of Next's, and a locale. */
export type LinkProps = Omit<ComponentProps<typeof NextLink>, "locale"> & {
  /** The language to link to, by default the page's. */
  locale?: string | undefined;
};

/** Next's `<Link>`, for one of the app's paths. A link to another language is not prefetched. */
export const Link = ({ href, locale, ...props }: LinkProps): ReactElement => {
  const urls = useUrls();
  const { locale: current } = useLocale();
  const localize = (path: string): string => urls.href(path, locale ?? current);
  return createElement(NextLink, {
    ...(locale && locale !== current && { hrefLang: locale, prefetch: false }),
    ...props,
    href:
      typeof href === "string"
        ? localize(href)
        : { ...href, pathname: href.pathname && localize(href.pathname) },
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
    const { push, replace, prefetch } = router;
    return { ...router, push: localized(push), replace: localized(replace), prefetch: localized(prefetch) };
  }, [router, urls]);
};

/** A `<select>` of the languages, which goes to the current page in the one that is chosen. */
export const LanguagePicker = (props: LanguagePickerProps): ReactElement => {
  const router = useRouter();
  const path = usePathname();
  const navigate = (locale: string): void => {
    remember(locale);
    if (settings.segment) router.push(path + location.search + location.hash, { locale, scroll: false });
    else router.refresh();
  };
  return createElement(Picker, { navigate, ...props });
};
