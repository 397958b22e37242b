import { reloadCatalogs } from "../catalogs/reload.ts";
import type { I18n, Translator } from "../types/i18n.ts";
import type { Scope } from "../types/schema.ts";
import { createStrings } from "../util/strings.ts";
import { Store } from "./store.ts";

/**
 * The member of an `I18n` that returns its `Store`, for the separate imports such as `formatters`. It is a function
 * because Vue may wrap an `I18n` in a deep proxy, through which a class's private fields cannot be read.
 */
export const GET_STORE: unique symbol = /* @__PURE__ */ Symbol.for("verbind.store");

/** An `I18n` as the core sees it. */
export type StoreFacade = I18n<any> & { [GET_STORE](): Store };

/** The public face of a store: plain functions, which work when they are detached from it. */
export const createFacade = (store: Store): StoreFacade => {
  const { services, state } = store;
  const { events, registry } = services;
  return {
    [GET_STORE]: () => store,
    ready: store.ready,
    get locale() {
      return state.status.locale;
    },
    get state() {
      return state.snapshot;
    },

    t: (key: string, values?: unknown, scope?: Scope) => store.view(scope).text(key, values),
    parts: (key: string, values?: unknown, scope?: Scope) => store.view(scope).parts(key, values),
    strings: createStrings(
      (key) => store.view().text(key),
      (key) => store.view().resolve(key),
    ),
    translator: (scope) => store.view(scope).translator as Translator<any, any>,
    resolve: (key, scope) => store.view(scope).resolve(key),

    subscribe: (listener) => events.on("change", listener, state),
    on: (event, listener) => events.on(event, listener as never, state),

    setLocale: (wanted) => store.setLocale(wanted),
    load: (scope) => store.load(scope),
    reload: (scope) => reloadCatalogs(registry, scope),
    add: (locale, messages, options) => store.add(locale, messages, options),
    fork: (options) => createFacade(new Store(services, options ?? {}, store)),
    configure: (settings) => store.configure(settings),
  };
};
