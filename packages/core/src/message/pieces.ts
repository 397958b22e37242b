import { isString, memoize } from "../helpers.ts";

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
  offset?: number;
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
const syntaxOf = /* @__PURE__ */ memoize((isPlural: boolean, hasLiveTags: boolean): RegExp => {
  const special = isPlural ? "{}#" : "{}";
  const [tag, bracket] = hasLiveTags ? ["", ""] : ["|<(?=/?\\w[\\w.-]*\\s*/?>)", "<"];
  return RegExp(`((?:[${special}]${tag})[${special}${bracket}']*)|'+`, "g");
});

/** Quotes no more than it must, so that `it's` and `a < b` stay as they are. */
const quote = (text: string, syntax: RegExp): string =>
  text.replace(syntax, (run, special: string | undefined, at: number) => {
    const doubled = run.replaceAll("'", "''");
    if (special) return `'${doubled}'`;
    return run === "'" && /[^{}<>#]/.test(text[at + 1] ?? "") ? run : doubled;
  });

/** The pieces with each run of texts joined. */
export const joinTexts = (pieces: Piece[]): Piece[] => {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (isString(piece) && isString(last)) joined[joined.length - 1] = last + piece;
    else if (piece) joined.push(piece);
  }
  return joined;
};

/** The ICU message for these pieces. With `hasLiveTags`, what looks like a tag in a text becomes one. */
export const printMessage = (message: Piece[], hasLiveTags = false): string => {
  const print = (pieces: Piece[], isPlural: boolean): string =>
    joinTexts(pieces)
      .map((piece) => {
        if (isString(piece))
          return /['{}<#]/.test(piece) ? quote(piece, syntaxOf(isPlural, hasLiveTags)) : piece;
        if (piece.kind === "count") return "#";
        if (piece.kind === "tag") return piece.opening + print(piece.children, isPlural) + piece.closing;
        if (piece.kind === "argument")
          return `{${piece.name}${piece.type ? `, ${piece.type}` : ""}${piece.style ? `, ${piece.style}` : ""}}`;
        const branches = [...piece.branches].map(
          ([label, branch]) => `${label} {${print(branch, piece.type !== "select")}}`,
        );
        return `{${piece.name}, ${piece.type}, ${piece.offset ? `offset:${piece.offset} ` : ""}${branches.join(" ")}}`;
      })
      .join("");
  return print(message, false);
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
