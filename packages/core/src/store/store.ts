import { CatalogLoader } from "../catalogs/loader.ts";
import { DEFAULT_CHANNEL } from "../catalogs/source.ts";
import { canonical } from "../locale/subtags.ts";
import type { FormatSettings, Messages } from "../types/options.ts";
import type { Scope } from "../types/schema.ts";
import { CacheBudget, memoizeByName } from "../util/cache.ts";
import { ignore } from "../util/helpers.ts";
import type { StoreServices } from "./services.ts";
import { StoreSettings } from "./settings.ts";
import { StoreState } from "./state.ts";
import { LocaleSwitcher } from "./switcher.ts";
import { ScopeView } from "./view.ts";

/** What a store or a fork starts with. */
export interface StoreOptions extends FormatSettings {
  locale?: string | readonly string[] | undefined;
}

/** An estimate of what a view holds, with its translator and an empty table. */
const VIEW_BYTES = 2000;

/** A store's views, by channel and pinned locale. There is room for about 3,000. */
const createViews = (store: Store): ((channel: string) => (locale: string) => ScopeView) => {
  const budget = new CacheBudget(7e6);
  const viewsIn = (channel: string): ((locale: string) => ScopeView) =>
    memoizeByName((locale) => new ScopeView(store, channel, locale), budget, VIEW_BYTES);
  return memoizeByName(viewsIn, budget);
};

/** A locale and format settings over shared catalogs. The root store and each fork are one of these. */
export class Store {
  readonly services: StoreServices;
  readonly state: StoreState;
  readonly settings: StoreSettings;
  readonly loader: CatalogLoader;
  readonly isFork: boolean;
  /** Resolves when the first locale has loaded, or failed to. */
  readonly ready: Promise<void>;
  /** Is told each key that the store is asked for. It must be set before the first. */
  onKey: ((channel: string, key: string) => void) | undefined;
  readonly #switcher: LocaleSwitcher;
  readonly #views = createViews(this);

  /** A fork has a `parent`. */
  constructor(services: StoreServices, { locale, ...settings }: StoreOptions, parent?: Store) {
    const { registry, events, languages, options } = services;
    const firstLocale = registry.negotiate(locale ?? parent?.state.status.locale) ?? options.fallbackLocale;
    this.services = services;
    this.isFork = parent !== undefined;
    this.state = new StoreState(firstLocale, events, languages);
    this.settings = new StoreSettings(settings, parent?.settings);
    this.loader = new CatalogLoader(registry, options.lazy, parent?.loader);
    this.#switcher = new LocaleSwitcher(this.state, this.loader, events);
    this.ready = this.#start(firstLocale);
  }

  /** The view of a scope. Without a locale in `scope`, it follows the store's. */
  view(scope?: Scope): ScopeView {
    return this.#views(scope?.channel ?? DEFAULT_CHANNEL)(scope?.locale ?? "");
  }

  /** Switches to the first supported of the wanted locales. */
  async setLocale(wanted: string | readonly string[]): Promise<void> {
    const { registry, events } = this.services;
    const locale = registry.negotiate(wanted);
    if (!locale) throw events.createError("unsupported-locale", { locale: `${wanted}` });
    if (locale !== this.state.status.locale && !registry.canLoad(locale))
      throw events.fail("load-failed", { locale }, "the store has no provider for this language");
    await this.#switcher.switchTo(locale);
  }

  /** Loads a scope without switching to it. Without a channel, that means all channels that are in use. */
  async load(scope?: Scope): Promise<void> {
    const { loader } = this;
    const locale = canonical(scope?.locale || this.state.status.locale);
    const wait = scope?.channel ? loader.loadChannel(locale, scope.channel) : loader.loadLocale(locale);
    if (scope?.locale) for (const catalog of loader.catalogsFor(locale)) catalog.isPinned = true;
    await wait?.done;
  }

  /** Adds messages, for this store and for all that share its catalogs. */
  add(locale: string, messages: Messages, options?: { channel?: string; defaults?: boolean }): void {
    const { registry, reporter } = this.services;
    const channel = options?.channel ?? DEFAULT_CHANNEL;
    registry.add({ locale, channel, isDefaults: Boolean(options?.defaults) }, messages, (key, fault) => {
      reporter.report("invalid-message", { key, channel, locale: canonical(locale) }, Error(fault));
    });
  }

  /** Changes how numbers and dates are written, here and in the forks that follow these settings. */
  configure(settings: FormatSettings): void {
    this.settings.update(settings);
    this.services.events.textChanged();
  }

  async #start(locale: string): Promise<void> {
    this.#switcher.switchTo(locale).catch(ignore);
    await this.#switcher.settled();
    if (!this.state.status.error) return;

    // The load has failed. Wait for the text that can still be had, such as the fallback locale's.
    await this.view().translator.pending;
    // A fork has no picker with which to try again. So it keeps its locale, and shows that if it ever loads.
    if (this.isFork) return;
    // The root store does not claim a locale for which it has no text.
    const { options } = this.services;
    const [bestCatalog] = this.loader.catalogsFor(this.state.status.locale);
    if (bestCatalog?.messages) return;
    this.state.update({ ...this.state.status, locale: options.fallbackLocale });
    await this.view().translator.pending;
  }
}
