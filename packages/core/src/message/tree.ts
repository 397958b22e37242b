import { isString } from "../util/helpers.ts";

/** A node of a parsed message. The store formats this tree, and the tools read, change and print it. */
export type Piece = string | Argument | Choice | Count | Tag;

/** A value that is shown: `{name}` or `{price, number, ::currency/EUR}`. */
export interface Argument {
  kind: "argument";
  name: string;
  type?: "number" | "date" | "time" | undefined;
  style?: string | undefined;
}

/** A value that chooses a branch: a plural, an ordinal or a select. */
export interface Choice {
  kind: "choice";
  name: string;
  type: "plural" | "selectordinal" | "select";
  /** What a plural subtracts from its value before it finds the category and shows `#`. */
  offset?: number;
  /** By label, such as `=0`, `one` or `female`. There is always an `other`. */
  branches: Map<string, Piece[]>;
}

/** The `#` in a plural's branch. */
export interface Count {
  kind: "count";
}

/** A tag with its content: `<link>the terms</link>`. */
export interface Tag {
  kind: "tag";
  name: string;
  /** The opening and closing tags as they were typed. The closing of `<br/>` is empty. */
  opening: string;
  closing: string;
  children: Piece[];
}

/** The pieces with adjacent texts joined, and empty texts left out. */
export const joinTexts = (pieces: Piece[]): Piece[] => {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (isString(piece) && isString(last)) joined[joined.length - 1] = last + piece;
    else if (piece) joined.push(piece);
  }
  return joined;
};

/** Calls `visit` for each piece that is not text, including those within tags and branches. */
export const walk = (pieces: Piece[], visit: (piece: Exclude<Piece, string>) => void): void => {
  for (const piece of pieces) {
    if (isString(piece)) continue;
    visit(piece);
    if (piece.kind === "tag") walk(piece.children, visit);
    if (piece.kind === "choice") for (const branch of piece.branches.values()) walk(branch, visit);
  }
};

/** The same pieces with each text changed. */
export const mapText = (pieces: Piece[], change: (text: string) => string): Piece[] =>
  pieces.map((piece) => {
    if (isString(piece)) return change(piece);
    if (piece.kind === "tag") return { ...piece, children: mapText(piece.children, change) };
    if (piece.kind !== "choice") return piece;
    const branches = [...piece.branches].map(([label, branch]) => [label, mapText(branch, change)] as const);
    return { ...piece, branches: new Map(branches) };
  });
