import { LocaleIntl } from "./formatter.ts";
import { parseMessage } from "./parse.ts";
import { type Piece, walk } from "./tree.ts";

/** Throws if `intl` cannot write the style of some argument. */
export const checkStyles = (pieces: Piece[], intl: LocaleIntl): void =>
  walk(pieces, (piece) => {
    if (piece.kind === "argument" && piece.type) intl.formatter(piece.type, piece.style);
  });

/** Whether a style is supported does not depend on the locale. */
const ANY_INTL = /* @__PURE__ */ new LocaleIntl("en");

/** Why a store would skip this message as invalid, or `undefined` if it is valid. */
export const faultOf = (message: string): string | undefined => {
  // Most messages have no argument, or only simple ones.
  if (!/{(?!\w+})/.test(message)) return undefined;
  try {
    checkStyles(parseMessage(message), ANY_INTL);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
};
