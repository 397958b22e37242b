// Reading puts a message in the place of each reference to it, so an edit comes back without any. They are put back
// wherever the edited message still has their text.
import {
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
import type { MessageReference, ResolvedMessage } from "../read/assembly.ts";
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

const atomsOf = (pieces: Piece[]): Piece[] =>
  pieces.flatMap((piece): Piece[] => (isString(piece) ? [...piece] : [piece]));

const idOf = (atom: Piece): string => (isString(atom) ? atom : `\0${printMessage([atom])}`);

/** The message with `standIn` for each run of `wanted` that is not within a word, and the number of those. */
const replaceRuns = (message: Piece[], wanted: Piece[], standIn: Piece): [Piece[], number] => {
  const run = atomsOf(wanted).map(idOf);
  let count = 0;

  const within = (atom: Piece): Piece => {
    if (isString(atom)) return atom;
    if (atom.kind === "tag") return { ...atom, children: replace(atom.children) };
    if (atom.kind !== "choice") return atom;
    return {
      ...atom,
      branches: new Map([...atom.branches].map(([label, branch]) => [label, replace(branch)])),
    };
  };
  const replace = (pieces: Piece[]): Piece[] => {
    const atoms = atomsOf(pieces);
    const ids = atoms.map(idOf);
    const isBoundary = (at: number): boolean =>
      !IN_WORD.test(ids[at - 1] ?? "") || !IN_WORD.test(ids[at] ?? "");
    const result: Piece[] = [];
    for (let at = 0; at < atoms.length;) {
      const isRun =
        run.every((id, offset) => id === ids[at + offset]) && isBoundary(at) && isBoundary(at + run.length);
      result.push(isRun ? standIn : within(atoms[at]!));
      count += +isRun;
      at += isRun ? run.length : 1;
    }
    return joinTexts(result);
  };
  return [run.length ? replace(message) : message, count];
};

const piecesOf = (message: string): Piece[] => (faultOf(message) ? [] : parseMessage(message));

/** The same for a reference to a plural or select, where the message has that choice around whole sentences. */
const replaceAround = (
  message: Piece[],
  wanted: Piece[],
  standIn: Argument,
  locale: string,
): [Piece[], number] => {
  const names = choicesIn(wanted).map(({ name }) => name);
  const other = (pieces: Piece[]): Piece[] =>
    mapPlaceholders(pieces, (piece) =>
      piece.kind === "choice" && names.includes(piece.name) ? piece.branches.get("other")! : piece,
    );
  const [result, count] = replaceRuns(other(message), other(wanted), standIn);
  const expanded = mapPlaceholders(result, (piece) => (piece.name === standIn.name ? wanted : piece));
  return compare(printMessage(expanded), printMessage(message), locale) === "same"
    ? [result, count]
    : [message, 0];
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
  let [old, edited] = [piecesOf(toMessage(before, syntax)), piecesOf(message)];
  // One reference's text may be a part of another's.
  const longestFirst = references.toSorted((a, b) => textOf(b).length - textOf(a).length);
  for (const [index, reference] of longestFirst.entries()) {
    const [wanted, standIn] = [piecesOf(textOf(reference)), argument(STAND_IN + index)];
    const [rest, had] = replaceRuns(old, wanted, standIn);
    // If the old text had the same words for another reason too, nobody knows which are meant.
    if (had > references.filter((other) => other.spelling === reference.spelling).length) continue;
    old = rest;
    let [next, has] = replaceRuns(edited, wanted, standIn);
    if (!has && choicesIn(wanted).length) [next, has] = replaceAround(edited, wanted, standIn, locale);
    if (!has) continue;
    edited = next;
    spelling[printMessage([standIn])] = reference.spelling;
  }
  return Object.keys(spelling).length ? { message: printMessage(edited), spelling } : undefined;
};
