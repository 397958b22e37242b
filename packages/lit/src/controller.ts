import type { AnySchema, Channel, I18n, Scope, State, Strings, Translator } from "@verbind/core";
import { createStrings, type RegisteredSchema, trackState } from "@verbind/core/internal";
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { noProvider, StoreConnection } from "./connection.ts";

/** A controller's scope and store. */
export interface I18nControllerOptions<
  Schema = RegisteredSchema,
  InChannel = "default",
> extends Scope<InChannel> {
  /** The store to use, instead of the one that is provided. */
  i18n?: I18n<Schema> | undefined;
}

/**
 * Gives an element `t` and the locale. It renders the element again when its text changes, or state that it has read.
 *
 * @example i18n = new I18nController(this, { channel: "tooltip" });
 */
export class I18nController<
  Schema = RegisteredSchema,
  InChannel extends Channel<Schema> | "default" = "default",
> implements ReactiveController {
  readonly #host: ReactiveControllerHost & Partial<HTMLElement>;
  readonly #options: I18nControllerOptions<any, string>;
  readonly #connection: StoreConnection;
  /** The translator at the last change or read. */
  #t: Translator<any, any> | undefined;
  /** The state that the host has last read, if it reads any. */
  #state: State | undefined;
  #tracker: { i18n: I18n<AnySchema>; read: () => State } | undefined;

  constructor(host: ReactiveControllerHost, options: I18nControllerOptions<Schema, InChannel> = {}) {
    this.#host = host;
    this.#options = options;
    this.#connection = new StoreConnection(() => this.#storeChanged());
    host.addController(this);
  }

  #storeChanged(): void {
    const t = this.#i18n.translator(this.#options);
    const isTextStale = t !== this.#t;
    const isStateStale = this.#state !== undefined && this.#state !== this.#currentState();
    this.#t = t;
    if (isTextStale || isStateStale) this.#host.requestUpdate();
  }

  #currentState(): State {
    const i18n = this.#i18n;
    if (this.#tracker?.i18n !== i18n) this.#tracker = { i18n, read: trackState(i18n) };
    return this.#tracker.read();
  }

  get #i18n(): I18n<AnySchema> {
    // The provider may have come after the host was connected.
    return (
      this.#options.i18n ??
      this.#connection.i18n ??
      this.#connection.open(undefined, this.#host as EventTarget) ??
      noProvider()
    );
  }

  /** The `t` of the controller's scope. It is a new function whenever its text can have changed. */
  get t(): Translator<Schema, InChannel> {
    this.#t = this.#i18n.translator(this.#options) as Translator<any, any>;
    return this.#t;
  }

  /** The texts of the controller's scope, by key. */
  readonly strings = createStrings((key) => (this.t as Translator<any>)(key)) as Strings<Schema, InChannel>;

  /** The store's state. Progress renders the host only if it reads `loading`. */
  get state(): State {
    this.#state = this.#currentState();
    return this.#state;
  }

  /** Switches the store's locale. */
  readonly setLocale: I18n["setLocale"] = (locale) => this.#i18n.setLocale(locale);

  hostConnected(): void {
    this.#connection.open(this.#options.i18n, this.#host as EventTarget);
  }

  hostDisconnected(): void {
    this.#connection.close();
  }
}
