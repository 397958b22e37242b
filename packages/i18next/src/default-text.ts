// A default text stands in the code, in i18next's syntax, so no reader has turned it into ICU.
import { intlLocale, own } from "@verbind/core/internal";
import { refusals } from "./refusals.ts";
import type { TOptions } from "./types.ts";

/** `{{name}}` or `{{name, format}}`, `$t(key)`, or characters that mean something in ICU. */
const TOKEN = /{{-?\s*([^\s{},]+)\s*(?:,\s*([^{}]*?)\s*)?}}|\$t\(([^(),]+)\)|(?:['}]|{(?!{[^{}]+}}))+/g;

const ICU_TYPES = { number: "number", datetime: "date", list: "list" };

const toArgument = (name: string, format: string | undefined): string => {
  if (!format) return `{${name}}`;
  const type: string | undefined = own(ICU_TYPES, format);
  if (type) return `{${name}, ${type}}`;
  throw refusals.error(`the format "${format}" in a default text`, "Move the text to a translation file.");
};

const quote = (signs: string): string => signs.replaceAll("'", "''").replace(/[{}].*/, "'$&'");

/** A text in i18next's syntax as an ICU message. `textOf` gives the text of a key to which it refers. */
export const toIcuMessage = (text: string, textOf: (key: string) => string): string =>
  text.replace(TOKEN, (token, name?: string, format?: string, reference?: string) => {
    if (name) return toArgument(name, format);
    return reference ? textOf(reference.trim()).replace(/['{}]+/g, quote) : quote(token);
  });

/** The default that a call gives for its count, if it gives one. */
export const defaultOf = (options: TOptions, locale: string): unknown => {
  const { count, ordinal, defaultValue } = options;
  const hasForms = Object.keys(options).some((name) => name.startsWith("defaultValue_"));
  if (count === undefined || !hasForms) return defaultValue;
  const rules = new Intl.PluralRules(intlLocale(locale), { type: ordinal ? "ordinal" : "cardinal" });
  const category = rules.select(count);
  const labels = [
    ...(ordinal ? [`ordinal_${category}`] : []),
    ...(count === 0 && !ordinal ? ["zero"] : []),
    category,
  ];
  return labels.map((label) => options[`defaultValue_${label}`]).find(Boolean) ?? defaultValue;
};
