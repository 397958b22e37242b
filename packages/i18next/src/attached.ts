// What `attach` has been given. i18next's default export is global, so this state has to be too.
import { type AnySchema, createI18n, type I18n } from "@verbind/core";
import { ignore } from "@verbind/core/internal";
import type { I18nextOptions } from "./types.ts";

/** A store that takes any key. */
export type LayerStore = I18n<AnySchema>;

/** The attached store, if there is one yet, and the options that came with it. */
export const attached: { store: LayerStore | undefined; options: I18nextOptions } = {
  store: undefined,
  options: {},
};

let emptyStore: LayerStore | undefined;

/** The attached store. Until there is one, keys and default texts are shown, as they are in react-i18next. */
export const attachedStore = (): LayerStore => {
  if (attached.store) return attached.store;
  if (emptyStore) return emptyStore;
  console.warn("[verbind] verbind/i18next is used before attach(i18n). Import your set-up file first.");
  emptyStore = createI18n<AnySchema>();
  emptyStore.on("error", ignore);
  return emptyStore;
};
