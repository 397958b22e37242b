import type { Events } from "../events/events.ts";
import { fallbackOrder, type FallbackRules, withFallbacks } from "../locale/fallbacks.ts";
import { lineage } from "../locale/match.ts";
import { canonical } from "../locale/subtags.ts";
import type { I18nOptions, Messages, Provider } from "../types/options.ts";
import { BoundedCache, CacheBudget } from "../util/cache.ts";
import { distinct } from "../util/helpers.ts";
import { AddedCatalog, type AddTarget, type OnRejected } from "./added.ts";
import type { ProviderCatalog } from "./catalog.ts";
import { CatalogList } from "./catalog-list.ts";
import { partialOf } from "./partial.ts";
import { SnapshotCatalogs, type SnapshotText } from "./snapshot.ts";
import { CatalogSource } from "./source.ts";

type RegistryOptions = FallbackRules & SnapshotText & Pick<I18nOptions, "keepEmpty">;

const localesOf = (catalogs: ProviderCatalog[]): string[] => distinct(catalogs.map(({ locale }) => locale));

/** Those of `catalogs` that serve `locale`, best first. Within one locale, the later provider is the better. */
export const serving = (catalogs: ProviderCatalog[], locale: string): ProviderCatalog[] =>
  lineage(locale, localesOf(catalogs)).flatMap((match) =>
    catalogs.filter((catalog) => catalog.locale === match).reverse(),
  );

/** Knows which catalogs exist, and in which order a key is looked for in them. It loads nothing. */
export class CatalogRegistry {
  readonly #options: RegistryOptions;
  readonly #events: Events;
  /** One for each provider, weakest first. */
  readonly #sources: CatalogSource[];
  /** What has been added, by locale, channel and whether it is a default. */
  readonly #added = new Map<string, AddedCatalog>();
  /** The app's added catalogs, which win over its providers'. */
  readonly #overrides: ProviderCatalog[] = [];
  /** The default texts that libraries have added. They lose to the app's, and add no language. */
  readonly #defaults = new CatalogList();
  readonly #chains = new BoundedCache<ProviderCatalog[]>(new CacheBudget(1e6), 100);
  /** The app's catalogs: a server's, its providers' and those that it has added. */
  #catalogs = new CatalogList();
  #snapshot: SnapshotCatalogs;

  constructor(providers: Provider[], options: RegistryOptions, events: Events) {
    this.#options = options;
    this.#events = events;
    this.#sources = providers.map((provider) => new CatalogSource(provider, events));
    this.#snapshot = new SnapshotCatalogs(options, events);
    this.refresh();
  }

  /** What a server has sent. Within one locale, it loses to the providers' catalogs once those have loaded. */
  get snapshot(): SnapshotCatalogs {
    return this.#snapshot;
  }

  /** The app's catalogs, without the defaults. */
  get catalogs(): ProviderCatalog[] {
    return this.#catalogs.all;
  }

  /** The catalogs that the providers declare now. */
  get provided(): ProviderCatalog[] {
    return this.#sources.flatMap((source) => source.catalogs());
  }

  /** The locales of the app's catalogs. It is the same array until a locale is added or the list is refreshed. */
  get locales(): string[] {
    return this.#catalogs.locales;
  }

  /** The channels of the app's catalogs. */
  get channels(): string[] {
    return this.#catalogs.channels;
  }

  /** The catalogs of default texts in a channel. */
  defaultsIn(channel: string): ProviderCatalog[] {
    return this.#defaults.inChannel(channel);
  }

  /** Adds messages that win over all others. Defaults win only over earlier defaults. */
  add(target: AddTarget, messages: Messages, onRejected: OnRejected): void {
    const id = [canonical(target.locale), target.channel, target.isDefaults].join("\0");
    let added = this.#added.get(id);
    if (!added) {
      added = new AddedCatalog(target, this.#options.keepEmpty, this.#events);
      this.#added.set(id, added);
      if (!target.isDefaults) this.#overrides.push(added.catalog);
      (target.isDefaults ? this.#defaults : this.#catalogs).add(added.catalog);
      this.#chains.clear();
    }
    added.add(messages, onRejected);
    this.#events.textChanged();
  }

  /** Replaces what a server has sent. The caller announces the change. */
  setSnapshot(text: SnapshotText): void {
    this.#snapshot = new SnapshotCatalogs(text, this.#events);
    this.#listCatalogs();
    this.#events.invalidate();
  }

  /** Lists the catalogs that the providers declare now, and announces the change. */
  refresh(): void {
    this.#listCatalogs();
    this.#events.textChanged();
  }

  /** The locale of the language in which `locale` is shown, if it is supported: `de` for `de-CH`. */
  languageOf(locale: string): string | undefined {
    return withFallbacks(locale, this.#options).flatMap((wanted) => lineage(wanted, this.locales))[0];
  }

  /**
   * The first of the wanted locales that some language serves, in its canonical spelling. With catalogs in `de`,
   * `["fr", "de_AT"]` gives `de-AT`: the user's own locale is kept, for numbers and dates.
   */
  negotiate(wanted: string | readonly string[] | undefined): string | undefined {
    const locales = [wanted ?? []].flat().map(canonical);
    return locales.find((locale) => this.languageOf(locale));
  }

  /** Whether there is text to be had for a supported locale. A snapshot names languages for which it has none. */
  canLoad(locale: string): boolean {
    const language = this.languageOf(locale);
    return (
      this.#snapshot.excerpts.some((excerpt) => excerpt.locale === locale) ||
      this.catalogs.some((catalog) => catalog.locale === language && !this.#snapshot.isPlaceholder(catalog))
    );
  }

  /** The name that a provider gives a language, if any does. */
  languageName(locale: string): string | undefined {
    return this.#sources.map((source) => source.languageName(locale)).find((name) => name);
  }

  /** The fallback chain: the catalogs in which the keys of a channel are looked for, in order. */
  chain(locale: string, channel: string): ProviderCatalog[] {
    return this.#chains.get(`${locale}\0${channel}`, () => {
      const excerpted = this.#snapshot.excerpt(locale, channel)?.catalogs ?? [];
      const catalogs = [...excerpted, ...this.#catalogs.inChannel(channel)];
      const chain = fallbackOrder(locale, this.#options).flatMap((wanted) => {
        const isNeeded = (catalog: ProviderCatalog): boolean =>
          !catalog.provider.covers?.(locale, channel, wanted);
        // Defaults are matched separately, so that a library's `de` does not hide the app's `de-DE`.
        return [
          ...serving(catalogs.filter(isNeeded), wanted),
          ...serving(this.defaultsIn(channel).filter(isNeeded), wanted),
        ];
      });
      return distinct(chain).filter((catalog) => !partialOf(catalog.provider)?.isLeftOut(catalog, chain));
    });
  }

  #listCatalogs(): void {
    this.#catalogs = new CatalogList([...this.#snapshot.catalogs, ...this.provided, ...this.#overrides]);
    this.#chains.clear();
  }
}
