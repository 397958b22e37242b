import type { CatalogLoader } from "../catalogs/loader.ts";
import { canonical } from "../locale/subtags.ts";
import type { MessageTable } from "../lookup/table.ts";
import type { Part, Resolved, Translator } from "../types/i18n.ts";
import type { AnySchema, Scope } from "../types/schema.ts";
import { isString } from "../util/helpers.ts";
import type { StoreServices } from "./services.ts";
import type { StoreSettings } from "./settings.ts";
import type { StoreState } from "./state.ts";

/** What a view needs of its store. */
export interface ViewOwner {
  readonly services: StoreServices;
  readonly state: StoreState;
  readonly settings: StoreSettings;
  readonly loader: CatalogLoader;
  readonly isFork: boolean;
  readonly onKey: ((channel: string, key: string) => void) | undefined;
  view(scope: Scope): ScopeView;
}

/** What a view shows, until its text can have changed. */
interface ViewContent {
  table: MessageTable;
  /** The table's own, kept here because it is on the hot path. */
  entry: MessageTable["entry"];
  translator: Translator<AnySchema, string>;
}

/**
 * One store's text in one scope: a channel, in the store's locale or a pinned one. A view listens to nothing. Each use
 * compares one counter, and if that has moved, the view picks its table again. So reading from a view can start a
 * download: that is how lazy channels and pinned locales load on first use.
 */
export class ScopeView {
  readonly #store: ViewOwner;
  readonly #events: StoreServices["events"];
  readonly #channel: string;
  /** Empty if the view follows the store's locale. */
  readonly #pinnedLocale: string;
  #content: ViewContent | undefined;
  /** The value of `events.revision` for which `#content` is right. */
  #revision = 0;
  /** Once the translator has been called with another scope, its results can change with any text of the store. */
  #servesOtherScopes = false;

  constructor(store: ViewOwner, channel: string, pinnedLocale: string) {
    this.#store = store;
    this.#events = store.services.events;
    this.#channel = channel;
    this.#pinnedLocale = pinnedLocale;
  }

  /** The scope's `t`. It is a new function whenever text can have changed, and an old one still gives current text. */
  get translator(): Translator<AnySchema, string> {
    return this.#current().translator;
  }

  /** The text of a key. */
  text(key: string, values?: unknown): string {
    const entry = this.#current().entry(key);
    return isString(entry) ? entry : entry.toText(values);
  }

  /** The text of a key, as a tree. */
  parts(key: string, values?: unknown): Part[] {
    const entry = this.#current().entry(key);
    if (!isString(entry)) return entry.toParts(values);
    return entry ? [entry] : [];
  }

  /** The message that a key has, if any. */
  resolve(key: string): Resolved | undefined {
    this.#store.onKey?.(this.#channel, key);
    return this.#current().table.resolve(key);
  }

  #current(): ViewContent {
    return this.#content && this.#revision === this.#events.revision ? this.#content : this.#refresh();
  }

  #refresh(): ViewContent {
    const { services, state, settings } = this.#store;
    const channel = this.#channel;
    const locale = canonical(this.#pinnedLocale || state.status.locale);
    const excerpt = services.registry.snapshot.excerpt(locale, channel);
    const pending = excerpt ? undefined : this.#load(locale);
    this.#revision = this.#events.revision;

    const chain = services.registry.chain(locale, channel);
    if (this.#pinnedLocale || this.#store.isFork) for (const catalog of chain) catalog.isPinned = true;
    const { formatLocale, timeZone } = settings.current;
    const table = services.tables.get({
      locale,
      channel,
      formatLocale: formatLocale ?? locale,
      timeZone,
      chain,
      isLoading: pending !== undefined,
      excerpt,
    });
    if (this.#content?.table !== table || this.#servesOtherScopes) {
      this.#content = { table, entry: this.#entryOf(table), translator: this.#createTranslator(pending) };
    }
    return this.#content;
  }

  #entryOf({ entry }: MessageTable): MessageTable["entry"] {
    const { onKey } = this.#store;
    if (!onKey) return entry;
    return (key) => {
      onKey(this.#channel, key);
      return entry(key);
    };
  }

  /** Starts loading what the scope lacks, if anything. The promise resolves when all has arrived or failed. */
  #load(locale: string): Promise<unknown> | undefined {
    const wait = this.#store.loader.loadChannel(locale, this.#channel, { skipFailed: true });
    const afterLoad = (): Promise<unknown> | undefined => this.#afterLoad();
    return wait?.done.then(afterLoad, afterLoad);
  }

  /** Tells the store's subscribers. A wait ends at the first failure, so this returns the wait for the other catalogs. */
  #afterLoad(): Promise<unknown> | undefined {
    this.#events.textChanged(this.#store.state);
    return this.#current().translator.pending;
  }

  #createTranslator(pending: Promise<unknown> | undefined): Translator<AnySchema, string> {
    const t = (key: string, values?: unknown, scope?: Scope): string =>
      scope ? this.#otherView(scope).text(key, values) : this.text(key, values);
    const parts = (key: string, values?: unknown): Part[] => this.parts(key, values);
    return Object.assign(t, { parts, pending });
  }

  #otherView({ channel, locale }: Scope): ScopeView {
    this.#servesOtherScopes = true;
    return this.#store.view({ channel: channel ?? this.#channel, locale: locale ?? this.#pinnedLocale });
  }
}
