import type { Provider } from "../types/options.ts";
import type { Scope } from "../types/schema.ts";
import { type CatalogRegistry, serving } from "./registry.ts";

/** Asks again for the catalogs in `scope` that have been needed before: those of one provider, or of all. */
export const reloadCatalogs = async (
  { catalogs }: CatalogRegistry,
  scope?: Scope,
  provider?: Provider,
): Promise<void> => {
  const inLocale = scope?.locale ? serving(catalogs, scope.locale) : catalogs;
  const selected = inLocale
    .filter((catalog) => scope?.channel === undefined || catalog.channel === scope.channel)
    .filter((catalog) => !provider || catalog.provider === provider);
  await Promise.all(selected.map((catalog) => catalog.reload()));
};
