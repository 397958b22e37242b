import { type Context, ContextProvider } from "@lit/context";
import type { I18n } from "@verbind/core";

/** The context under which a store is provided, for `@provide({ context: i18nContext })` and `@consume`. */
export const i18nContext = "verbind" as unknown as Context<unknown, I18n<any>>;

const providers = /* @__PURE__ */ new WeakMap<
  HTMLElement,
  ContextProvider<typeof i18nContext, HTMLElement>
>();

/**
 * Gives a store to an element and to all that is inside it. A second call for the element replaces the store.
 *
 * @example provideI18n(document.body, i18n); provideI18n(preview, i18n.fork({ locale: "de" }));
 */
export const provideI18n = (element: HTMLElement, i18n: I18n<any>): void => {
  const provider = providers.get(element) ?? new ContextProvider(element, { context: i18nContext });
  providers.set(element, provider);
  provider.setValue(i18n);
  // This takes over the consumers inside that already have a provider further up.
  provider.hostConnected();
};
