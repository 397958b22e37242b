import type { ProviderCatalog } from "./catalog.ts";

/** Catalogs in the order of their precedence, weakest first. They are indexed, so that adding one takes constant time. */
export class CatalogList {
  readonly all: ProviderCatalog[] = [];
  readonly #byChannel = new Map<string, ProviderCatalog[]>();
  readonly #locales = new Set<string>();
  #localeList: string[] | undefined;

  constructor(catalogs: ProviderCatalog[] = []) {
    for (const catalog of catalogs) this.add(catalog);
  }

  /** The catalogs' locales. It is the same array until a catalog brings a new one. */
  get locales(): string[] {
    this.#localeList ??= [...this.#locales];
    return this.#localeList;
  }

  get channels(): string[] {
    return [...this.#byChannel.keys()];
  }

  inChannel(channel: string): ProviderCatalog[] {
    return this.#byChannel.get(channel) ?? [];
  }

  /** Adds a catalog that wins over all others. */
  add(catalog: ProviderCatalog): void {
    const { locale, channel } = catalog;
    const siblings = this.inChannel(channel);
    siblings.push(catalog);
    this.#byChannel.set(channel, siblings);
    this.all.push(catalog);
    if (!this.#locales.has(locale)) this.#localeList = undefined;
    this.#locales.add(locale);
  }
}
