import { parseMessage } from "../message/parse.ts";
import { printMessage } from "../message/print.ts";
import { mapText } from "../message/tree.ts";
import type { I18nOptions } from "../types/options.ts";

const PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const ACCENTED = "áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ";

/** A word grows by two fifths, as it may in German. What looks like markup is no word, and stays. */
const disguise = (text: string): string =>
  text.replace(/<\/?[a-z][^<>]*>|([\p{L}\p{M}]+)/giu, (match, word: string | undefined) =>
    word
      ? word.replace(/[a-z]/gi, (letter) => ACCENTED[PLAIN.indexOf(letter)]!) +
        "·".repeat(Math.ceil(word.length * 0.4))
      : match,
  );

/**
 * An `intercept` that accents, lengthens and brackets all text, and keeps arguments and tags. Text that is not
 * bound, or is cut off, then stands out.
 *
 * @example createI18n({ messages, intercept: pseudo }).t("hello", { name: "Zara" }); // "[Ĥí·, Zara]"
 */
export const pseudo: NonNullable<I18nOptions["intercept"]> = ({ message }) =>
  message && `[${printMessage(mapText(parseMessage(message), disguise))}]`;
