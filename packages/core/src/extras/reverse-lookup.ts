import { chainOf, optionsOf } from "../inspect.ts";
import { parseMessage } from "../inspect-message.ts";
import { canonical } from "../locale.ts";
import type { Channel, Key, RegisteredSchema, Scope } from "../schema.ts";
import type { I18n } from "../types.ts";
import { flatten } from "./flatten.ts";

/** A translator is replaced when its text changes, and its index goes with it. */
const indexes = /* @__PURE__ */ new WeakMap<object, Map<string, string>>();

/** The text of a message that has no arguments; any other as it is. */
const textOf = (message: string): string => {
  const join = (pieces: ReturnType<typeof parseMessage>): string =>
    pieces
      .map((piece) => {
        if (typeof piece === "string") return piece;
        if (piece.kind !== "tag") throw Error("no plain text");
        return piece.opening + join(piece.children) + piece.closing;
      })
      .join("");
  try {
    return message.includes("'") ? join(parseMessage(message)) : message;
  } catch {
    return message;
  }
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
  const { fallbackLocale, keepEmpty } = optionsOf(i18n);
  const [locale, channel = "default"] = [canonical(scope?.locale ?? fallbackLocale), scope?.channel];
  const translator = (i18n as I18n<any>).translator({ locale, channel });
  let index = indexes.get(translator);
  if (!index) {
    indexes.set(translator, (index = new Map()));
    const catalogs = chainOf(i18n, locale, channel).map((link) => link.messages ?? {});
    for (const [key, message] of [...flatten(catalogs, keepEmpty)].reverse()) {
      if (message) index.set(textOf(message), key);
    }
  }
  return index.get(text) as Key<Schema, InChannel> | undefined;
};
