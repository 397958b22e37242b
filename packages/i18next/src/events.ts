import type { LayerStore } from "./attached.ts";
import { refusals } from "./refusals.ts";

type InstanceListener = (language: string) => void;

/** The listeners of one instance. They outlive its store, and a store without listeners is not kept alive by them. */
export class InstanceEvents {
  readonly #listeners = new Map([
    ["languageChanged", new Set<InstanceListener>()],
    ["initialized", new Set<InstanceListener>()],
  ]);
  readonly #language: () => string;
  #store: LayerStore | undefined;
  #stopListening: (() => void) | undefined;

  constructor(language: () => string) {
    this.#language = language;
  }

  /** Passes on the switches of this store from now on. */
  follow(store: LayerStore | undefined): void {
    this.#store = store;
    this.#stopListening?.();
    const isHeard = this.#listenersOf("languageChanged").size > 0;
    this.#stopListening = isHeard ? store?.on("locale", () => this.emit("languageChanged")) : undefined;
  }

  /** Adds a listener to each of the events in `names`, which has spaces between them. */
  on(names: string, listener: InstanceListener): void {
    for (const name of names.split(" ")) this.#listenersOf(name).add(listener);
    this.follow(this.#store);
  }

  /** Removes a listener, or all of an event. */
  off(name: string, listener?: InstanceListener): void {
    if (listener) this.#listenersOf(name).delete(listener);
    else this.#listenersOf(name).clear();
    this.follow(this.#store);
  }

  /** Calls the listeners that an event has now. */
  emit(name: "languageChanged" | "initialized"): void {
    for (const listener of Array.from(this.#listenersOf(name))) listener(this.#language());
  }

  #listenersOf(name: string): Set<InstanceListener> {
    const listeners = this.#listeners.get(name);
    if (listeners) return listeners;
    const remedy =
      'Use the store\'s subscribe for new text, on("missing") for keys, and on("error") for failures.';
    throw refusals.error(`the event "${name}"`, remedy);
  }
}
