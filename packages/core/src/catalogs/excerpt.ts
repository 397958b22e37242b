import type { Events } from "../events/events.ts";
import type { Messages } from "../types/options.ts";
import { ignore, own } from "../util/helpers.ts";
import type { ProviderCatalog } from "./catalog.ts";
import { loadCatalogs } from "./loading.ts";
import { CatalogSource, staticProvider } from "./source.ts";

/** The messages that a server has picked for one reader's locale and channel. They stand in for the whole catalogs. */
export class Excerpt {
  readonly locale: string;
  readonly channel: string;
  /** By the locale that has the message, so that fallback text keeps its own plural rules. */
  readonly text: Record<string, Messages>;
  readonly catalogs: ProviderCatalog[];
  readonly #events: Events;
  #rest: Promise<void> | undefined;

  constructor(locale: string, channel: string, text: Record<string, Messages>, events: Events) {
    this.locale = locale;
    this.channel = channel;
    this.text = text;
    this.#events = events;
    this.catalogs = new CatalogSource(staticProvider(channel, text), events).catalogs();
    for (const catalog of this.catalogs) catalog.setMessages(text[catalog.locale]);
  }

  /** Whether the server has looked the key up. It lists a key that has no message as `null`. */
  has(key: string): boolean {
    return this.catalogs.some(({ messages }) => own(messages, key) !== undefined);
  }

  /** Loads the whole catalogs of `chain`, and then announces the new text. Returns nothing if they are there. */
  loadRest(chain: ProviderCatalog[]): Promise<void> | undefined {
    this.#rest ??= loadCatalogs(() => chain.filter(({ hasFailed }) => !hasFailed))
      ?.done.catch(ignore)
      .then(() => {
        this.#rest = undefined;
        this.#events.textChanged();
      });
    return this.#rest;
  }
}
