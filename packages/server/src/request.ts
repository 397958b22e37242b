import type { I18n } from "@verbind/core";
import { chainOf, optionsOf, readCookie, textLocale } from "@verbind/core/internal";
import { acceptedLocales, toTag } from "./accept-language.ts";

/** A web `Request`, Node's request, or anything else with their `headers`. */
interface AnyRequest {
  url?: string | undefined;
  headers: { get(name: string): string | null } | Record<string, string | string[] | undefined>;
}

/** Where a request may name its locale, besides `Accept-Language`. */
export interface RequestOptions {
  /** The query parameter, by default `lang`. */
  parameter?: string | false | undefined;
  /** The cookie, by default `lang`. */
  cookie?: string | false | undefined;
}

const headerOf = ({ headers }: AnyRequest, name: string): string =>
  typeof headers.get === "function"
    ? (headers.get(name) ?? "")
    : Object.entries(headers)
        .flatMap(([other, value]) => (other.toLowerCase() === name && value) || [])
        .join();

/**
 * A loaded fork in the locale of a request: that of its query, else of its cookie, else the best of its
 * `Accept-Language`, else the fallback locale.
 *
 * @example const { t } = await forRequest(i18n, request);
 */
export const forRequest = async <Schema>(
  i18n: I18n<Schema>,
  request: AnyRequest,
  { parameter = "lang", cookie = "lang" }: RequestOptions = {},
): Promise<I18n<Schema>> => {
  const query = new URLSearchParams(/\?([^#]*)/.exec(request.url ?? "")?.[1]);
  const named = [
    parameter && query.get(parameter),
    cookie && readCookie(headerOf(request, "cookie"), cookie),
  ];
  const all = (): string[] => [
    optionsOf(i18n).fallbackLocale,
    ...i18n.state.languages.map(({ locale }) => locale),
  ];
  const local = i18n.fork({
    locale: [
      ...named.flatMap((text) => (text && toTag(text)) || []),
      ...acceptedLocales(headerOf(request, "accept-language"), all),
    ],
  });
  await local.ready;
  // A response must not claim a language that has failed to load. The next request tries it again.
  if (local.state.error && !chainOf(local, local.locale, local.state.error.channel!)[0]?.messages) {
    await local.setLocale(optionsOf(i18n).fallbackLocale).catch(() => {});
  }
  return local;
};

/** The headers for a response in a store's locale. Give it the options of `forRequest`. */
export const languageHeaders = (
  i18n: I18n<any>,
  { cookie }: RequestOptions = {},
): { "Content-Language": string; Vary: string } => ({
  // A locale can have any name, and a header cannot.
  "Content-Language": toTag(textLocale(i18n.state)) ?? "und",
  Vary: cookie === false ? "Accept-Language" : "Accept-Language, Cookie",
});
