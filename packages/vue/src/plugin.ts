import type { AnySchema, I18n, Strings, Translate } from "@verbind/core";
import {
  type App,
  type ComponentInternalInstance,
  type ComponentPublicInstance,
  getCurrentInstance,
  shallowRef,
  triggerRef,
} from "vue";
import { createDirective, type TranslateDirective } from "./directive.ts";
import { STORE_KEY, type StoreRef, track } from "./store.ts";
import { Trans, type TransComponent } from "./trans.ts";

declare module "vue" {
  interface ComponentCustomProperties {
    $t: Translate;
    $strings: Strings;
  }
  interface GlobalComponents {
    Trans: TransComponent;
  }
  interface GlobalDirectives {
    vT: TranslateDirective;
  }
}

/** `inject` works only in `setup` and rendering, so directives and `$t` read what a component was provided. */
type Instance = ComponentInternalInstance & { provides?: Record<string, StoreRef> };

export type TranslatorOf = (
  instance?: Instance | null,
  channel?: string,
  locale?: string,
) => Translate<AnySchema, string>;

/**
 * Gives a store to an app, and registers `<Trans>`, `v-t`, `$t` and `$strings`.
 *
 * @example app.use(I18nPlugin, i18n);
 */
export const I18nPlugin = (app: App, i18n: I18n<any>): void => {
  const store: StoreRef = shallowRef(i18n);
  const translatorOf: TranslatorOf = (instance, channel, locale) =>
    track(instance?.provides![STORE_KEY] ?? store, channel, locale).value;

  // An app on a server is never mounted, and must not be held by the store.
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
    $strings: new Proxy({}, { get: (_, key: string) => translatorOf(getCurrentInstance())(key) }),
  });
  app.provide(STORE_KEY, store).component("Trans", Trans).directive("t", createDirective(translatorOf));
};
