import {
  type Channel,
  type Formatters,
  formatters,
  type I18n,
  type Strings,
  type Translate,
} from "@verbind/core";
import { createStrings, type RegisteredSchema } from "@verbind/core/internal";
import { computed } from "vue";
import { type LocaleRefs, localeRefs, stableT } from "./bindings.ts";
import { tracked } from "./changes.ts";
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
): Translate<Schema, InChannel> => stableT(trackTranslator(useStoreRef(), channel, options?.locale));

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
): Strings<Schema, InChannel> =>
  createStrings(useT<any, string>(channel, options)) as Strings<Schema, InChannel>;

/** The locale, the languages and `setLocale`, as refs. Progress renders only what reads `loading`. */
export const useLocale = (): LocaleRefs => localeRefs(useStoreRef());

/** The store's formatters. A template, `computed` or watcher that calls one follows the locale. */
export const useFormatters = (): Formatters => {
  const store = useStoreRef();
  const current = computed(() => formatters(tracked(store.value)));
  const names = Object.keys(current.value) as "number"[];
  const entries = names.map((name) => [name, (...args: [number]) => current.value[name](...args)]);
  return Object.fromEntries(entries) as Formatters;
};
