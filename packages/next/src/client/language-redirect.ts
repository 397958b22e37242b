import { createI18n, type I18n } from "@verbind/core";
import { createElement, type ReactElement, useEffect, useState } from "react";
import { options } from "#verbind/app";
import { publicRouting, withTrailingSlash } from "../public-urls.ts";

/** A store that knows the app's languages, and has no text to load. */
const createLanguages = (): I18n =>
  createI18n({
    ...options,
    providers: options.providers?.map(({ locales }) => ({ locales, load: () => undefined })),
  });

/** The root page of a static export, which has no proxy. It sends a visitor to their language, and links to all. */
export const LanguageRedirect = (): ReactElement => {
  const [i18n] = useState(createLanguages);
  const [routing] = useState(() => publicRouting(i18n));
  useEffect(() => {
    const sent: Record<string, string> = {
      cookie: document.cookie,
      "accept-language": navigator.languages.join(),
    };
    const response = routing.redirect({ url: location.href, headers: { get: (name) => sent[name] } });
    if (response) location.replace(withTrailingSlash(response.headers.get("location")!));
  }, [routing]);

  const links = i18n.state.languages.map(({ locale, name, dir }) => {
    const link = createElement(
      "a",
      { href: withTrailingSlash(routing.href("/", locale)), hrefLang: locale, lang: locale, dir },
      name,
    );
    return createElement("li", { key: locale }, link);
  });
  return createElement("noscript", null, createElement("ul", null, links));
};
