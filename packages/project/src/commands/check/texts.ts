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

/** Each choice multiplies the sentences of a message. Those past this number are left out. */
const MAX_SENTENCES = 50;

const variantsOf = (piece: Piece): string[] => {
  if (isString(piece)) return [piece];
  const sequences = sequencesOf(piece);
  return sequences.length ? sequences.flatMap(sentencesOf) : [GAP];
};

/** The whole texts that a message can show, without its tags: one for each way through its choices. */
export const sentencesOf = (pieces: Piece[]): string[] => {
  let sentences = [""];
  for (const piece of pieces) {
    const variants = variantsOf(piece);
    sentences = sentences.flatMap((start) => variants.map((end) => start + end)).slice(0, MAX_SENTENCES);
  }
  return sentences;
};
