import {
  type Choice,
  faultOf,
  mapText,
  parseMessage,
  type Piece,
  printMessage,
} from "@verbind/core/internal";
import { argument, descendants, mapPlaceholders, tagsAsText } from "../message/pieces.ts";
import { numbersOf } from "../message/plurals.ts";
import type { ReadContext } from "../model/units.ts";

/** A message that does not parse. */
export class InvalidMessage extends Error {}

/** Parses ICU. Throws `InvalidMessage` if it is not valid. */
export const readIcu = (message: string): Piece[] => {
  const fault = faultOf(message);
  if (fault) throw new InvalidMessage(fault);
  return parseMessage(message);
};

/** ICU as Angular and Flutter have it: nothing is quoted, so an apostrophe is always text. */
export const readPlainIcu = (text: string): Piece[] => readIcu(text.replaceAll("'", "''"));

/** A noncharacter, which no text has. */
const APOSTROPHE = "\ufdd2";

/** Prints ICU in which an apostrophe is always text, also in the attributes of a tag. */
export const printPlainIcu = (pieces: Piece[]): string =>
  printMessage(
    mapText(
      tagsAsText(pieces, () => true),
      (text) => text.replaceAll("'", APOSTROPHE),
    ),
    true,
  ).replaceAll(APOSTROPHE, "'");

/** Whether a message has a `#` that stands for a number. */
export const hasNumberSign = (pieces: Piece[]): boolean =>
  descendants(pieces).some((piece) => typeof piece !== "string" && piece.kind === "count");

/** To Flutter, `=1` and `one` are the same case: it is for exactly 1, and for the rest of that category. */
const withTwins = (choice: Choice, locale: string): Choice => {
  const branches = new Map(choice.branches);
  for (const [count, category] of ["zero", "one", "two"].entries()) {
    const branch = branches.get(`=${count}`) ?? branches.get(category);
    const numbers = numbersOf(locale).get(category) ?? [];
    if (branch && !numbers.includes(count)) branches.set(`=${count}`, branch);
    if (branch && numbers.some((other) => other !== count) && !branches.has(category))
      branches.set(category, branch);
  }
  const other = branches.get("other")!;
  branches.delete("other");
  return { ...choice, branches: branches.set("other", other) };
};

/** Parses Flutter's ICU, and gives its arguments the formats that the ARB file declares. */
export const readFlutter = (text: string, { locale, formats, spelled }: ReadContext): Piece[] =>
  mapPlaceholders(readPlainIcu(text), (piece) => {
    // Flutter has no `#`, but other tools that read ARB do. A writer keeps it only where the file has it.
    if (piece.kind === "choice" && hasNumberSign([piece])) spelled(argument(piece.name, "number"), "#");
    if (piece.kind === "choice") return piece.type === "plural" ? withTwins(piece, locale) : piece;
    const formatted = !piece.type && formats?.get(piece.name);
    return formatted ? spelled(formatted, `{${piece.name}}`) : piece;
  });
