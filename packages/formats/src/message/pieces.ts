import { type Argument, type Choice, joinTexts, type Piece } from "@verbind/core/internal";
import { categoryOf } from "./plurals.ts";

/** What is left of a message once its choices are made: the stuff of one form. Tags are text. */
export type FlatPiece = string | Argument;

export const argument = (name: string, type?: Argument["type"], style?: string): Argument => ({
  kind: "argument",
  name,
  type,
  style,
});

export const isArgument = (piece: Piece | undefined): piece is Argument =>
  typeof piece === "object" && piece.kind === "argument";

/** All pieces, those within tags and branches included. */
export const descendants = (pieces: Piece[], found: Piece[] = []): Piece[] => {
  for (const piece of pieces) {
    found.push(piece);
    if (typeof piece === "string") continue;
    if (piece.kind === "tag") descendants(piece.children, found);
    if (piece.kind === "choice") for (const branch of piece.branches.values()) descendants(branch, found);
  }
  return found;
};

export const choicesIn = (pieces: Piece[]): Choice[] =>
  descendants(pieces).filter((piece) => typeof piece === "object" && piece.kind === "choice");

/** The same pieces, with what `change` gives in the place of each argument and choice. Inner ones come first. */
export const mapPlaceholders = (
  pieces: Piece[],
  change: (piece: Argument | Choice) => Piece | Piece[],
): Piece[] =>
  pieces.flatMap((piece) => {
    if (typeof piece === "string" || piece.kind === "count") return piece;
    if (piece.kind === "tag") return { ...piece, children: mapPlaceholders(piece.children, change) };
    if (piece.kind === "argument") return change(piece);
    const branches = [...piece.branches].map(
      ([label, branch]) => [label, mapPlaceholders(branch, change)] as const,
    );
    return change({ ...piece, branches: new Map(branches) });
  });

export const renameArgument = (pieces: Piece[], from: string, to: string): Piece[] =>
  mapPlaceholders(pieces, (piece) => (piece.name === from ? { ...piece, name: to } : piece));

/** The branch that a value takes. */
export const branchFor = (
  { type, branches, offset = 0 }: Choice,
  value: string | number,
  locale: string,
): Piece[] =>
  (type === "select"
    ? branches.get(`${value}`)
    : (branches.get(`=${value}`) ?? branches.get(categoryOf(locale, Number(value) - offset, type)))) ??
  branches.get("other")!;

/** The form of a message that is shown if `choose` gives each choice its branch. */
export const flatten = (pieces: Piece[], choose: (choice: Choice) => Piece[], within?: Choice): FlatPiece[] =>
  joinTexts(
    pieces.flatMap((piece): FlatPiece[] => {
      if (typeof piece === "string" || piece.kind === "argument") return [piece];
      if (piece.kind === "tag")
        return [piece.opening, ...flatten(piece.children, choose, within), piece.closing];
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
