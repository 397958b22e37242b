import { DEFAULT_CHANNEL } from "../catalogs/source.ts";
import { VerbindError } from "../error.ts";
import { canonical } from "../locale/subtags.ts";
import type { FormatSettings } from "../types/options.ts";
import type { Scope } from "../types/schema.ts";
import { memoizeByName } from "../util/cache.ts";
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

/** A locale and format settings over shared catalogs. The root store and each fork are one of these. */
export class Store {
  readonly services: StoreServices;
  readonly state: StoreState;
  readonly settings: StoreSettings;
  /** Resolves when the first locale has loaded, or failed to. */
  readonly ready: Promise<void>;
  readonly #switcher: LocaleSwitcher;
  readonly #views = memoizeByName((channel: string) =>
    memoizeByName((locale: string) => new ScopeView(this, channel, locale)),
  );

  /** A fork has a `parent`. */
  constructor(services: StoreServices, { locale, ...settings }: StoreOptions, parent?: Store) {
    const { registry, loader, events, languages, options } = services;
    const firstLocale = registry.negotiate(locale ?? parent?.state.status.locale) ?? options.fallbackLocale;
    this.services = services;
    this.state = new StoreState(firstLocale, events, languages);
    this.settings = new StoreSettings(settings, parent?.settings);
    this.#switcher = new LocaleSwitcher(this.state, loader, events);
    this.ready = this.#start(firstLocale, parent !== undefined);
  }

  /** The view of a scope. Without a locale in `scope`, it follows the store's. */
  view(scope?: Scope): ScopeView {
    return this.#views(scope?.channel ?? DEFAULT_CHANNEL)(scope?.locale ?? "");
  }

  /** Switches to the first supported of the wanted locales. */
  async setLocale(wanted: string | readonly string[]): Promise<void> {
    const locale = this.services.registry.negotiate(wanted);
    if (!locale) throw new VerbindError("unsupported-locale", { locale: `${wanted}` });
    await this.#switcher.switchTo(locale);
  }

  /** Loads a scope without switching to it. Without a channel, that means all channels that are in use. */
  async load(scope?: Scope): Promise<void> {
    const { loader } = this.services;
    const locale = canonical(scope?.locale || this.state.status.locale);
    const wait = scope?.channel ? loader.loadChannel(locale, scope.channel) : loader.loadLocale(locale);
    await wait?.done;
  }

  /** Changes how numbers and dates are written, here and in the forks that follow these settings. */
  configure(settings: FormatSettings): void {
    this.settings.update(settings);
    this.services.events.textChanged();
  }

  async #start(locale: string, isFork: boolean): Promise<void> {
    this.#switcher.switchTo(locale).catch(ignore);
    await this.#switcher.settled();
    if (!this.state.status.error) return;

    // The load has failed. Wait for the text that can still be had, such as the fallback locale's.
    await this.view().translator.pending;
    // A fork has no picker with which to try again. So it keeps its locale, and shows that if it ever loads.
    if (isFork) return;
    // The root store does not claim a locale for which it has no text.
    const { loader, options } = this.services;
    const [bestCatalog] = loader.catalogsFor(this.state.status.locale);
    if (!bestCatalog?.messages) this.state.update({ ...this.state.status, locale: options.fallbackLocale });
  }
}
