// What a message takes and shows, and how it is written for libraries that do not read i18next's files.
import { formsOf, PLACEHOLDER } from "./corpus.js";

const COUNT = 3;

export const isPlural = ({ texts }) => typeof texts.en === "object";

/** The text that a reader of `locale` gets: the translation, or else English. */
export const textFor = ({ texts }, locale) => texts[locale] ?? texts.en;

/** The values that the app passes to a message. */
export const valuesOf = (message) => {
  const forms = ["en", "de"].flatMap((locale) => formsOf(textFor(message, locale)));
  const names = forms.flatMap((form) => [...form.matchAll(PLACEHOLDER)].map(([, name]) => name));
  if (isPlural(message)) names.push("count");
  return Object.fromEntries(names.map((name) => [name, name === "count" ? COUNT : "7"]));
};

/** The code for a message's values, or an empty string if it takes none. */
export const valuesCode = (message) => {
  const values = valuesOf(message);
  return Object.keys(values).length ? JSON.stringify(values) : "";
};

/** What the page must show for a message. */
export const shownText = (message, locale) => {
  const text = textFor(message, locale);
  const form = isPlural(message) ? text[new Intl.PluralRules(locale).select(COUNT)] : text;
  const values = valuesOf(message);
  return form.replace(PLACEHOLDER, (_, name) => values[name]);
};

/** A text as an ICU message. */
export const toIcu = (text) => {
  if (typeof text === "string") return text.replace(/'(?=['{#])|(?<=')'/g, "''").replace(PLACEHOLDER, "{$1}");
  const forms = Object.entries(text).map(([form, each]) => `${form} {${toIcu(each)}}`);
  return `{count, plural, ${forms.join(" ")}}`;
};

/** A name for a message that is unique across namespaces and valid in JavaScript. */
export const identifierOf = ({ namespace, key }) => `${namespace}.${key}`.replace(/\W/g, "__");

/** Messages as one nested catalog, with English for those that `locale` lacks. `convert` rewrites each text. */
export const mergedCatalog = (messages, locale, convert = (text) => text) =>
  nest(messages.map((message) => [`${message.namespace}.${message.key}`, convert(textFor(message, locale))]));

/** Turns pairs of a dotted key and a value into nested objects. */
export const nest = (entries) => {
  const tree = {};
  for (const [key, value] of entries) {
    const names = key.split(".");
    let group = tree;
    for (const name of names.slice(0, -1)) {
      group[name] ??= {};
      group = group[name];
    }
    group[names.at(-1)] = value;
  }
  return tree;
};
