// vue-i18n's `t` and `te` over a store.
import { type AnySchema, type I18n, matchLocale } from "@verbind/core";
import { inlineMessages, isString, readValue } from "@verbind/core/internal";
import { toDisplayString, unref } from "vue";
import { refusals } from "./refusals.ts";
import type { VueTOptions } from "./types.ts";

type AnyStore = I18n<AnySchema>;

/** A message with its values, and the store that can show it. */
export interface ShownMessage {
  store: AnyStore;
  key: string;
  values: object;
  locale: string | undefined;
}

const T_OPTIONS = ["plural", "default", "locale", "named", "list", "missingWarn", "fallbackWarn"];
const T_REMEDIES = {
  escapeParameter: "Use <i18n-t> in place of v-html, or escape the values first.",
  "*": "Pass a key, and its values.",
};

const optionOf = (argument: unknown): VueTOptions | undefined => {
  if (typeof argument === "number") return { plural: argument };
  return isString(argument) ? { default: argument } : undefined;
};

/** The arguments after the key, as one object. */
export const readArguments = (second: unknown, third: unknown): VueTOptions => {
  const values = Array.isArray(second) ? { list: second } : { named: second as object | undefined };
  const last = optionOf(third) ?? (third as VueTOptions | undefined) ?? {};
  refusals.checkOptions("t", last, T_OPTIONS, T_REMEDIES);
  return { ...(optionOf(second) ?? values), ...last };
};

/** The value of an argument. The count fills `{count}` and `{n}`, and any other value that is not given is empty. */
const valueOf = ({ named, list, plural }: VueTOptions, name: string): unknown => {
  const value = unref(readValue(list, name) ?? readValue(named, name));
  return (name === "count" || name === "n" ? value || (plural ?? value) : value) ?? "";
};

/** The number that picks a plural's form. Without one, vue-i18n shows the singular. */
const choiceOf = ({ named, plural }: VueTOptions): number => {
  const numbers = [readValue(named, "count"), readValue(named, "n"), plural];
  return Math.abs(numbers.find((number) => typeof number === "number") ?? 1);
};

/** The values of a call. A boolean is a word, as it is in a template. `overrides` win. */
const valuesOf = (options: VueTOptions, overrides: Record<string, unknown> = {}): object => {
  const get = (_: object, name: string | symbol): unknown => {
    if (!isString(name)) return undefined;
    const value = readValue(overrides, name) ?? valueOf(options, name);
    return typeof value === "boolean" ? String(value) : value;
  };
  return new Proxy({}, { get });
};

/** A literal, an argument or a link in a default text. */
const TOKEN = /{\s*'([^']*)'\s*}|%?{\s*([^\s{}']+)\s*}|@:([\w.-]*\w)/g;

/** A default text is in the code, so no reader has turned it into ICU. */
const showDefault = (store: AnyStore, text: string, options: VueTOptions): string => {
  const forms = text.split(/ *\|(?!'\s*}) */);
  const choice = choiceOf(options);
  const index = forms.length === 2 ? Number(choice !== 1) : Math.min(Math.ceil(choice), 2, forms.length - 1);
  return (forms[index] ?? text).replace(TOKEN, (_, literal?: string, name?: string, link = "") => {
    if (name) return toDisplayString(valueOf(options, name));
    return literal ?? translate(store, link, { ...options, default: undefined });
  });
};

/** How the ICU message begins that a reader makes of `one | many`. */
const PLURAL_START = "{count, plural,";

/**
 * What to format for a call. In ICU, `count` both picks a plural's form and is shown in it. vue-i18n can pick by one
 * number and show something else, as in `t("apples", { count: "too many" }, 100)`, which takes a second argument.
 */
export const messageFor = (store: AnyStore, key: string, options: VueTOptions): ShownMessage => {
  const { locale } = options;
  const resolved = store.resolve(key, { locale });
  if (!resolved?.message.includes(PLURAL_START)) return { store, key, values: valuesOf(options), locale };

  const choice = choiceOf(options);
  const count =
    readValue(options.named, "count") === undefined ? valueOf(options, "n") : valueOf(options, "count");
  if (count === choice) return { store, key, values: valuesOf(options, { count }), locale };
  return {
    store: inlineMessages(store),
    key: resolved.message.replaceAll(PLURAL_START, "{_choice, plural,"),
    values: valuesOf(options, { count, _choice: choice }),
    locale: resolved.locale,
  };
};

/** The text of a key. */
export const translate = (i18n: AnyStore, key: string, options: VueTOptions): string => {
  if (key === "") return "";
  const hasOwnMissingText = isString(options.default) || options.default || options.missingWarn === false;
  if (hasOwnMissingText && !i18n.resolve(key, { locale: options.locale })) {
    if (isString(options.default)) return showDefault(i18n, options.default, options);
    return options.default ? showDefault(i18n, key, options) : key;
  }
  const { store, values, locale, key: shown } = messageFor(i18n, key, options);
  return store.translator({ locale })(shown, values);
};

/** Whether a locale has a text of its own for a key. */
export const isTranslated = (store: AnyStore, key: string, locale: string | undefined): boolean => {
  const resolved = store.resolve(key, { locale });
  const wanted = locale ?? store.state.language.locale;
  return resolved !== undefined && matchLocale(wanted, [resolved.locale]) !== undefined;
};
