import type { Provider } from "../types/options.ts";
import type { Scope } from "../types/schema.ts";
import type { ProviderCatalog } from "./catalog.ts";
import { loadCatalogs, type CatalogWait } from "./loading.ts";
import { type CatalogRegistry, serving } from "./registry.ts";

/** Decides which catalogs are loaded, and when. Its methods return nothing if there is nothing to wait for. */
export class CatalogLoader {
  readonly #registry: CatalogRegistry;
  /** The lazy channels that have not been used yet. */
  readonly #unusedChannels: Set<string>;

  constructor(registry: CatalogRegistry, lazyChannels: readonly string[] | undefined) {
    this.#registry = registry;
    this.#unusedChannels = new Set(lazyChannels);
  }

  /** The catalogs that `locale` needs, in all channels that are in use. */
  catalogsFor(locale: string): ProviderCatalog[] {
    return this.#registry.channels
      .filter((channel) => !this.#unusedChannels.has(channel))
      .flatMap((channel) => this.#registry.chain(locale, channel));
  }

  /** Loads a locale in all channels that are in use, including any that come into use during the wait. */
  loadLocale(locale: string): CatalogWait | undefined {
    return loadCatalogs(() => this.catalogsFor(locale));
  }

  /** Loads a locale in one channel, which is in use from now on. `skipFailed` leaves out catalogs that have failed. */
  loadChannel(locale: string, channel: string, { skipFailed = false } = {}): CatalogWait | undefined {
    this.#unusedChannels.delete(channel);
    return loadCatalogs(() =>
      this.#registry.chain(locale, channel).filter((catalog) => !(skipFailed && catalog.hasFailed)),
    );
  }

  /** Asks again for the catalogs in `scope` that have been needed before: those of one provider, or of all. */
  async reload(scope?: Scope, provider?: Provider): Promise<void> {
    const { catalogs } = this.#registry;
    const inLocale = scope?.locale ? serving(catalogs, scope.locale) : catalogs;
    const selected = inLocale
      .filter((catalog) => scope?.channel === undefined || catalog.channel === scope.channel)
      .filter((catalog) => !provider || catalog.provider === provider);
    await Promise.all(selected.map((catalog) => catalog.reload()));
  }
}
