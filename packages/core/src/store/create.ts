import { partialOf, type PartialOwner } from "../catalogs/partial.ts";
import { CatalogRegistry } from "../catalogs/registry.ts";
import { reloadCatalogs } from "../catalogs/reload.ts";
import { DEFAULT_CHANNEL, staticProvider } from "../catalogs/source.ts";
import { Events } from "../events/events.ts";
import { Reporter } from "../events/reporter.ts";
import { canonical } from "../locale/subtags.ts";
import { MessageTables } from "../lookup/tables.ts";
import type { I18n } from "../types/i18n.ts";
import type { I18nOptions, Provider } from "../types/options.ts";
import type { RegisteredSchema } from "../types/schema.ts";
import { ignore, own } from "../util/helpers.ts";
import { createFacade } from "./facade.ts";
import { LanguageList } from "./languages.ts";
import type { StoreServices } from "./services.ts";
import { Store } from "./store.ts";

/** All sources of the app's text, weakest first. Messages that are given directly become providers too. */
const providersOf = ({ messages, channels, providers }: I18nOptions): Provider[] => {
  const given = [{ [DEFAULT_CHANNEL]: messages }, channels]
    .flatMap((byChannel) => Object.entries(byChannel ?? {}))
    .map(([channel, byLocale]) => staticProvider(channel, byLocale));
  return [...given, ...(providers ?? [])];
};

/** Creates the parts that a store shares with its forks. Nothing is loaded yet. */
export const createServices = (given: I18nOptions): StoreServices => {
  const options = { ...given, fallbackLocale: canonical(given.fallbackLocale ?? "en") };
  const events = new Events();
  const reporter = new Reporter(events);
  const registry = new CatalogRegistry(providersOf(options), options, events);
  const tables = new MessageTables(options, events, reporter);
  const languages = new LanguageList(registry, options.languages);
  return { options, events, reporter, registry, tables, languages };
};

/** A server's snapshot stands in for every provider's answer, so that the first render needs no request. */
const preloadSnapshot = ({ registry, options }: StoreServices): void => {
  for (const catalog of registry.catalogs) {
    const messages = own(own(options.loaded, catalog.channel), catalog.locale);
    if (messages) catalog.setMessages(messages);
  }
};

const watchProviders = ({ registry, options }: StoreServices): void => {
  for (const provider of options.providers ?? []) {
    provider.watch?.((scope) => {
      registry.refresh();
      reloadCatalogs(registry, scope, provider).catch(ignore);
    });
  }
};

const attachPartial = ({ state, services: { registry, events, options } }: Store): void => {
  const owner: PartialOwner = {
    registry,
    locales: () => [state.status.locale, state.status.loading?.locale ?? []].flat(),
    textChanged: () => events.textChanged(),
    failed: (locale, cause) => events.fail("load-failed", { locale }, cause),
  };
  for (const provider of options.providers ?? []) partialOf(provider)?.attach?.(owner);
};

/** Creates the store that all forks descend from, and starts loading its first locale. */
export const createRoot = (services: StoreServices): I18n<any> => {
  preloadSnapshot(services);
  watchProviders(services);
  const { locale, formatLocale, timeZone } = services.options;
  const store = new Store(services, { locale, formatLocale, timeZone });
  attachPartial(store);
  return createFacade(store);
};

/**
 * Creates a store.
 *
 * @example
 * const i18n = createI18n({ locale: "de", messages: { en: { file: "File" }, de: { file: "Datei" } } });
 * i18n.t("file"); // "Datei"
 */
export const createI18n = <Schema = RegisteredSchema>(options: I18nOptions = {}): I18n<NoInfer<Schema>> =>
  createRoot(createServices(options));
