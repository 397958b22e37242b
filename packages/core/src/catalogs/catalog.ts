import type { VerbindError } from "../error.ts";
import type { Events } from "../events/events.ts";
import { canonical } from "../locale/subtags.ts";
import type { Piece } from "../message/tree.ts";
import type { Messages, Provider } from "../types/options.ts";
import { CatalogRequest } from "./request.ts";

/** A catalog can have a message under the key `then`, so only a function makes it a promise. */
const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof (value as Partial<Promise<unknown>> | undefined)?.then === "function";

/** One locale and channel of one provider. It asks the provider for its messages, and keeps them. */
export class ProviderCatalog {
  readonly provider: Provider;
  readonly locale: string;
  readonly channel: string;
  /** Whether a fork, a pinned text or a `load` has asked for it. Nothing tells when that ends, so it stays in use. */
  isPinned = false;
  /** The locale as the provider spells it. */
  readonly #providerLocale: string;
  readonly #events: Events;
  /** The messages that have been shown, so it holds no more than the catalog does. */
  readonly #parsed = new Map<string, Piece[]>();
  #messages: Messages | undefined;
  #version = 0;
  #hasFailed = false;
  /** The latest request, whether or not it has ended. */
  #request: CatalogRequest | undefined;

  constructor(provider: Provider, locale: string, channel: string, events: Events) {
    this.provider = provider;
    this.locale = canonical(locale);
    this.channel = channel;
    this.#providerLocale = locale;
    this.#events = events;
  }

  /** Absent until the catalog has loaded. */
  get messages(): Messages | undefined {
    return this.#messages;
  }

  /** Identifies the provider's last answer, among those of all catalogs. It is 0 before the first. */
  get version(): number {
    return this.#version;
  }

  /** Whether the last request failed. Showing text does not ask again then, but a switch or a `load` does. */
  get hasFailed(): boolean {
    return this.#hasFailed;
  }

  /** Replaces the messages. If they come from elsewhere, such as a server's snapshot, the provider need not be asked. */
  setMessages(messages: Messages | undefined): void {
    this.#messages = messages;
    this.#parsed.clear();
    this.#version = this.#events.invalidate();
  }

  /** One of its messages as a tree. `parse` is called once for all the locales that show the message. */
  parsed(message: string, parse: (message: string) => Piece[]): Piece[] {
    const pieces = this.#parsed.get(message) ?? parse(message);
    this.#parsed.set(message, pieces);
    return pieces;
  }

  /**
   * Joins the request that is under way, or starts one. A caller that loses interest calls the request's `release`.
   * Returns nothing if the messages are there, which they are at once if the provider is synchronous.
   */
  load(): CatalogRequest | undefined {
    if (this.#messages) return undefined;
    const request = this.#request?.isPending ? this.#request : this.#startRequest();
    request.retain();
    return this.#messages ? undefined : request;
  }

  /** Asks the provider again, if the catalog has been needed before. The old messages stay until the new are there. */
  async reload(): Promise<void> {
    if (!this.#messages && !this.#request) return;
    const request = this.#startRequest();
    request.retain();
    await request.done;
  }

  #startRequest(): CatalogRequest {
    const request = new CatalogRequest();
    this.#request = request;
    request.done = this.#fetch(request);
    return request;
  }

  async #fetch(request: CatalogRequest): Promise<void> {
    const { locale, channel } = this;
    let messages = this.#messages;
    let error: VerbindError | undefined;
    try {
      const answer = this.provider.load({
        channel,
        locale: this.#providerLocale,
        signal: request.signal,
        progress: (fraction) => {
          request.progress = fraction;
          this.#events.emit("progress", []);
        },
      });
      messages = isPromise(answer) ? await answer : answer;
      this.#events.emit("answer", [messages, { locale, channel }]);
    } catch (cause) {
      error = this.#events.createError("load-failed", { channel, locale }, cause);
    }
    // The request was aborted, or a reload has superseded it.
    if (!request.isPending || request !== this.#request) return;
    request.finish();
    this.#receive(messages, error);
  }

  #receive(messages: Messages | undefined, error: VerbindError | undefined): void {
    // A view waits for a catalog's first answer, and then tells its own store. It does not wait for later answers,
    // so those are announced to all stores.
    const isReplacement = this.#messages !== undefined || this.#hasFailed;
    // An optional provider that fails keeps its old messages, or counts as empty.
    const isFatal = error !== undefined && !this.provider.optional;
    this.#hasFailed = isFatal;
    this.setMessages(isFatal ? this.#messages : (messages ?? {}));

    if (error) this.#events.emit("error", [error]);
    if (isFatal) throw error;
    if (isReplacement) this.#events.textChanged();
  }
}
