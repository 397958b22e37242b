import type { InjectionKey } from "vue";

/** Provides a reactive getter of the page's language. An `I18nProvider` does not change it for its subtree. */
export const PAGE_LANGUAGE: InjectionKey<() => string> = Symbol("verbind page language");
