// What the layer does not support, each with what to do instead.
import { Refusals } from "@verbind/core/internal";
import type { ComponentInternalInstance } from "vue";
import type { VueI18nOptions, VueI18nPlugin } from "./types.ts";

export const refusals = /* @__PURE__ */ new Refusals("verbind/vue-i18n");

const ADD = "Files are loaded when the locale is set. For other text, use the store's add(locale, messages).";
const READ = "Call t for each key. The items of an array have the keys list.0, list.1 and so on.";
const FORMATS = "Pass datetimeFormats and numberFormats to attach.";
const COUNT = "Use t(key, count), or t(key, values, count).";
const LOCAL = "Move the component's messages into the translation files.";

/** The methods of a composer that throw. */
export const REFUSED_METHODS = {
  tc: COUNT,
  tm: READ,
  rt: READ,
  getLocaleMessage: READ,
  setLocaleMessage: ADD,
  mergeLocaleMessage: ADD,
  getDateTimeFormat: FORMATS,
  setDateTimeFormat: FORMATS,
  mergeDateTimeFormat: FORMATS,
  getNumberFormat: FORMATS,
  setNumberFormat: FORMATS,
  mergeNumberFormat: FORMATS,
  setMissingHandler: "Set the option missing in Verbind's createI18n.",
  setPostTranslationHandler: "Set the option intercept in Verbind's createI18n.",
};

/** The properties of a composer that throw. */
export const REFUSED_PROPERTIES = { messages: READ, datetimeFormats: FORMATS, numberFormats: FORMATS };

/** Throws for an option of vue-i18n's `createI18n` that `attach` does not take. */
export const checkAttachOptions = (options: VueI18nOptions): void =>
  refusals.checkOptions("attach", options, ["legacy", "datetimeFormats", "numberFormats", "teFallback"], {
    pluralRules: "Set pluralOrder in verbind.config.json.",
    pluralizationRules: "Set pluralOrder in verbind.config.json.",
    globalInjection: "Remove it. $t and the others are always there.",
    "*": "Locales, messages and missing keys are options of Verbind's createI18n.",
  });

/** Throws for the options of `useI18n` that make a local scope. */
export const checkScopeOptions = (options: { useScope?: string | undefined }): void => {
  refusals.checkOptions("useI18n", options, ["useScope", "inheritLocale"], { "*": LOCAL });
  if (options.useScope === "local" || options.useScope === "isolated")
    throw refusals.error(`the scope "${options.useScope}"`, LOCAL);
};

/** Throws for a component that has messages of its own, in an `<i18n>` block or an option. */
export const checkComponent = (instance: ComponentInternalInstance | null | undefined): void => {
  const { i18n, __i18n } = (instance?.type ?? {}) as { i18n?: unknown; __i18n?: unknown };
  if (i18n || __i18n) throw refusals.error("a component's own i18n option or <i18n> block", LOCAL);
};

/**
 * Throws an error that says how to set the app up.
 *
 * @deprecated Create the store with `createI18n` of `verbind`, and pass it to `attach`.
 */
export const createI18n: (options?: object) => VueI18nPlugin = /* @__PURE__ */ refusals.thrower(
  "createI18n",
  'Create the store with createI18n of "verbind", and pass it to attach.',
);
