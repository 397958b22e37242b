import { CacheBudget } from "../util/cache.ts";
import { readListStyle, skeletonOf } from "./formatter.ts";
import { LocaleIntl } from "./locale-intl.ts";
import { parseMessage } from "./parse.ts";
import { ignoredTokens, type ValueType } from "./skeleton.ts";
import { type Argument, type Piece, walk } from "./tree.ts";

/** Only an argument of these types can have a style that is not supported. */
const VALUE_TYPE = /number|date|time/;

const checkStyles = (pieces: Piece[], intl: LocaleIntl): void =>
  walk(pieces, (piece) => {
    if (piece.kind === "argument" && VALUE_TYPE.test(piece.type ?? ""))
      intl.formatter(piece.type as ValueType, piece.style);
  });

/** Parses a message. Throws if it is invalid, or if `intl` cannot write the style of some argument. */
export const parseValidMessage = (message: string, intl: LocaleIntl): Piece[] => {
  const pieces = parseMessage(message);
  if (VALUE_TYPE.test(message)) checkStyles(pieces, intl);
  return pieces;
};

/** Whether a style is supported does not depend on the locale. */
const ANY_INTL = /* @__PURE__ */ new LocaleIntl("en", undefined, {
  budget: /* @__PURE__ */ new CacheBudget(1e7),
});

/** The parts of a valid argument's style that have no effect, unless the store's option `formats` names the style. */
export const ignoredStyles = ({ type, style }: Argument): string[] => {
  if (!type || !style) return [];
  if (type === "auto") return style === "datetime" ? [] : [style];
  if (type === "list") {
    const used = Object.values(readListStyle(style));
    return style.match(/\S+/g)?.filter((word) => !used.includes(word)) ?? [];
  }
  const skeleton = skeletonOf(type, style);
  return skeleton === undefined ? [style] : ignoredTokens(type, skeleton);
};

/** Why a store would skip this message as invalid, or `undefined` if it is valid. */
export const faultOf = (message: string): string | undefined => {
  // Most messages have no argument, or only simple ones.
  if (!/{(?!\w+})/.test(message)) return undefined;
  try {
    parseValidMessage(message, ANY_INTL);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
};
