import { type ErrorCode, type ErrorPlace, VerbindError } from "../error.ts";
import type { StoreEvents } from "../types/i18n.ts";

/** The public events, and those for the core, the adapters and development's warnings. */
interface AllEvents extends StoreEvents {
  /** A store's state or text may have changed. `subscribe` listens to this. */
  change: () => void;
  /** Some catalog's download has made progress. */
  progress: () => void;
  /** A provider has answered, with anything at all. */
  answer: (answer: unknown, place: { locale: string; channel: string }) => void;
  /** An error has been created, and nobody has seen it yet. Development adds a sentence to its message. */
  created: (error: VerbindError) => void;
}

type EventName = keyof AllEvents;

interface Subscription {
  listener: (...args: any[]) => void;
  store: object | undefined;
}

/** A listener that throws must not stop the others. */
const callSafely = (listener: Subscription["listener"], args: unknown[]): void => {
  try {
    listener(...args);
  } catch (error) {
    console.error(error);
  }
};

/**
 * The listeners of a store and all its forks. An event concerns one store or all of them. This refers to a store only
 * while that has listeners, so a fork that nobody listens to can be collected.
 */
export class Events {
  readonly #subscriptions = new Map<EventName, Set<Subscription>>();
  /** By store, or under this object for the changes that concern all stores. */
  readonly #watchers = new WeakMap<object, (() => void)[]>();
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

  /**
   * Calls `watcher` at each change that concerns just `store`. With this object as `store`, those are the changes
   * that concern all stores. A watcher cannot be stopped, but unlike a listener, it is collected with its store.
   */
  watch(watcher: () => void, store: object): void {
    this.#watchers.set(store, [...(this.#watchers.get(store) ?? []), watcher]);
  }

  /** Whether any store has a listener for an event. */
  hasListeners(name: EventName): boolean {
    return Boolean(this.#subscriptions.get(name)?.size);
  }

  /** Creates an error, to be thrown or emitted. */
  createError(code: ErrorCode, place: ErrorPlace, cause?: unknown): VerbindError {
    const error = new VerbindError(code, place, cause);
    this.emit("created", [error]);
    return error;
  }

  /** Creates an error and tells the listeners of it, for a caller that will throw it. */
  fail(code: ErrorCode, place: ErrorPlace, cause: unknown): VerbindError {
    const error = this.createError(code, place, cause);
    this.emit("error", [error]);
    return error;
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
      if (isConcerned && subscriptions.has(subscription)) callSafely(subscription.listener, args);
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
    this.changed(store);
  }

  /** Announces a change of state or text: in `store`, or without one, in all stores. */
  changed(store?: object): void {
    for (const watcher of this.#watchers.get(store ?? this) ?? []) callSafely(watcher, []);
    this.emit("change", [], store);
  }
}
