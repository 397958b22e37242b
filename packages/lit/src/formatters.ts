import { type Formatters, formatters, type I18n } from "@verbind/core";
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { noProvider, StoreConnection } from "./connection.ts";

/**
 * Gives an element the store's formatters, and renders it again when their results can have changed.
 *
 * @example format = new FormattersController(this); html`${this.format.value.money(price)}`;
 */
export class FormattersController implements ReactiveController {
  readonly #open: () => I18n<any> | undefined;
  readonly #connection: StoreConnection;
  /** What the host has read. */
  #value: Formatters | undefined;

  /** `i18n` is the store to use, instead of the one that is provided. */
  constructor(host: ReactiveControllerHost, options: { i18n?: I18n<any> | undefined } = {}) {
    this.#connection = new StoreConnection(() => {
      if (this.#value !== this.value) host.requestUpdate();
    });
    this.#open = () => this.#connection.open(options.i18n, host as ReactiveControllerHost & EventTarget);
    host.addController(this);
  }

  get value(): Formatters {
    this.#value = formatters(this.#connection.i18n ?? this.#open() ?? noProvider());
    return this.#value;
  }

  hostConnected(): void {
    this.#open();
  }

  hostDisconnected(): void {
    this.#connection.close();
  }
}
