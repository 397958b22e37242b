import type { Provider } from "../types/options.ts";
import type { Scope } from "../types/schema.ts";
import { type CatalogRegistry, serving } from "./registry.ts";

/** Asks again for the catalogs in `scope` that have been needed before: those of one provider, or of all. */
export const reloadCatalogs = async (
  registry: CatalogRegistry,
  scope?: Scope,
  provider?: Provider,
): Promise<void> => {
  const { catalogs, snapshot } = registry;
  const inLocale = scope?.locale ? serving(catalogs, scope.locale) : catalogs;
  const selected = inLocale
    .filter((catalog) => scope?.channel === undefined || catalog.channel === scope.channel)
    .filter((catalog) => !provider || catalog.provider === provider);
  const reloads = selected.map((catalog) => catalog.reload());
  // A catalog has also been needed if an excerpt stands in for it.
  const firstLoads = snapshot.excerpts.map((excerpt) => {
    const chain = registry.chain(excerpt.locale, excerpt.channel);
    return chain.some((catalog) => selected.includes(catalog)) && excerpt.loadRest(chain);
  });
  await Promise.all([...reloads, ...firstLoads]);
};
