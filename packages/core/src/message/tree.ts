import { isString } from "../util/helpers.ts";

/** A node of a parsed message. The store formats this tree, and the tools read, change and print it. */
export type Piece = string | Argument | Choice | Count | Tag;

/** A value that is shown: `{name}`, `{user.name}` or `{price, number, ::currency/EUR}`. */
export interface Argument {
  kind: "argument";
  name: string;
  type?: "number" | "date" | "time" | "list" | "auto" | undefined;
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
  attributes: TagAttribute[];
  /** The end of the opening tag as it was typed: `>` or ` />`. */
  openingEnd: string;
  children: Piece[];
  /** The closing tag as it was typed. It is empty for `<br/>` and `<br>`. */
  closing: string;
}

/** An attribute in an opening tag: ` href="/users/{id}"`. */
export interface TagAttribute {
  name: string;
  /** What was typed before the value, and after it: ` href="` and `"`. */
  before: string;
  after: string;
  value: Piece[];
}

/** An opening tag, as the text and the arguments that it consists of. */
export const openingOf = ({ name, attributes, openingEnd }: Tag): Piece[] => [
  `<${name}`,
  ...attributes.flatMap(({ before, value, after }) => [before, ...value, after]),
  openingEnd,
];

/**
 * Whether a tag is HTML that ICU does not have: one with attributes, or a `<br>` that is not closed. Such a tag may
 * be meant as text, so it is shown as typed unless it is built in or the app renders it.
 */
export const isHtmlOnly = ({ attributes, openingEnd, closing }: Tag): boolean =>
  attributes.length > 0 || !(closing || openingEnd.includes("/"));

/** The name of the HTML element that a tag renders as, if the tag is built in. These can do nothing but format text. */
export const builtInElement = (name: string): string | undefined => {
  if (name.toLowerCase() === "br") return "br";
  return /^(b|strong|i|em|u|s|small|sub|sup|code|kbd|mark|p|ul|ol|li)$/.test(name) ? name : undefined;
};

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

/** The sequences within a piece: a tag's attribute values and content, or a choice's branches. */
export const sequencesIn = (piece: Piece): Piece[][] => {
  if (isString(piece)) return [];
  if (piece.kind === "tag") return [...piece.attributes.map(({ value }) => value), piece.children];
  return piece.kind === "choice" ? [...piece.branches.values()] : [];
};

/** The same piece, with each of the sequences within it changed. */
export const mapSequences = (piece: Piece, change: (sequence: Piece[]) => Piece[]): Piece => {
  if (isString(piece)) return piece;
  if (piece.kind === "tag") {
    const attributes = piece.attributes.map((attribute) => ({
      ...attribute,
      value: change(attribute.value),
    }));
    return { ...piece, attributes, children: change(piece.children) };
  }
  if (piece.kind !== "choice") return piece;
  const branches = [...piece.branches].map(([label, branch]) => [label, change(branch)] as const);
  return { ...piece, branches: new Map(branches) };
};

/** Calls `visit` for each piece that is not text, including those within tags and branches. */
export const walk = (pieces: Piece[], visit: (piece: Exclude<Piece, string>) => void): void => {
  for (const piece of pieces) {
    if (isString(piece)) continue;
    visit(piece);
    for (const sequence of sequencesIn(piece)) walk(sequence, visit);
  }
};

/** The same pieces with each text changed. The values of attributes stay as they are. */
export const mapText = (pieces: Piece[], change: (text: string) => string): Piece[] =>
  pieces.map((piece) => {
    if (isString(piece)) return change(piece);
    if (piece.kind === "tag") return { ...piece, children: mapText(piece.children, change) };
    return mapSequences(piece, (branch) => mapText(branch, change));
  });
