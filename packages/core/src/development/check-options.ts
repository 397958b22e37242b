// Each check returns a sentence for each mistake: its cause, and the remedy.
import { subtags } from "../locale/subtags.ts";
import type { StoreServices } from "../store/services.ts";
import type { StoreEvents } from "../types/i18n.ts";
import type { FormatSettings, I18nOptions } from "../types/options.ts";
import { isString, own } from "../util/helpers.ts";
import { nearestName, suggestOrList } from "./nearest.ts";

/** The type makes sure that no option is forgotten here. A server's snapshot adds its version. */
const OPTIONS: Record<keyof I18nOptions | "snapshotVersion", true> = {
  locale: true,
  fallbackLocale: true,
  messages: true,
  channels: true,
  loaded: true,
  excerpts: true,
  providers: true,
  lazy: true,
  fallbacks: true,
  formats: true,
  languages: true,
  keepEmpty: true,
  isolate: true,
  missing: true,
  intercept: true,
  formatLocale: true,
  timeZone: true,
  snapshotVersion: true,
};

/** What other libraries' options are called here. */
const FOREIGN_OPTIONS: Record<string, keyof I18nOptions> = {
  lng: "locale",
  lang: "locale",
  language: "locale",
  initialLocale: "locale",
  fallbackLng: "fallbackLocale",
  defaultLocale: "fallbackLocale",
  sourceLocale: "fallbackLocale",
  resources: "messages",
  translations: "messages",
  ns: "channels",
  namespaces: "channels",
  backend: "providers",
  returnEmptyString: "keepEmpty",
  parseMissingKeyHandler: "missing",
  numberFormats: "formats",
  datetimeFormats: "formats",
};

/** The options in `given` that the function `caller` does not take. */
export const unknownOptions = (caller: string, given: object, known = Object.keys(OPTIONS)): string[] =>
  Object.keys(given)
    .filter((name) => !known.includes(name))
    .map((name) => {
      const ours: string | undefined = own(FOREIGN_OPTIONS, name);
      const meant = ours && known.includes(ours) ? ours : nearestName(name, known);
      const remedy = meant ? `Did you mean "${meant}"?` : "Remove it.";
      return `${caller} has no option "${name}", so it is ignored. ${remedy}`;
    });

/** Whether `Intl` accepts a time zone. */
const isTimeZone = (timeZone: string | undefined): boolean => {
  try {
    Intl.DateTimeFormat("en", { timeZone });
    return true;
  } catch {
    return false;
  }
};

/** Format settings that `Intl` cannot use. */
export const badFormatSettings = ({ timeZone, formatLocale }: FormatSettings): string[] => {
  const mistakes: string[] = [];
  if (!isTimeZone(timeZone)) {
    const nearest = nearestName(String(timeZone), Intl.supportedValuesOf?.("timeZone") ?? [], 1);
    const remedy = nearest ? `Did you mean "${nearest}"?` : 'Use an IANA name, such as "Europe/Berlin".';
    mistakes.push(`The timeZone "${timeZone}" does not exist, so dates and times cannot be shown. ${remedy}`);
  }
  if (formatLocale && !subtags(formatLocale).language) {
    const effect = "so numbers and dates follow the machine's locale";
    mistakes.push(
      `The formatLocale "${formatLocale}" is not a language tag, ${effect}. Use one such as "de-CH".`,
    );
  }
  return mistakes;
};

/** Whether a name is the tag of a real language. Short keys such as `nav` and `app` are well-formed tags too. */
const isLanguage = (name: string): boolean => {
  const { language, tag } = subtags(name);
  const isAlias = /^[a-z]{3}$/.test(name) && tag !== name;
  return Boolean(language && !isAlias && Intl.NumberFormat.supportedLocalesOf(tag).length > 0);
};

/** A key of `byLocale` that shows it to be a catalog, where catalogs by locale were expected. */
const strayKey = (byLocale: object, fallbackLocale: string): string | undefined => {
  const entries = Object.entries(byLocale);
  const text = entries.find(([, catalog]) => isString(catalog));
  const hasLocale = entries.some(([name]) => isLanguage(name) || subtags(name).tag === fallbackLocale);
  return (text ?? (hasLocale ? undefined : entries[0]))?.[0];
};

const missingLocaleLevel = ({ messages, channels, fallbackLocale }: StoreServices["options"]): string[] => {
  const inChannels = Object.entries(channels ?? {}).map(
    ([name, byLocale]) => [`channels.${name}`, byLocale] as const,
  );
  return [["messages", messages] as const, ...inChannels].flatMap(([option, byLocale]) => {
    const key = strayKey(byLocale ?? {}, fallbackLocale);
    if (key === undefined) return [];
    const remedy = `Put the catalog under its locale: { ${JSON.stringify(fallbackLocale)}: { "${key}": ... } }.`;
    return `The option ${option} has no locale level, so the key "${key}" is taken for a locale. ${remedy}`;
  });
};

/** An app in one language need not name a fallback, and a store without catalogs is waiting for `add`. */
const missingFallback = ({ registry, options }: StoreServices, given: I18nOptions): string[] => {
  const { fallbackLocale, locale } = options;
  const isUsed = given.fallbackLocale !== undefined || !registry.negotiate(locale);
  if (!isUsed || registry.locales.length === 0 || registry.languageOf(fallbackLocale)) return [];
  const remedy = `Add its catalog, or set fallbackLocale to one of ${registry.locales.join(", ")}.`;
  return [
    `The fallbackLocale "${fallbackLocale}" has no catalog, so missing texts are shown as keys. ${remedy}`,
  ];
};

/** Says that a channel does not exist, or nothing if it does. */
export const unknownChannel = ({ registry }: StoreServices, channel: string | undefined): string[] => {
  // A snapshot lists its languages under a channel without a name.
  const channels = registry.channels.filter(Boolean);
  // Before any catalog has been added, the channel is not the mistake.
  if (channel === undefined || channels.length === 0) return [];
  if (channels.includes(channel) || registry.defaultsIn(channel).length > 0) return [];
  const remedy = suggestOrList(
    channel,
    channels,
    "Declare it in the option channels or in a provider, or use one of:",
  );
  return [`The channel "${channel}" does not exist. ${remedy}`];
};

const EVENTS: Record<keyof StoreEvents, true> = { locale: true, missing: true, fallback: true, error: true };

/** Says that an event does not exist, or nothing if it does. */
export const unknownEvent = (name: string): string[] =>
  own(EVENTS, name)
    ? []
    : [
        `The event "${name}" does not exist. ${suggestOrList(name, Object.keys(EVENTS), "Use subscribe, or one of:")}`,
      ];

/** The mistakes in the options of `createI18n`. */
export const optionMistakes = (given: I18nOptions, services: StoreServices): string[] => {
  const levelMistakes = missingLocaleLevel(services.options);
  const optionNames = unknownOptions("createI18n", given);
  // A catalog in the wrong place or a misnamed option also leaves the fallback without a catalog. That is one mistake.
  const isExplained = levelMistakes.length > 0 || optionNames.length > 0;
  return [
    ...optionNames,
    ...badFormatSettings(given),
    ...levelMistakes,
    ...(isExplained ? [] : missingFallback(services, given)),
  ];
};
