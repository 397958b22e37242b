// What the layer does not support, each with what to do instead.
import { own, Refusals } from "@verbind/core/internal";
import type { I18nextOptions, TOptions } from "./types.ts";

export const refusals = /* @__PURE__ */ new Refusals("verbind/i18next");

const SET_UP = "Create the store with createI18n, and pass it to attach.";
const FORK = "Use the store's fork({ locale }), and give that to <I18nextProvider>.";
const ADD = "Use the store's add(locale, messages, { channel }), with messages in ICU syntax.";
const READ = "Use t(key, { returnObjects: true }), exists(key) or the store's resolve(key).";
const HOOK = "Call useTranslation in a function component, and pass t on as a prop.";
const FALLBACKS = "Set fallbackLocale and fallbacks in createI18n.";

/** The methods of an i18next instance that throw. */
export const REFUSED_METHODS = {
  init: SET_UP,
  use: SET_UP,
  createInstance: FORK,
  cloneInstance: FORK,
  addResource: ADD,
  addResources: ADD,
  addResourceBundle: ADD,
  removeResourceBundle: "Serve those texts from a provider, and call the store's reload().",
  getResource: READ,
  getResourceBundle: READ,
  hasResourceBundle: READ,
  getDataByLanguage: READ,
  loadLanguages: "Use the store's load({ locale }).",
  loadResources: "Use the store's load().",
  reloadResources: "Use the store's reload().",
  setDefaultNamespace: "Pass defaultNS to attach or to <I18nextProvider>.",
  format: "Use formatters(store).",
  emit: "Use the store's own methods, which notify its listeners.",
};

/** The properties of an i18next instance that throw. */
export const REFUSED_PROPERTIES = {
  options: "The supported languages are in the store's state.languages.",
  services: "Use formatters(store) for values, and the store's state for languages.",
  store: READ,
};

const REFUSED_T_OPTIONS = {
  lngs: FALLBACKS,
  fallbackLng: FALLBACKS,
  postProcess: "Call your function on the result of t.",
  joinArrays: "Use returnObjects, and join the result.",
  returnDetails: "Use the store's resolve(key).",
  formatParams: "Format the value with formatters(store), and pass the text.",
  skipInterpolation: "Use the store's resolve(key), which gives the ICU message.",
};

/** Throws for an option of `t` that would change the result in i18next, but not here. */
export const checkTOptions = (options: TOptions): void => {
  for (const name in options) {
    const remedy: string | undefined = own(REFUSED_T_OPTIONS, name);
    if (remedy && options[name]) throw refusals.error(`the option ${name} of t`, remedy);
  }
  const { keySeparator, interpolation = {} } = options;
  if (keySeparator && keySeparator !== ".")
    throw refusals.error("the option keySeparator of t", "Write the key with dots.");
  const { escapeValue, ...others } = interpolation;
  if (escapeValue || Object.keys(others).length > 0) {
    const remedy = "Values are never escaped or parsed. Use <Trans> for markup, or escape the values first.";
    throw refusals.error("the option interpolation of t", remedy);
  }
};

/** Throws for an option of i18next's `init` that `attach` does not take. */
export const checkAttachOptions = (options: I18nextOptions): void => {
  const known = ["defaultNS", "fallbackNS", "nsSeparator", "parseMissingKeyHandler", "react"];
  refusals.checkOptions("attach", options, known, {
    lng: "Set locale in createI18n.",
    fallbackLng: FALLBACKS,
    returnEmptyString: "Set keepEmpty in createI18n.",
    interpolation: "Values are never escaped, and formats are read from the translation files.",
    "*": "Languages and loading are options of createI18n.",
  });
  const knownInReact = ["useSuspense", "nsMode", "transSupportBasicHtmlNodes", "transKeepBasicHtmlNodesFor"];
  refusals.checkOptions("attach's react", options.react ?? {}, knownInReact, {
    defaultTransParent: "Give each <Trans> a parent.",
    "*": "Remove it. Components follow every change of the store's text.",
  });
};

/**
 * Throws an error that says how to get a second instance.
 *
 * @deprecated Fork the store.
 */
export const createInstance = /* @__PURE__ */ refusals.thrower("createInstance", FORK);

/**
 * Throws when an instance is initialized with it.
 *
 * @deprecated Use `attach`.
 */
export const initReactI18next = {
  type: "3rdParty",
  init: /* @__PURE__ */ refusals.thrower("initReactI18next", SET_UP),
} as const;

/**
 * Throws an error that says what to use.
 *
 * @deprecated Use `useTranslation`.
 */
export const withTranslation = /* @__PURE__ */ refusals.thrower("withTranslation", HOOK);

/**
 * Throws an error that says what to use.
 *
 * @deprecated Use `useTranslation`.
 */
export const Translation = /* @__PURE__ */ refusals.thrower("<Translation>", HOOK);
