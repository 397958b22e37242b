import { VerbindError } from "@verbind/core";
import { type StoreRef, useStoreRef } from "@verbind/vue/internal";
import { getCurrentInstance, inject, type InjectionKey } from "vue";
import type { Composers } from "./composer.ts";
import { checkComponent, checkScopeOptions } from "./refusals.ts";
import type { Composer } from "./types.ts";

/** The key under which the plugin provides the composers of each store. */
export const COMPOSERS_KEY: InjectionKey<(ref: StoreRef) => Composers> = Symbol("verbind/vue-i18n");

/**
 * vue-i18n's composable. Its scope is the app's store, or that of the nearest `<I18nProvider>`.
 *
 * @example const { t, locale } = useI18n();
 */
export const useI18n = <_Schema = unknown, _Locales = unknown>(
  options: { useScope?: "global" | "parent" | undefined; inheritLocale?: true } = {},
): Composer => {
  checkScopeOptions(options);
  checkComponent(getCurrentInstance());
  const composersOf = inject(COMPOSERS_KEY, undefined);
  if (!composersOf)
    throw new VerbindError("no-provider", {}, "add app.use(attach(i18n)), and call useI18n in setup");
  return composersOf(useStoreRef()).composer;
};
