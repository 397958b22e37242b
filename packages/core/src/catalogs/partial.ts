import type { Provider } from "../types/options.ts";
import type { ProviderCatalog } from "./catalog.ts";

/** The member by which a provider says that its catalogs are partial. A split build's provider has it. */
export const PARTIAL: unique symbol = /* @__PURE__ */ Symbol.for("verbind.partial");

/** What a provider of partial catalogs needs of a store, to add text to the catalogs that are in use. */
export interface PartialOwner {
  registry: { provided: ProviderCatalog[]; chain(locale: string, channel: string): ProviderCatalog[] };
  /** The root store's locale, and the one that it is switching to. */
  locales(): string[];
  textChanged(): void;
  /** Reports that some of a locale's text has failed to load, and returns the error. */
  failed(locale: string, cause: unknown): Error;
}

/** How a store works with catalogs that hold only some of their messages, and grow. */
export interface PartialCatalogs {
  /** Is called once for each root store. */
  attach?(owner: PartialOwner): void;
  /** Whether a fallback chain can do without one of its catalogs, because another brings that catalog's text along. */
  isLeftOut(catalog: ProviderCatalog, chain: ProviderCatalog[]): boolean;
  /** Whether a catalog may yet get a message for a key. If so, that is being loaded, and will be announced. */
  awaits?(catalog: ProviderCatalog, key: string): boolean;
}

/** A provider's `PartialCatalogs`, if it has them. */
export const partialOf = (
  provider: Provider & { [PARTIAL]?: PartialCatalogs },
): PartialCatalogs | undefined => provider[PARTIAL];
