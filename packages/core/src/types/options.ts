import type { Scope } from "./schema.ts";

/** ICU messages by key. Nested objects and arrays are read as dotted keys. */
export interface Messages {
  readonly [key: string]: unknown;
}

/** A source of catalogs: lazy chunks, a server, a database. */
export interface Provider {
  /** What it can be asked for. A `name` is the language's name in a picker. */
  locales: readonly (string | { locale: string; name?: string })[];
  /** By default `["default"]`. */
  channels?: readonly string[] | undefined;
  /** Its failure is reported, and the other providers' text is used. */
  optional?: boolean | undefined;
  /** The catalog of one locale and channel, or `undefined` if it has none. */
  load(request: {
    locale: string;
    channel: string;
    signal: AbortSignal;
    progress(fraction: number): void;
  }): Messages | undefined | Promise<Messages | undefined>;
  /** Whether its text for `locale` is so complete that it need not be asked for the fallback `other`. */
  covers?(locale: string, channel: string, other: string): boolean;
  /** Call `changed` when catalogs or `locales` have changed, and they are read again. */
  watch?(changed: (scope?: Scope) => void): () => void;
}

/** How numbers and dates are written. */
export interface FormatSettings {
  /** By default the store's locale. */
  formatLocale?: string | undefined;
  /** By default the machine's. */
  timeZone?: string | undefined;
}

/** One look-up of a key. */
export interface Lookup {
  key: string;
  channel: string;
  locale: string;
}

/** The options of `createI18n`. */
export interface I18nOptions extends FormatSettings {
  /** The locale to start in, or a list of preferences. By default `fallbackLocale`. */
  locale?: string | readonly string[] | undefined;
  /** Supplies what other locales lack. By default `en`. */
  fallbackLocale?: string | undefined;
  /** The catalogs of the channel `default`, by locale. */
  messages?: Record<string, Messages> | undefined;
  /** The catalogs of other channels, by channel and locale. */
  channels?: Record<string, Record<string, Messages>> | undefined;
  /**
   * What a server has loaded, by channel and locale, as `dehydrate` gives it. The providers are not asked for these
   * catalogs until a reload. `null` names a language that has not been loaded.
   */
  loaded?: Record<string, Record<string, Messages | null>> | undefined;
  /**
   * The messages that a server has picked for a page, as `dehydrate` gives them with `keys`: by the reader's locale, by
   * channel, and by the locale that has the text. The providers are asked only when another key is shown.
   */
  excerpts?: Record<string, Record<string, Record<string, Messages>>> | undefined;
  /** Later ones win, key by key. */
  providers?: readonly Provider[] | undefined;
  /** The channels that load on first use. */
  lazy?: readonly string[] | undefined;
  /** Locales to try before `fallbackLocale`, as in `{ gl: ["es"] }`, or `false` to try no other language. */
  fallbacks?: Record<string, readonly string[]> | false | undefined;
  /** Named `Intl` options, for `{price, number, money}`. */
  formats?: Record<string, Intl.NumberFormatOptions | Intl.DateTimeFormatOptions> | undefined;
  /** Names of languages, by locale. They win over those of providers and of `Intl.DisplayNames`. */
  languages?: Record<string, string> | undefined;
  /** Show an empty text, instead of taking it for untranslated. */
  keepEmpty?: boolean | undefined;
  /** Put bidi isolates around text values, so that a name in another script does not reorder its sentence. */
  isolate?: boolean | undefined;
  /** What to show for a key that no catalog has. By default the key. */
  missing?: "key" | "throw" | ((lookup: Lookup) => string) | undefined;
  /** Sees each look-up, found or not, and may supply the message. The answer is cached like any other. */
  intercept?: ((lookup: Lookup & { message: string | undefined }) => string | undefined) | undefined;
}
