import type { Events } from "../events/events.ts";
import { fallbackOrder, type FallbackRules, withFallbacks } from "../locale/fallbacks.ts";
import { lineage } from "../locale/match.ts";
import { canonical } from "../locale/subtags.ts";
import type { Provider } from "../types/options.ts";
import { BoundedCache } from "../util/cache.ts";
import { distinct } from "../util/helpers.ts";
import type { ProviderCatalog } from "./catalog.ts";
import { CatalogSource } from "./source.ts";

const localesOf = (catalogs: ProviderCatalog[]): string[] => distinct(catalogs.map(({ locale }) => locale));

/** Those of `catalogs` that serve `locale`, best first. Within one locale, the later provider is the better. */
export const serving = (catalogs: ProviderCatalog[], locale: string): ProviderCatalog[] =>
  lineage(locale, localesOf(catalogs)).flatMap((match) =>
    catalogs.filter((catalog) => catalog.locale === match).reverse(),
  );

/** Knows which catalogs exist, and in which order a key is looked for in them. It loads nothing. */
export class CatalogRegistry {
  readonly #rules: FallbackRules;
  readonly #events: Events;
  /** The app's sources, weakest first. */
  readonly #sources: CatalogSource[];
  /** The sources of default texts, which a library adds. They lose to the app's, and add no language. */
  readonly #defaultSources: CatalogSource[] = [];
  readonly #chains = new BoundedCache<string, ProviderCatalog[]>(1000);
  #catalogs: ProviderCatalog[] = [];
  #defaults: ProviderCatalog[] = [];
  #locales: string[] = [];

  constructor(providers: Provider[], rules: FallbackRules, events: Events) {
    this.#rules = rules;
    this.#events = events;
    this.#sources = providers.map((provider) => new CatalogSource(provider, events));
    this.refresh();
  }

  /** The app's catalogs, without the defaults. */
  get catalogs(): ProviderCatalog[] {
    return this.#catalogs;
  }

  /** The locales of the app's catalogs. It is the same array until the list of catalogs is refreshed. */
  get locales(): string[] {
    return this.#locales;
  }

  /** The channels of the app's catalogs. */
  get channels(): string[] {
    return distinct(this.#catalogs.map(({ channel }) => channel));
  }

  /** Whether a catalog holds default texts, and so is not one of the app's. */
  isDefaults(catalog: ProviderCatalog): boolean {
    return this.#defaults.includes(catalog);
  }

  /** Adds a provider that wins over all others. With `isDefaults`, it wins only over other defaults. */
  add(provider: Provider, isDefaults: boolean | undefined): void {
    const sources = isDefaults ? this.#defaultSources : this.#sources;
    sources.push(new CatalogSource(provider, this.#events));
    this.refresh();
  }

  /** Lists the catalogs that the providers declare now, and announces the change. */
  refresh(): void {
    this.#catalogs = this.#sources.flatMap((source) => source.catalogs());
    this.#defaults = this.#defaultSources.flatMap((source) => source.catalogs());
    this.#locales = localesOf(this.#catalogs);
    this.#chains.clear();
    this.#events.textChanged();
  }

  /** The locale of the language in which `locale` is shown, if it is supported: `de` for `de-CH`. */
  languageOf(locale: string): string | undefined {
    return withFallbacks(locale, this.#rules).flatMap((wanted) => lineage(wanted, this.#locales))[0];
  }

  /**
   * The first of the wanted locales that some language serves, in its canonical spelling. With catalogs in `de`,
   * `["fr", "de_AT"]` gives `de-AT`: the user's own locale is kept, for numbers and dates.
   */
  negotiate(wanted: string | readonly string[] | undefined): string | undefined {
    const locales = [wanted ?? []].flat().map(canonical);
    return locales.find((locale) => this.languageOf(locale));
  }

  /** The name that a provider gives a language, if any does. */
  languageName(locale: string): string | undefined {
    return this.#sources.map((source) => source.languageName(locale)).find((name) => name);
  }

  /** The fallback chain: the catalogs in which the keys of a channel are looked for, in order. */
  chain(locale: string, channel: string): ProviderCatalog[] {
    return this.#chains.get(`${locale}\0${channel}`, () => {
      const chain = fallbackOrder(locale, this.#rules).flatMap((wanted) => {
        const isNeeded = (catalog: ProviderCatalog): boolean =>
          catalog.channel === channel && !catalog.provider.covers?.(locale, channel, wanted);
        // Defaults are matched separately, so that a library's `de` does not hide the app's `de-DE`.
        return [
          ...serving(this.#catalogs.filter(isNeeded), wanted),
          ...serving(this.#defaults.filter(isNeeded), wanted),
        ];
      });
      return distinct(chain);
    });
  }
}
