import type { CatalogRegistry } from "../catalogs/registry.ts";
import type { Events } from "../events/events.ts";
import type { Reporter } from "../events/reporter.ts";
import type { MessageTables } from "../lookup/tables.ts";
import type { I18nOptions } from "../types/options.ts";
import type { LanguageList } from "./languages.ts";

/** The parts that a store shares with its forks. Each owns its data, and `createI18n` puts them together. */
export interface StoreServices {
  readonly options: Readonly<I18nOptions & { fallbackLocale: string }>;
  readonly events: Events;
  readonly reporter: Reporter;
  readonly registry: CatalogRegistry;
  readonly tables: MessageTables;
  readonly languages: LanguageList;
}
