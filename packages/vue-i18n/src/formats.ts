// vue-i18n's `d` and `n`.
import { type I18n, matchLocale } from "@verbind/core";
import { canonical, intlLocale, isString, memoize, optionsOf, own } from "@verbind/core/internal";
import { refusals } from "./refusals.ts";
import type { VueI18nOptions } from "./types.ts";

type FormatKind = "datetimeFormats" | "numberFormats";

/** What the arguments after the value ask for. */
interface FormatRequest {
  key?: string | undefined;
  locale?: string | undefined;
  part?: boolean | undefined;
}

/** `Intl` options, and the locale to write them in if that is not the one asked for. */
interface NamedFormat {
  options: object;
  locale?: string | undefined;
}

/** An `Intl` object holds up to some tens of kilobytes. */
const MAX_FORMATTERS = 200;

const formatterOf = /* @__PURE__ */ memoize(
  (kind: FormatKind, locale: string, json: string): { format(value: any): string } => {
    if (kind === "numberFormats") return new Intl.NumberFormat(intlLocale(locale), JSON.parse(json));
    return new Intl.DateTimeFormat(intlLocale(locale), JSON.parse(json));
  },
  MAX_FORMATTERS,
);

const readRequest = ([format, ...others]: unknown[]): FormatRequest => {
  const objects = others.map((other) => (isString(other) ? { locale: other } : other));
  return Object.assign({}, isString(format) ? { key: format } : format, ...objects);
};

/** A format that only the fallback locale has is written in that locale, as in vue-i18n. The store's `formats` come last. */
const findFormat = (
  store: I18n<any>,
  byLocale: Record<string, Record<string, object>>,
  key: string,
  locale: string,
): NamedFormat | undefined => {
  const { fallbackLocale, formats } = optionsOf(store);
  const locales = Object.keys(byLocale).filter((each) => own(byLocale[each], key));
  const formatIn = (wanted: string): object | undefined => {
    const match = matchLocale(wanted, locales);
    const name = locales.find((each) => match !== undefined && canonical(each) === canonical(match));
    return name === undefined ? undefined : byLocale[name]?.[key];
  };
  const [inLocale, inFallback, inStore] = [formatIn(locale), formatIn(fallbackLocale), own(formats, key)];
  if (inLocale) return { options: inLocale };
  if (inFallback) return { options: inFallback, locale: fallbackLocale };
  return inStore && { options: inStore };
};

/** Writes a date or a number. `args` are the arguments after the value. */
export const formatValue = (
  store: I18n<any>,
  settings: VueI18nOptions,
  kind: FormatKind,
  value: unknown,
  args: unknown[],
): string => {
  const { formatLocale = store.locale, timeZone } = optionsOf(store);
  const { key, locale = formatLocale, part, ...overrides } = readRequest(args);
  if (part) throw refusals.error("the option part", "Use Intl's formatToParts.");
  const format: NamedFormat | undefined = key
    ? findFormat(store, settings[kind] ?? {}, key, locale)
    : { options: {} };
  if (!format)
    throw refusals.error(`the unknown format "${key}"`, `Define it in the option ${kind} of attach.`);

  const options = JSON.stringify({ timeZone, ...format.options, ...overrides });
  const formatter = formatterOf(kind, format.locale ?? locale, options);
  return formatter.format(kind === "datetimeFormats" && isString(value) ? new Date(value) : value);
};
