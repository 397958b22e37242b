import {
  type Channel,
  type Formatters,
  formatters,
  type I18n,
  type State,
  type Strings,
  type Translate,
} from "@verbind/core";
import type { RegisteredSchema } from "@verbind/core/internal";
import { computed, type ComputedRef } from "vue";
import { type MaybeReactive, trackTranslator, useStoreRef } from "./store.ts";

/** The nearest store. It is not reactive: show its text with `useT`. */
export const useI18n = <Schema = RegisteredSchema>(): I18n<Schema> => useStoreRef().value as I18n<any>;

/**
 * The `t` of a channel. A template, `computed` or watcher that calls it follows the locale.
 *
 * @example const t = useT("tooltip");
 */
export const useT = <Schema = RegisteredSchema, InChannel extends Channel<Schema> | "default" = "default">(
  channel?: MaybeReactive<InChannel>,
  options?: { locale?: MaybeReactive<string> },
): Translate<Schema, InChannel> => {
  const t = trackTranslator(useStoreRef(), channel, options?.locale);
  return ((...args: [key: string]) => t.value(...args)) as Translate<any, any>;
};

/**
 * The texts of a channel, by key.
 *
 * @example const strings = useStrings(); strings["menu.file"];
 */
export const useStrings = <
  Schema = RegisteredSchema,
  InChannel extends Channel<Schema> | "default" = "default",
>(
  channel?: MaybeReactive<InChannel>,
  options?: { locale?: MaybeReactive<string> },
): Strings<Schema, InChannel> => {
  const t = trackTranslator(useStoreRef(), channel, options?.locale);
  return new Proxy({} as Strings<Schema, InChannel>, {
    // Vue looks for flags such as `__v_isRef` on whatever a template uses.
    get: (_, key) => (typeof key === "string" && !key.startsWith("__v_") ? t.value(key) : undefined),
  });
};

type LocaleRefs = { [Name in keyof State]: ComputedRef<State[Name]> } & Pick<I18n, "setLocale">;

/** The locale, the languages and `setLocale`, as refs. Progress renders only what reads `loading`. */
export const useLocale = (): LocaleRefs => {
  const store = useStoreRef();
  const field = <Name extends keyof State>(name: Name): ComputedRef<State[Name]> =>
    computed(() => store.value.state[name]);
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

/** The store's formatters. A template, `computed` or watcher that calls one follows the locale. */
export const useFormatters = (): Formatters => {
  const store = useStoreRef();
  const current = computed(() => formatters(store.value));
  const names = Object.keys(current.value) as "number"[];
  const tracked = names.map((name) => [name, (...args: [number]) => current.value[name](...args)]);
  return Object.fromEntries(tracked) as Formatters;
};
