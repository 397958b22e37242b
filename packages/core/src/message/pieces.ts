import { isString } from "../helpers.ts";

/** A message as a tree that tools can read, change and write back. */
export type Piece = string | Argument | Choice | Tag | { kind: "count" };

export interface Argument {
  kind: "argument";
  name: string;
  type?: "number" | "date" | "time" | undefined;
  style?: string | undefined;
}

export interface Choice {
  kind: "choice";
  name: string;
  type: "plural" | "selectordinal" | "select";
  /** A plural's offset. */
  minus?: number;
  branches: Map<string, Piece[]>;
}

export interface Tag {
  kind: "tag";
  name: string;
  /** As they were typed. `<br/>` has no closing. */
  opening: string;
  closing: string;
  children: Piece[];
}

/** A run of what ICU would take for syntax, with the apostrophes in it; or else a run of apostrophes. */
const syntax = (characters: string): RegExp =>
  RegExp(`((?:[${characters}]|<(?=/?\\w[\\w.-]*\\s*/?>))(?:[${characters}<'])*)|'+`, "g");

const SYNTAX = /* @__PURE__ */ syntax("{}");
const PLURAL_SYNTAX = /* @__PURE__ */ syntax("{}#");

/** Quotes no more than it must, so that `it's` and `a < b` stay as they are. */
const quote = (text: string, isPlural: boolean): string =>
  text.replace(isPlural ? PLURAL_SYNTAX : SYNTAX, (run, special: string | undefined, at: number) => {
    const doubled = run.replaceAll("'", "''");
    if (special) return `'${doubled}'`;
    return run === "'" && /[^{}<>#]/.test(text[at + 1] ?? "") ? run : doubled;
  });

const printPiece = (piece: Piece, isPlural: boolean): string => {
  if (isString(piece)) return quote(piece, isPlural);
  switch (piece.kind) {
    case "count":
      return "#";
    case "tag":
      return piece.opening + printPieces(piece.children, isPlural) + piece.closing;
    case "argument":
      return `{${[piece.name, piece.type, piece.style].filter(Boolean).join(", ")}}`;
    case "choice": {
      const branches = [...piece.branches].map(
        ([label, branch]) => `${label} {${printPieces(branch, piece.type !== "select")}}`,
      );
      return `{${piece.name}, ${piece.type}, ${piece.minus ? `offset:${piece.minus} ` : ""}${branches.join(" ")}}`;
    }
  }
};

/** The ICU message for these pieces. Text that follows text must have been joined to it. */
export const printPieces = (pieces: Piece[], isPlural = false): string =>
  pieces.map((piece) => printPiece(piece, isPlural)).join("");

/** The same pieces with each text changed. */
export const mapText = (pieces: Piece[], change: (text: string) => string): Piece[] =>
  pieces.map((piece) => {
    if (isString(piece)) return change(piece);
    if (piece.kind === "tag") return { ...piece, children: mapText(piece.children, change) };
    if (piece.kind !== "choice") return piece;
    const branches = [...piece.branches].map(([label, branch]) => [label, mapText(branch, change)] as const);
    return { ...piece, branches: new Map(branches) };
  });
