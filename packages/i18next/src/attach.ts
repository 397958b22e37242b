import type { I18n } from "@verbind/core";
import { storeOf } from "@verbind/core/internal";
import { attached, attachedStore, type LayerStore } from "./attached.ts";
import { createBindableInstance } from "./instance.ts";
import { checkAttachOptions } from "./refusals.ts";
import type { i18n, I18nextOptions } from "./types.ts";

const main = createBindableInstance();

/** The instance over the attached store. It stands in for i18next's default export. */
export const i18next: i18n = main.instance;

/** The default instance's `t`. */
export const t: i18n["t"] = i18next.t;

/** Whether a key exists, in the current language or a fallback. */
export const exists: i18n["exists"] = i18next.exists;

/** A `t` with a language, a namespace and a key prefix of its own. */
export const getFixedT: i18n["getFixedT"] = i18next.getFixedT;

/** The direction of a language, by default the current one. */
export const dir: i18n["dir"] = i18next.dir;

/** Loads a language and then shows it. */
export const changeLanguage: i18n["changeLanguage"] = i18next.changeLanguage;

/** Loads namespaces that are lazy. */
export const loadNamespaces: i18n["loadNamespaces"] = i18next.loadNamespaces;

/**
 * Makes a store the one behind the default export, `useTranslation` and `<Trans>`. Returns the default export.
 *
 * @example attach(createI18n(options), { defaultNS: "common" });
 */
export const attach = (store: I18n<any>, options: I18nextOptions = {}): i18n => {
  storeOf(store);
  checkAttachOptions(options);
  attached.store = store;
  attached.options = options;
  main.bind(store);
  return i18next;
};

/** The instances of the stores that providers give, such as a request's fork, and the way back. */
const instances = new WeakMap<LayerStore, i18n>();
const stores = new WeakMap<object, LayerStore>();

/** The instance over a store. */
export const instanceOver = (store: LayerStore): i18n => {
  if (store === attached.store) return i18next;
  const known = instances.get(store);
  if (known) return known;
  const { instance, bind } = createBindableInstance();
  bind(store);
  instances.set(store, instance);
  stores.set(instance, store);
  return instance;
};

/** The store behind an instance. A store stands for itself, and anything else is an error. */
export const storeBehind = (given: i18n | I18n<any>): LayerStore => {
  if (given === i18next) return attachedStore();
  const store = stores.get(given) ?? (given as LayerStore);
  storeOf(store);
  return store;
};
