import {
  type Argument,
  type Choice,
  joinTexts,
  mapSequences,
  openingOf,
  type Piece,
  sequencesIn,
  type Tag,
} from "@verbind/core/internal";
import { categoryOf } from "./plurals.ts";

/** What is left of a message once its choices are made: the stuff of one form. Tags are text. */
export type FlatPiece = string | Argument;

/** Creates an argument, such as `{name}` or `{price, number}`. */
export const argument = (name: string, type?: Argument["type"], style?: string): Argument => ({
  kind: "argument",
  name,
  type,
  style,
});

/** Whether a piece is an argument, and not a plural or select. */
export const isArgument = (piece: Piece | undefined): piece is Argument =>
  typeof piece === "object" && piece.kind === "argument";

/** Whether a piece is a plural or select. */
export const isChoice = (piece: Piece | undefined): piece is Choice =>
  typeof piece === "object" && piece.kind === "choice";

/** All pieces, those within tags and branches included. */
export const descendants = (pieces: Piece[], found: Piece[] = []): Piece[] => {
  for (const piece of pieces) {
    found.push(piece);
    for (const sequence of sequencesIn(piece)) descendants(sequence, found);
  }
  return found;
};

/** All plurals and selects of a message, the outer ones first. */
export const choicesIn = (pieces: Piece[]): Choice[] => descendants(pieces).filter(isChoice);

/** The same pieces, with what `change` gives in the place of each argument and choice. Inner ones come first. */
export const mapPlaceholders = (
  pieces: Piece[],
  change: (piece: Argument | Choice) => Piece | Piece[],
): Piece[] =>
  pieces.flatMap((original) => {
    const piece = mapSequences(original, (children) => mapPlaceholders(children, change));
    return isArgument(piece) || isChoice(piece) ? change(piece) : piece;
  });

/** The same pieces, with another name for an argument or choice. */
export const renameArgument = (pieces: Piece[], from: string, to: string): Piece[] =>
  mapPlaceholders(pieces, (piece) => (piece.name === from ? { ...piece, name: to } : piece));

/** The name that stands for a path where dots are not allowed: `user_name` for `user.name`. */
export const flatName = (name: string): string => name.replaceAll(".", "_");

/** A plain argument in the place of one that is formatted by its value's type. */
export const withoutAuto = <Placeholder extends Argument | Choice>(
  piece: Placeholder,
): Placeholder | Argument => (piece.type === "auto" ? argument(piece.name) : piece);

/** A placeholder without what only some syntaxes have. A list or `auto` becomes plain, and a path a flat name. */
export const plainPlaceholder = (piece: Argument | Choice): Argument | Choice => {
  const name = flatName(piece.name);
  return piece.type === "list" || piece.type === "auto" ? argument(name) : { ...piece, name };
};

/** The same pieces, with the markup of each tag that `isText` picks as text around its content. */
export const tagsAsText = (pieces: Piece[], isText: (tag: Tag) => boolean): Piece[] =>
  joinTexts(
    pieces.flatMap((original) => {
      const piece = mapSequences(original, (sequence) => tagsAsText(sequence, isText));
      if (typeof piece === "string" || piece.kind !== "tag" || !isText(piece)) return piece;
      return [...openingOf(piece), ...piece.children, piece.closing];
    }),
  );

/** The branch that a value takes. */
export const branchFor = (
  { type, branches, offset = 0 }: Choice,
  value: string | number,
  locale: string,
): Piece[] => {
  const other = branches.get("other")!;
  if (type === "select") return branches.get(`${value}`) ?? other;
  return branches.get(`=${value}`) ?? branches.get(categoryOf(locale, Number(value) - offset, type)) ?? other;
};

/** The form of a message that is shown if `choose` gives each choice its branch. */
export const flatten = (pieces: Piece[], choose: (choice: Choice) => Piece[], within?: Choice): FlatPiece[] =>
  joinTexts(
    pieces.flatMap((piece): FlatPiece[] => {
      if (typeof piece === "string" || piece.kind === "argument") return [piece];
      if (piece.kind === "tag")
        return flatten([...openingOf(piece), ...piece.children, piece.closing], choose, within);
      // With an offset, `#` is no value that was given.
      if (piece.kind === "count")
        return [argument(within!.name, "number", within!.offset ? `offset${within!.offset}` : undefined)];
      return flatten(choose(piece), choose, piece);
    }),
  ) as FlatPiece[];

/** Puts values that are known now into a message. */
export const fillValues = (pieces: Piece[], values: Map<string, string | number>, locale: string): Piece[] =>
  mapPlaceholders(pieces, (piece) => {
    const value = values.get(piece.name);
    if (value === undefined) return piece;
    if (piece.kind === "argument") return `${value}`;
    return branchFor(piece, value, locale).map((inner) =>
      typeof inner === "object" && inner.kind === "count" ? `${value}` : inner,
    );
  });
