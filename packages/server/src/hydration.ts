import type { I18n, I18nOptions } from "@verbind/core";
import {
  canonical,
  distinct,
  ignore,
  optionsOf,
  own,
  type ProviderCatalog,
  storeOf,
} from "@verbind/core/internal";
import { excerptOf, wholeCatalogs } from "./snapshot-text.ts";

/** Options of `createI18n`, as plain JSON. */
export interface Snapshot extends Pick<
  I18nOptions,
  "formatLocale" | "formats" | "fallbacks" | "keepEmpty" | "isolate" | "excerpts"
> {
  /** A snapshot that has `excerpts` is of version 2. */
  snapshotVersion: 1 | 2;
  locale: string;
  fallbackLocale: string;
  timeZone: string;
  languages: Record<string, string>;
  loaded: NonNullable<I18nOptions["loaded"]>;
}

/** What goes into a snapshot. */
export interface DehydrateOptions {
  /** The locales of pinned texts and subtrees on the page. */
  locales?: readonly string[] | undefined;
  /** The keys to send, by channel. Without it, the snapshot holds whole catalogs. */
  keys?: Readonly<Record<string, readonly string[]>> | undefined;
}

/** The channel of a snapshot that only lists the languages, so that both sides have them in one order. */
const LANGUAGES = "";

let machineZone: string | undefined;

const machineTimeZone = (): string => {
  machineZone ??= Intl.DateTimeFormat().resolvedOptions().timeZone;
  return machineZone;
};

/** The app's own catalogs in a fallback chain. A library brings its defaults to the browser itself. */
const appChain = (i18n: I18n<any>, locale: string, channel: string): ProviderCatalog[] => {
  const { registry } = storeOf(i18n).services;
  return registry.chain(locale, channel).filter((catalog) => !registry.defaultsIn(channel).includes(catalog));
};

const channelsInUse = (i18n: I18n<any>): string[] =>
  storeOf(i18n).loader.channelsInUse.filter((channel) => channel !== LANGUAGES);

const loadedOf = (i18n: I18n<any>, locales: string[]): Snapshot["loaded"] => {
  const { keepEmpty } = optionsOf(i18n);
  return Object.fromEntries(
    channelsInUse(i18n).map((channel) => {
      const catalogs = locales.flatMap((locale) => wholeCatalogs(appChain(i18n, locale, channel), keepEmpty));
      return [channel, Object.fromEntries(catalogs)];
    }),
  );
};

/** A channel for which no key is named gets an empty excerpt, so that the browser loads it only if it shows some of it. */
const excerptsOf = (
  i18n: I18n<any>,
  locales: string[],
  keys: DehydrateOptions["keys"],
): Snapshot["excerpts"] => {
  const { keepEmpty } = optionsOf(i18n);
  const byChannel = (locale: string): NonNullable<Snapshot["excerpts"]>[string] =>
    Object.fromEntries(
      channelsInUse(i18n).flatMap((channel) => {
        const chain = appChain(i18n, locale, channel);
        if (!chain.every((catalog) => catalog.messages)) return [];
        return [[channel, excerptOf(chain, own(keys, channel) ?? [], keepEmpty)]];
      }),
    );
  return Object.fromEntries(locales.map((locale) => [locale, byChannel(locale)]));
};

/**
 * What a browser needs to render as this store does, at once and with no request: its locale, settings and loaded
 * text, the fallback's included. A lazy channel is in it only if this store or one above it has used the channel.
 *
 * @example createI18n({ ...options, ...dehydrate(local) });
 */
export const dehydrate = (i18n: I18n<any>, { locales = [], keys }: DehydrateOptions = {}): Snapshot => {
  const { missing: _, timeZone, ...options } = optionsOf(i18n);
  const { languages } = i18n.state;
  const shown = distinct([i18n.locale, ...locales].map(canonical));
  // Text that is already in memory, such as that of the option `messages`, counts as loaded only after its first use.
  for (const locale of shown) i18n.load({ locale }).catch(ignore);

  const listed = { [LANGUAGES]: Object.fromEntries(languages.map(({ locale }) => [locale, null])) };
  return {
    snapshotVersion: keys ? 2 : 1,
    ...(Object.fromEntries(
      Object.entries(options).filter(([, value]) => value !== undefined),
    ) as typeof options),
    locale: i18n.locale,
    timeZone: timeZone ?? machineTimeZone(),
    // A browser and a server may not name a language alike.
    languages: Object.fromEntries(languages.map(({ locale, name }) => [locale, name])),
    ...(keys
      ? { loaded: listed, excerpts: excerptsOf(i18n, shown, keys) }
      : { loaded: { ...listed, ...loadedOf(i18n, shown) } }),
  };
};

/** JSON that is safe inside a `<script>` element, whatever its texts say. */
export const serialize = (value: object): string =>
  JSON.stringify(value).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
