import type { ProviderCatalog } from "./catalog.ts";
import { loadCatalogs, type CatalogWait } from "./loading.ts";
import type { CatalogRegistry } from "./registry.ts";

/** Decides which catalogs one store loads, and when. Its methods return nothing if there is nothing to wait for. */
export class CatalogLoader {
  readonly #registry: CatalogRegistry;
  readonly #parent: CatalogLoader | undefined;
  /** The lazy channels that this store has not used yet. */
  readonly #unusedChannels: Set<string>;

  /** A fork's loader has a `parent`. */
  constructor(
    registry: CatalogRegistry,
    lazyChannels: readonly string[] | undefined,
    parent?: CatalogLoader,
  ) {
    this.#registry = registry;
    this.#parent = parent;
    this.#unusedChannels = new Set(lazyChannels);
  }

  /** The channels that are not lazy, and the lazy ones that this store or a store above it has used. */
  get channelsInUse(): string[] {
    return this.#registry.channels.filter((channel) => this.#isInUse(channel));
  }

  /** The catalogs that `locale` needs, in all channels that are in use. */
  catalogsFor(locale: string): ProviderCatalog[] {
    const catalogs = this.channelsInUse.flatMap((channel) => this.#registry.chain(locale, channel));
    if (this.#parent) for (const catalog of catalogs) catalog.isPinned = true;
    return catalogs;
  }

  /** Loads a locale in all channels that are in use, including any that come into use during the wait. */
  loadLocale(locale: string): CatalogWait | undefined {
    return loadCatalogs(() => this.catalogsFor(locale));
  }

  /** Loads what it takes to show a locale: as `loadLocale`, but without the channels that have a server's excerpt. */
  loadToShow(locale: string): CatalogWait | undefined {
    const isNeeded = ({ channel }: ProviderCatalog): boolean =>
      !this.#registry.snapshot.excerpt(locale, channel);
    return loadCatalogs(() => this.catalogsFor(locale).filter(isNeeded));
  }

  /** Loads a locale in one channel, which is in use from now on. `skipFailed` leaves out catalogs that have failed. */
  loadChannel(locale: string, channel: string, { skipFailed = false } = {}): CatalogWait | undefined {
    this.#unusedChannels.delete(channel);
    return loadCatalogs(() =>
      this.#registry.chain(locale, channel).filter((catalog) => !(skipFailed && catalog.hasFailed)),
    );
  }

  #isInUse(channel: string): boolean {
    if (!this.#unusedChannels.has(channel)) return true;
    return this.#parent !== undefined && this.#parent.#isInUse(channel);
  }
}
