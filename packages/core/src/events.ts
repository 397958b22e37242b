import type { Shared, Store } from "./shared.ts";

type EventName = "change" | "progress" | "locale" | "missing" | "error";

/** Listens to the events of `store`, and to those that concern all stores. */
export const on = (
  shared: Shared,
  event: EventName,
  listener: (...args: any[]) => void,
  store?: Store,
): (() => void) => {
  const entry = (source = store, ...args: unknown[]): unknown => source === store && listener(...args);
  shared.listeners(event).add(entry);
  return () => shared.listeners(event).delete(entry);
};

/** Calls the listeners of `source`, or without one, those of all stores. */
export const emit = (shared: Shared, event: EventName, source?: Store, ...args: unknown[]): void => {
  if (event === "error" && !shared.listeners(event).size) console.error(...args);
  // A listener may add and remove others: the added wait for the next event, the removed are not called.
  for (const entry of [...shared.listeners(event)]) {
    try {
      if (shared.listeners(event).has(entry)) entry(source, ...args);
    } catch (error) {
      console.error(error);
    }
  }
};

/** Says that text may have changed: in `source`, or without one, in all stores. */
export const textChanged = (shared: Shared, source?: Store): void => {
  shared.version++;
  emit(shared, "change", source);
};
