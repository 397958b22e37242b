// In a plural, ICU's `#` is the number. Flutter shows it as text, so an ARB file names the argument instead.
import { mapSequences, parseMessage, type Piece, printMessage } from "@verbind/core/internal";
import { compare } from "../message/compare.ts";
import { argument, choicesIn, isChoice } from "../message/pieces.ts";
import { CannotWrite } from "../model/container.ts";
import { hasNumberSign } from "../syntax/plain-icu.ts";
import type { PrintTarget } from "./print-form.ts";

/** Whether `#` is to be avoided. A message or source in ARB that has it already is not for Flutter, and keeps it. */
export const lacksNumberSign = ({ syntax, file, entry, settings, item }: PrintTarget): boolean => {
  if (syntax === "flutter") return !Object.values(entry.spelling ?? {}).includes("#");
  // Where a project has turned quoting on, its ARB files are read as ICU.
  if (settings.syntax || !/\.arb$/i.test(file.path)) return false;
  return !item?.units.some(({ text }) => typeof text === "string" && text.includes("#"));
};

const replaceSigns = (pieces: Piece[], name: string): Piece[] =>
  pieces.map((piece) => {
    if (typeof piece !== "string" && piece.kind === "count") return argument(name);
    const isPlural = isChoice(piece) && piece.type !== "select";
    return mapSequences(piece, (inner) => replaceSigns(inner, isPlural ? piece.name : name));
  });

/** The message with the argument of its plural in the place of each `#`. Without any, it is the same array. */
export const withoutNumberSigns = (pieces: Piece[]): Piece[] => {
  if (!hasNumberSign(pieces)) return pieces;
  if (choicesIn(pieces).some(({ offset }) => offset))
    throw new CannotWrite("Flutter has no plurals with an offset");
  return replaceSigns(pieces, "count");
};

/** Whether `written` is `message` with a plain argument in the place of each `#`. */
export const lacksOnlyNumberSigns = (message: string, written: string, locale: string): boolean => {
  const pieces = parseMessage(message);
  return (
    hasNumberSign(pieces) && compare(printMessage(replaceSigns(pieces, "count")), written, locale) === "same"
  );
};
