import { DEFAULT_CHANNEL } from "../catalogs/source.ts";
import { canonical } from "../locale/subtags.ts";
import { parseMessage } from "../message/parse.ts";
import { openingOf, type Piece } from "../message/tree.ts";
import { chainOf, optionsOf } from "../store/inspect.ts";
import type { I18n } from "../types/i18n.ts";
import type { Channel, Key, RegisteredSchema, Scope } from "../types/schema.ts";
import { flatten } from "./flatten.ts";

/** A translator is replaced when its text changes, and its index goes with it. */
const indexes = /* @__PURE__ */ new WeakMap<object, Map<string, string>>();

/** The text of a message that has no arguments; any other as it is. */
const textOf = (message: string): string => {
  const join = (pieces: Piece[]): string =>
    pieces
      .map((piece) => {
        if (typeof piece === "string") return piece;
        if (piece.kind !== "tag") throw Error("no plain text");
        return join(openingOf(piece)) + join(piece.children) + piece.closing;
      })
      .join("");
  try {
    return message.includes("'") ? join(parseMessage(message)) : message;
  } catch {
    return message;
  }
};

/** The key of each text in a scope. Of several keys with one text, the first wins. */
const createIndex = (i18n: I18n<any>, locale: string, channel: string): Map<string, string> => {
  const catalogs = chainOf(i18n, locale, channel).map((catalog) => catalog.messages ?? {});
  const index = new Map<string, string>();
  for (const [key, message] of flatten(catalogs, optionsOf(i18n).keepEmpty)) {
    const text = textOf(message);
    if (message && !index.has(text)) index.set(text, key);
  }
  return index;
};

/**
 * The key whose text this is, by default in the fallback locale; of several, the first. It serves to translate what
 * a server has said in English.
 *
 * @example reverseLookup(i18n, "Not found"); // "errors.notFound"
 */
export const reverseLookup = <
  Schema = RegisteredSchema,
  InChannel extends Channel<Schema> | "default" = "default",
>(
  i18n: I18n<Schema>,
  text: string,
  scope?: Scope<InChannel>,
): Key<Schema, InChannel> | undefined => {
  const locale = canonical(scope?.locale ?? optionsOf(i18n).fallbackLocale);
  const channel = scope?.channel ?? DEFAULT_CHANNEL;
  const translator = (i18n as I18n<any>).translator({ locale, channel });
  // A split build or an excerpt has only some of the messages. Asking for a key that it cannot have loads the rest.
  (i18n as I18n<any>).resolve("", { locale, channel });
  const index = indexes.get(translator) ?? createIndex(i18n, locale, channel);
  indexes.set(translator, index);
  return index.get(text) as Key<Schema, InChannel> | undefined;
};
