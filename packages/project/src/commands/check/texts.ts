import { isString, type Piece } from "@verbind/core/internal";

/** Stands for a value, a choice or a tag within a text. */
const GAP = "\ufffc";

const sequencesOf = (piece: Piece): Piece[][] => {
  if (isString(piece)) return [];
  if (piece.kind === "tag") return [piece.children];
  return piece.kind === "choice" ? [...piece.branches.values()] : [];
};

const textOf = (piece: Piece): string => {
  if (isString(piece)) return piece;
  return piece.kind === "count" ? "#" : GAP;
};

/** The texts that a message shows as they are: its own, and that of each tag and branch. Attributes are left out. */
export const shownTexts = (pieces: Piece[]): string[] => [
  pieces.map(textOf).join(""),
  ...pieces.flatMap(sequencesOf).flatMap(shownTexts),
];
