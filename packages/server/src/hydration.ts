import type { I18n, I18nOptions, Messages } from "@verbind/core";
import {
  canonical,
  distinct,
  flatten,
  ignore,
  optionsOf,
  type ProviderCatalog,
  storeOf,
} from "@verbind/core/internal";

/** Options of `createI18n`, as plain JSON. */
export interface Snapshot extends Pick<
  I18nOptions,
  "formatLocale" | "formats" | "fallbacks" | "keepEmpty" | "isolate"
> {
  snapshotVersion: 1;
  locale: string;
  fallbackLocale: string;
  timeZone: string;
  languages: Record<string, string>;
  loaded: NonNullable<I18nOptions["loaded"]>;
}

/** The channel of a snapshot that only lists the languages, so that both sides have them in one order. */
const LANGUAGES = "";

/** The last result of `merge`, by the best of its catalogs. All requests share it. */
const merged = /* @__PURE__ */ new WeakMap<Messages, { id: string; from: Messages[]; messages: Messages }>();

/** The catalogs that several providers have for one locale, as one that is plain JSON. */
const merge = (catalogs: ProviderCatalog[], keepEmpty: boolean | undefined): Messages => {
  const from = catalogs.map((catalog) => catalog.messages!);
  const id = `${catalogs.map((catalog) => catalog.version)} ${keepEmpty}`;
  const last = merged.get(from[0]!);
  if (last?.id === id && last.from.every((messages, index) => messages === from[index])) return last.messages;
  const messages = from[1]
    ? Object.fromEntries(flatten(from, keepEmpty))
    : JSON.parse(JSON.stringify(from[0]));
  merged.set(from[0]!, { id, from, messages });
  return messages;
};

let machineZone: string | undefined;

const machineTimeZone = (): string => {
  machineZone ??= Intl.DateTimeFormat().resolvedOptions().timeZone;
  return machineZone;
};

/**
 * What a browser needs to render as this store does, at once and with no request: its locale, settings and loaded
 * text, the fallback's included. A lazy channel is in it only if this store or one above it has used the channel.
 * `locales` are those of pinned texts and subtrees on the page.
 *
 * @example createI18n({ ...options, ...dehydrate(local) });
 */
export const dehydrate = (
  i18n: I18n<any>,
  { locales = [] }: { locales?: readonly string[] } = {},
): Snapshot => {
  const { missing: _, timeZone, ...options } = optionsOf(i18n);
  const { services, loader } = storeOf(i18n);
  const { registry } = services;
  const { languages } = i18n.state;
  // Text that is already in memory, such as that of the option `messages`, counts as loaded only after its first use.
  for (const locale of [i18n.locale, ...locales]) i18n.load({ locale }).catch(ignore);

  const catalogsOf = (channel: string): [string, Messages][] =>
    [i18n.locale, ...locales].flatMap((wanted) => {
      const chain = registry
        .chain(canonical(wanted), channel)
        .filter((catalog) => !registry.defaultsIn(channel).includes(catalog));
      return distinct(chain.map((catalog) => catalog.locale)).flatMap((locale): [string, Messages][] => {
        const layers = chain.filter((catalog) => catalog.locale === locale);
        return layers.every((catalog) => catalog.messages)
          ? [[locale, merge(layers, options.keepEmpty)]]
          : [];
      });
    });

  return {
    snapshotVersion: 1,
    ...(Object.fromEntries(
      Object.entries(options).filter(([, value]) => value !== undefined),
    ) as typeof options),
    locale: i18n.locale,
    timeZone: timeZone ?? machineTimeZone(),
    // A browser and a server may not name a language alike.
    languages: Object.fromEntries(languages.map(({ locale, name }) => [locale, name])),
    loaded: Object.fromEntries([
      [LANGUAGES, Object.fromEntries(languages.map(({ locale }) => [locale, null]))],
      ...loader.channelsInUse
        .filter((channel) => channel !== LANGUAGES)
        .map((channel) => [channel, Object.fromEntries(catalogsOf(channel))]),
    ]),
  };
};

/** JSON that is safe inside a `<script>` element, whatever its texts say. */
export const serialize = (value: object): string =>
  JSON.stringify(value).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
