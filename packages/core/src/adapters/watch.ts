import { GET_STORE, type StoreFacade } from "../store/facade.ts";
import type { I18n } from "../types/i18n.ts";

/** Something that changes. `watch` calls a function at each change, for as long as `identity` lives. */
export interface ChangeSource {
  identity: object;
  watch(watcher: () => void): void;
}

/**
 * The two things whose changes concern a store: the store itself, and the catalogs that it shares with its forks.
 * Unlike `subscribe`, watching them does not keep a fork alive, as long as the catalogs' watcher does not refer to it.
 */
export const changeSourcesOf = (i18n: I18n<any>): ChangeSource[] => {
  const store = (i18n as Partial<StoreFacade>)[GET_STORE]?.();
  // An app's tests may use a stand-in for the store.
  if (!store) return [];
  const { events } = store.services;
  return [store.state, events].map((identity) => ({
    identity,
    watch: (watcher) => events.watch(watcher, identity),
  }));
};
