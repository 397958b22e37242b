import type { I18n, Strings, Translate } from "@verbind/core";
import { createStrings } from "@verbind/core/internal";
import {
  type App,
  type ComponentInternalInstance,
  type ComponentPublicInstance,
  getCurrentInstance,
  shallowRef,
  triggerRef,
} from "vue";
import { createDirective, type TextDirective } from "./directive.ts";
import { STORE_KEY, type StoreRef, trackTranslator, type TranslatorOf } from "./store.ts";
import { Trans, type TransComponent } from "./trans.ts";

declare module "vue" {
  interface ComponentCustomProperties {
    /** In an app that uses `verbind/vue-i18n`, `$t` is that layer's. */
    $t: ComponentCustomProperties extends { $i18n: { t: infer LayerT } } ? LayerT : Translate;
    $strings: Strings;
  }
  interface GlobalComponents {
    Trans: TransComponent;
  }
  interface GlobalDirectives {
    vT: TextDirective;
  }
}

/** `inject` works only in `setup` and rendering, so directives and `$t` read what a component was provided. */
export const storeProvidedTo = (
  instance: ComponentInternalInstance | null | undefined,
): StoreRef | undefined =>
  (instance as { provides?: Record<string, StoreRef> } | null | undefined)?.provides?.[STORE_KEY];

/**
 * Gives a store to an app, and registers `<Trans>`, `v-t`, `$t` and `$strings`.
 *
 * @example app.use(I18nPlugin, i18n);
 */
export const I18nPlugin = (app: App, i18n: I18n<any>): void => {
  const store: StoreRef = shallowRef(i18n);
  const translatorOf: TranslatorOf = (instance, channel, locale) =>
    trackTranslator(storeProvidedTo(instance) ?? store, channel, locale).value;

  // The app subscribes only when it is mounted. On a server it never is, so the store does not keep it alive.
  const mount = app.mount;
  app.mount = (...args) => {
    app.onUnmount(i18n.subscribe(() => triggerRef(store)));
    triggerRef(store);
    return mount(...args);
  };

  Object.assign(app.config.globalProperties, {
    $t(this: ComponentPublicInstance | undefined, ...args: [key: string]) {
      return translatorOf(this?.$)(...args);
    },
    $strings: createStrings((key) => translatorOf(getCurrentInstance())(key)),
  });
  app.provide(STORE_KEY, store).component("Trans", Trans).directive("t", createDirective(translatorOf));
};
