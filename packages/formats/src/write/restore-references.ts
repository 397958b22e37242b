// Reading puts a message in the place of each reference to it, so an edit comes back without any. They are put back
// wherever the edited message still has their text.
import {
  mapSequences,
  type Argument,
  faultOf,
  isString,
  joinTexts,
  parseMessage,
  type Piece,
  printMessage,
} from "@verbind/core/internal";
import { compare } from "../message/compare.ts";
import { argument, choicesIn, mapPlaceholders } from "../message/pieces.ts";
import type { Syntax } from "../model/types.ts";
import type { MessageReference, ResolvedMessage } from "../read/resolve-message.ts";
import { toMessage } from "../read/to-icu.ts";

/** A message with an argument in the place of each reference, and how the file spells those. */
export interface SpelledMessage {
  message: string;
  spelling: Record<string, string>;
}

/** A noncharacter, with which no real argument's name begins. */
const STAND_IN = "\ufdd2";

/** Part of a word, in a script that puts spaces around words. */
const IN_WORD =
  /^(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}])[\p{L}\p{M}\p{N}]$/u;

/** The pieces of a message, with each character of its text as a piece of its own. */
const atomsOf = (pieces: Piece[]): Piece[] =>
  pieces.flatMap((piece): Piece[] => (isString(piece) ? [...piece] : [piece]));

const idOf = (atom: Piece): string => (isString(atom) ? atom : `\0${printMessage([atom])}`);

/** A message after a replacement, and how many places were replaced. */
interface ReplacedRuns {
  pieces: Piece[];
  count: number;
}

/** Puts `standIn` in the place of each run of `wanted` that is not within a word. */
const replaceRuns = (message: Piece[], wanted: Piece[], standIn: Piece): ReplacedRuns => {
  const run = atomsOf(wanted).map(idOf);
  if (!run.length) return { pieces: message, count: 0 };
  let count = 0;

  const replace = (pieces: Piece[]): Piece[] => {
    const atoms = atomsOf(pieces);
    const ids = atoms.map(idOf);
    const isBoundary = (at: number): boolean =>
      !IN_WORD.test(ids[at - 1] ?? "") || !IN_WORD.test(ids[at] ?? "");
    const isRunAt = (at: number): boolean =>
      run.every((id, offset) => id === ids[at + offset]) && isBoundary(at) && isBoundary(at + run.length);

    const result: Piece[] = [];
    let at = 0;
    while (at < atoms.length) {
      if (isRunAt(at)) {
        result.push(standIn);
        count++;
        at += run.length;
      } else {
        result.push(mapSequences(atoms[at]!, replace));
        at++;
      }
    }
    return joinTexts(result);
  };
  const pieces = replace(message);
  return { pieces, count };
};

const piecesOf = (message: string): Piece[] => (faultOf(message) ? [] : parseMessage(message));

/** The same for a reference to a plural or select, where the message has that choice around whole sentences. */
const replaceAround = (
  message: Piece[],
  wanted: Piece[],
  standIn: Argument,
  locale: string,
): ReplacedRuns => {
  const names = choicesIn(wanted).map(({ name }) => name);
  const other = (pieces: Piece[]): Piece[] =>
    mapPlaceholders(pieces, (piece) =>
      piece.kind === "choice" && names.includes(piece.name) ? piece.branches.get("other")! : piece,
    );
  const replaced = replaceRuns(other(message), other(wanted), standIn);
  const expanded = mapPlaceholders(replaced.pieces, (piece) =>
    piece.name === standIn.name ? wanted : piece,
  );
  const showsTheSame = compare(printMessage(expanded), printMessage(message), locale) === "same";
  return showsTheSame ? replaced : { pieces: message, count: 0 };
};

/** Gives `message` the references of the text that it replaces, as far as it can. */
export const restoreReferences = (
  message: string,
  { pieces: before = [], references = [] }: ResolvedMessage,
  syntax: Syntax,
  locale: string,
): SpelledMessage | undefined => {
  const textOf = ({ pieces }: MessageReference): string => toMessage(pieces, syntax);
  const spelling: Record<string, string> = {};
  let old = piecesOf(toMessage(before, syntax));
  let edited = piecesOf(message);
  // One reference's text may be a part of another's.
  const longestFirst = references.toSorted((a, b) => textOf(b).length - textOf(a).length);
  for (const [index, reference] of longestFirst.entries()) {
    const wanted = piecesOf(textOf(reference));
    const standIn = argument(STAND_IN + index);
    const inOld = replaceRuns(old, wanted, standIn);
    // If the old text had the same words for another reason too, nobody knows which are meant.
    const uses = references.filter((other) => other.spelling === reference.spelling).length;
    if (inOld.count > uses) continue;
    old = inOld.pieces;

    let inEdited = replaceRuns(edited, wanted, standIn);
    if (!inEdited.count && choicesIn(wanted).length)
      inEdited = replaceAround(edited, wanted, standIn, locale);
    if (!inEdited.count) continue;
    edited = inEdited.pieces;
    spelling[printMessage([standIn])] = reference.spelling;
  }
  return Object.keys(spelling).length ? { message: printMessage(edited), spelling } : undefined;
};
