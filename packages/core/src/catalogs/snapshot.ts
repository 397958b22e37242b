import type { Events } from "../events/events.ts";
import type { I18nOptions } from "../types/options.ts";
import { own } from "../util/helpers.ts";
import type { ProviderCatalog } from "./catalog.ts";
import { Excerpt } from "./excerpt.ts";
import { CatalogSource, staticProvider } from "./source.ts";

/** The text in a server's snapshot. */
export type SnapshotText = Pick<I18nOptions, "loaded" | "excerpts">;

/** The catalogs that a store has from a server: whole ones, excerpts, and empty ones that only name a language. */
export class SnapshotCatalogs {
  readonly text: SnapshotText;
  /** Those of the option `loaded`. */
  readonly catalogs: ProviderCatalog[];
  readonly excerpts: Excerpt[];

  constructor({ loaded = {}, excerpts = {} }: SnapshotText, events: Events) {
    this.text = { loaded, excerpts };
    this.catalogs = Object.entries(loaded).flatMap(([channel, byLocale]) =>
      new CatalogSource(staticProvider(channel, byLocale), events).catalogs(),
    );
    this.excerpts = Object.entries(excerpts).flatMap(([locale, byChannel]) =>
      Object.entries(byChannel).map(([channel, byLocale]) => new Excerpt(locale, channel, byLocale, events)),
    );
  }

  excerpt(locale: string, channel: string): Excerpt | undefined {
    return this.excerpts.find((excerpt) => excerpt.locale === locale && excerpt.channel === channel);
  }

  /** Whether a catalog does no more than name a language that the server has. */
  isPlaceholder(catalog: ProviderCatalog): boolean {
    return this.catalogs.includes(catalog) && !own(own(this.text.loaded, catalog.channel), catalog.locale);
  }
}
