// What the composables and `reactiveI18n` make of a store.
import type { I18n, State, Translate } from "@verbind/core";
import { computed, type ComputedRef } from "vue";
import { tracked } from "./changes.ts";
import type { StoreRef, TranslatorRef } from "./store.ts";

/** One function that always calls the current translator. */
export const stableT = (t: TranslatorRef): Translate<any, any> =>
  ((...args: [key: string]) => t.value(...args)) as Translate<any, any>;

/** The fields of the state as refs, and `setLocale`. */
export type LocaleRefs = { [Name in keyof State]: ComputedRef<State[Name]> } & Pick<I18n, "setLocale">;

/** Each field has a ref of its own, so progress renders only what reads `loading`. */
export const localeRefs = (store: StoreRef): LocaleRefs => {
  const field = <Name extends keyof State>(name: Name): ComputedRef<State[Name]> =>
    computed(() => tracked(store.value).state[name]);
  return {
    locale: field("locale"),
    dir: field("dir"),
    language: field("language"),
    languages: field("languages"),
    loading: field("loading"),
    error: field("error"),
    setLocale: (locale) => store.value.setLocale(locale),
  };
};
