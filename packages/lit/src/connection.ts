import { ContextEvent } from "@lit/context";
import { type AnySchema, type I18n, VerbindError } from "@verbind/core";
import { i18nContext } from "./context.ts";

/** Throws the error for an element that has no store. */
export const noProvider = (remedy = "add provideI18n(document.body, i18n)"): never => {
  throw new VerbindError("no-provider", {}, remedy);
};

/** Finds the store of a controller or directive, and listens to it while that is connected. */
export class StoreConnection {
  /** The last store that was found. It is kept after `close`, for what renders while it is detached. */
  i18n: I18n<AnySchema> | undefined;
  readonly #onChange: () => void;
  #unsubscribe: (() => void) | undefined;
  #leaveProvider: (() => void) | undefined;
  #wasAnswered = false;

  /** `onChange` is called when the store changes, or another store takes its place. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Connects to `i18n`, or without one, to the store that is provided to `element`. Returns the store, if any. */
  open(i18n: I18n<any> | undefined, element?: EventTarget | null): I18n<AnySchema> | undefined {
    this.#wasAnswered = false;
    if (i18n) {
      this.#receive(i18n);
    } else {
      // A provider ignores requests from its own element, so they are made in the name of a stand-in.
      const standIn = { dispatchEvent: (event: Event) => element?.dispatchEvent?.(event) } as Element;
      standIn.dispatchEvent(new ContextEvent(i18nContext, standIn, this.#receive, true));
    }
    return this.#wasAnswered ? this.i18n : undefined;
  }

  /** Stops listening to the store and to its provider. */
  close(): void {
    this.#receive(undefined);
  }

  /** A provider calls this with its store, now and whenever that is replaced. It knows a consumer by this function. */
  readonly #receive = (i18n: I18n<any> | undefined, leaveProvider?: () => void): void => {
    if (leaveProvider !== this.#leaveProvider) this.#leaveProvider?.();
    this.#leaveProvider = leaveProvider;
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
    if (!i18n) return;

    // A server never disconnects an element, so there a subscription would keep the element alive.
    if (globalThis.document) this.#unsubscribe = i18n.subscribe(this.#onChange);
    this.i18n = i18n;
    this.#wasAnswered = true;
    this.#onChange();
  };
}
