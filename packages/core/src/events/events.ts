import type { StoreEvents } from "../types/i18n.ts";

/** The public events, and two for the core and the adapters. */
interface AllEvents extends StoreEvents {
  /** A store's state or text may have changed. `subscribe` listens to this. */
  change: () => void;
  /** Some catalog's download has made progress. */
  progress: () => void;
}

type EventName = keyof AllEvents;

interface Subscription {
  listener: (...args: any[]) => void;
  store: object | undefined;
}

/**
 * The listeners of a store and all its forks. An event concerns one store or all of them. This refers to a store only
 * while that has listeners, so a fork that nobody listens to can be collected.
 */
export class Events {
  readonly #subscriptions = new Map<EventName, Set<Subscription>>();
  #revision = 0;

  /** Goes up whenever text may have changed. This is how a store without listeners finds out. */
  get revision(): number {
    return this.#revision;
  }

  /** Listens to the events of `store`, and to those that concern all stores. Returns the function that stops. */
  on<Name extends EventName>(name: Name, listener: AllEvents[Name], store?: object): () => void {
    const subscriptions = this.#subscriptions.get(name) ?? new Set();
    const subscription = { listener, store };
    this.#subscriptions.set(name, subscriptions.add(subscription));
    return () => subscriptions.delete(subscription);
  }

  /** Calls the listeners of `store`, or without one, those of all stores. An error that nobody hears is logged. */
  emit<Name extends EventName>(name: Name, args: Parameters<AllEvents[Name]>, store?: object): void {
    const subscriptions = this.#subscriptions.get(name);
    if (!subscriptions?.size) {
      if (name === "error") console.error(...args);
      return;
    }
    // A listener may add and remove others. The added ones wait for the next event, and the removed ones are skipped.
    for (const subscription of [...subscriptions]) {
      const isConcerned = !store || store === subscription.store;
      if (!isConcerned || !subscriptions.has(subscription)) continue;
      const { listener } = subscription;
      try {
        listener(...args);
      } catch (error) {
        console.error(error);
      }
    }
  }

  /** Makes every view check its text when it is next used, without calling any listener. Returns the new revision. */
  invalidate(): number {
    this.#revision += 1;
    return this.#revision;
  }

  /** Announces that text may have changed: in `store`, or without one, in all stores. */
  textChanged(store?: object): void {
    this.invalidate();
    this.emit("change", [], store);
  }
}
