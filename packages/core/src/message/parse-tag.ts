// Tags are read leniently: anything that is not a well-formed tag is text, and never makes a message invalid.
import { isString } from "../util/helpers.ts";
import type { Scanner } from "./scanner.ts";
import { joinTexts, openingOf, type Piece, type Tag, type TagAttribute } from "./tree.ts";

/** How many tags may be open at once. Those further out are text. */
const MAX_OPEN_TAGS = 32;

const OPENING_START = /<(\w[\w.-]*)/y;
const OPENING_END = /\s*\/?>/y;
const CLOSING = /<\/(\w[\w.-]*)\s*\/?>/y;

const ATTRIBUTE_NAME = /\s+([\w:@.-]+)(\s*=\s*)?/y;

// No value contains `<`, so a failed attempt reads no further than the next tag, and parsing stays linear.
const DOUBLE_QUOTED = /"([^"<]*)"/y;
/** ICU escapes an apostrophe by doubling it, and HTML does not, so each quote may be written either way. */
const SINGLE_QUOTED = /(?:'{4}|''|''?([^<]*?)''?)(?=\s|\/?>)/y;
const UNQUOTED = /([^\s"'<>]+?)(?=\s|\/?>)/y;

/** The HTML elements that catalogs write without a closing tag. */
const NEVER_CLOSED = /^(br|hr|img|wbr)$/i;

/** In these attributes, `#` begins a fragment or a colour, even within a plural. */
const HAS_LITERAL_HASH = /^(href|src|to|style|color)$/i;

/** Parses an attribute's value, or returns nothing if it is not a valid message. */
export type ValueParser = (value: string) => Piece[] | undefined;

const withLiteralHash = (pieces: Piece[]): Piece[] =>
  joinTexts(pieces.map((piece) => (!isString(piece) && piece.kind === "count" ? "#" : piece)));

const readAttribute = (scanner: Scanner, parseValue: ValueParser): TagAttribute | undefined => {
  const [before, name = "", equals] = scanner.match(ATTRIBUTE_NAME) ?? [];
  if (!before) return undefined;
  if (!equals) return { name, before, value: [], after: "" };

  const match = scanner.match(DOUBLE_QUOTED) ?? scanner.match(SINGLE_QUOTED) ?? scanner.match(UNQUOTED);
  if (!match) return undefined;
  const [typed, text = ""] = match;
  const quote = /^["']/.exec(typed)?.[0] ?? "";
  const pieces = parseValue(text);
  if (!pieces) return undefined;
  const value = HAS_LITERAL_HASH.test(name) ? withLiteralHash(pieces) : pieces;
  return { name, before: before + quote, value, after: quote };
};

const readOpening = (scanner: Scanner, parseValue: ValueParser): Tag | undefined => {
  const name = scanner.match(OPENING_START)?.[1];
  if (!name) return undefined;
  const attributes: TagAttribute[] = [];
  while (true) {
    const openingEnd = scanner.match(OPENING_END)?.[0];
    if (openingEnd) return { kind: "tag", name, attributes, openingEnd, children: [], closing: "" };
    const attribute = readAttribute(scanner, parseValue);
    if (!attribute) return undefined;
    attributes.push(attribute);
  }
};

/** A tag whose closing has not been seen yet. What stands for it until then is in the pieces from `start` to `end`. */
interface OpenTag {
  tag: Tag;
  start: number;
  end: number;
}

/** Collects the pieces of a message or a branch, and pairs up its tags. */
export class SequenceBuilder {
  readonly #pieces: Piece[] = [];
  readonly #openTags: OpenTag[] = [];

  /** The pieces so far. A tag that has not been closed is text. */
  get pieces(): Piece[] {
    return joinTexts(this.#pieces);
  }

  add(piece: Piece): void {
    this.#pieces.push(piece);
  }

  /** Reads an opening or closing tag, if the scanner is at one. Returns whether it was. */
  readTag(scanner: Scanner, parseValue: ValueParser): boolean {
    const [closing, name = ""] = scanner.match(CLOSING) ?? [];
    if (closing) {
      this.#close(name, closing);
      return true;
    }
    const tag = scanner.attempt(() => readOpening(scanner, parseValue));
    if (tag?.openingEnd.includes("/")) this.add(tag);
    else if (tag) this.#open(tag);
    return tag !== undefined;
  }

  #open(tag: Tag): void {
    const start = this.#pieces.length;
    // `<br>` is complete as it is. It can still be closed, because `<br></br>` is one line break too.
    const untilClosed = NEVER_CLOSED.test(tag.name) ? [tag] : openingOf(tag);
    for (const piece of untilClosed) this.add(piece);
    this.#openTags.push({ tag, start, end: this.#pieces.length });

    if (this.#openTags.length <= MAX_OPEN_TAGS) return;
    const complete = this.#openTags.findIndex((open) => NEVER_CLOSED.test(open.tag.name));
    this.#openTags.splice(Math.max(complete, 0), 1);
  }

  #close(name: string, closing: string): void {
    const position = this.#openTags.findLastIndex(({ tag }) => tag.name === name);
    // Tags that were opened inside this one and never closed stay text.
    const [open] = position < 0 ? [] : this.#openTags.splice(position);
    if (!open) return this.add(closing);
    const children = joinTexts(this.#pieces.splice(open.end));
    this.#pieces.length = open.start;
    this.add({ ...open.tag, children, closing });
  }
}
