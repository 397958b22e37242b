import type { I18n, State } from "@verbind/core";
import { createStrings } from "@verbind/core/internal";
import { computed, reactive, shallowRef } from "vue";
import { localeRefs, stableT } from "./bindings.ts";
import { tracked } from "./changes.ts";
import { type StoreRef, trackTranslator } from "./store.ts";

/** A store's text and state, as reactive properties. The state's fields are also there on their own. */
type ReactiveI18n<Schema> = Readonly<State & Pick<I18n<Schema>, "t" | "strings" | "state" | "setLocale">>;

/**
 * A store's text and state for use outside components: in a module, a Pinia store or a router's guard. Whatever reads
 * them in a `computed`, a watcher or a template follows the locale.
 *
 * @example
 * const { t } = reactiveI18n(i18n);
 * const title = computed(() => t("menu.file"));
 */
export const reactiveI18n = <Schema>(i18n: I18n<Schema>): ReactiveI18n<Schema> => {
  const store: StoreRef = shallowRef(i18n as I18n<any>);
  const t = stableT(trackTranslator(store));
  // A reactive object unwraps refs, and does not make what is in a `computed` reactive.
  return reactive({
    ...localeRefs(store),
    state: computed(() => tracked(i18n).state),
    t,
    strings: shallowRef(createStrings(t, i18n.resolve)),
  }) as unknown as ReactiveI18n<Schema>;
};
