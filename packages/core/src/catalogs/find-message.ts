import { isString, own } from "../util/helpers.ts";

const FORM_NAME = /^(zero|one|two|few|many|other|male|female)$/;

/** An apostrophe that ends a word and its form would quote the form's closing brace, so it is doubled. */
const escapeEnd = (form: string | undefined): string | undefined => form?.replace(/\p{L}'$/u, "$&'");

/** A string as it is, and an object of plural or gender forms as the ICU message that it stands for. */
const toMessage = (entry: any): string | undefined => {
  if (isString(entry)) return entry;
  if (!entry?.other) return undefined;
  const labels = Object.keys(entry);
  if (labels.length < 2 || !labels.every((label) => FORM_NAME.test(label))) return undefined;

  const forms = labels.map((label) => `${label} {${escapeEnd(toMessage(entry[label] || entry.other))}}`);
  const isGender = labels.includes("male") || labels.includes("female");
  return `{${isGender ? "gender, select" : "count, plural"}, ${forms.join(" ")}}`;
};

/** The message under `key`. Each dot may step into a nested object or array, or be part of a name. */
export const findMessage = (messages: unknown, key: string): string | undefined => {
  if (!messages || isString(messages)) return undefined;
  let message = toMessage(own(messages, key));
  let dot = key.indexOf(".");
  while (message === undefined && dot >= 0) {
    message = findMessage(own(messages, key.slice(0, dot)), key.slice(dot + 1));
    dot = key.indexOf(".", dot + 1);
  }
  return message;
};

/** Each key that may name a message: those of nested groups too, because a group may be a plural. */
const keysOf = (group: unknown, prefix = ""): string[] =>
  group && typeof group === "object"
    ? Object.entries(group).flatMap(([name, entry]) => [prefix + name, ...keysOf(entry, `${prefix}${name}.`)])
    : [];

/** All messages of a catalog, by key. This walks the catalog, which loading and look-up never do. */
export const messagesIn = (messages: unknown): Map<string, string> => {
  const found = new Map<string, string>();
  for (const key of keysOf(messages)) {
    const message = findMessage(messages, key);
    if (message !== undefined) found.set(key, message);
  }
  return found;
};
