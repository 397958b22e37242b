import type { Events } from "../events/events.ts";
import { canonical } from "../locale/subtags.ts";
import type { Messages, Provider } from "../types/options.ts";
import { isString } from "../util/helpers.ts";
import { ProviderCatalog } from "./catalog.ts";

/** The channel of a text for which none is named. */
export const DEFAULT_CHANNEL = "default";

/** A provider of one channel's messages that are already in memory. */
export const staticProvider = (
  channel: string,
  byLocale: Record<string, Messages | null> = {},
): Provider => ({
  channels: [channel],
  locales: Object.keys(byLocale),
  load: ({ locale }) => byLocale[locale] ?? undefined,
});

/** A provider's catalogs. What the provider declares can change, and a catalog that stays keeps its messages. */
export class CatalogSource {
  readonly #provider: Provider;
  readonly #events: Events;
  readonly #catalogs = new Map<string, ProviderCatalog>();

  constructor(provider: Provider, events: Events) {
    this.#provider = provider;
    this.#events = events;
  }

  /** The catalogs that the provider declares now. */
  catalogs(): ProviderCatalog[] {
    const { locales, channels = [DEFAULT_CHANNEL] } = this.#provider;
    return locales.flatMap((entry) => {
      const locale = isString(entry) ? entry : entry.locale;
      return channels.map((channel) => this.#catalog(locale, channel));
    });
  }

  /** The provider's name for a language, if it gives one. */
  languageName(locale: string): string | undefined {
    for (const entry of this.#provider.locales) {
      if (!isString(entry) && entry.name && canonical(entry.locale) === locale) return entry.name;
    }
    return undefined;
  }

  #catalog(locale: string, channel: string): ProviderCatalog {
    const id = `${locale}\0${channel}`;
    const catalog =
      this.#catalogs.get(id) ?? new ProviderCatalog(this.#provider, locale, channel, this.#events);
    this.#catalogs.set(id, catalog);
    return catalog;
  }
}
