// Reads the strings of a text in any programming or template language. It cannot know which quotes open a string, so
// it tries each one. That also gives the code between two strings, which does no harm: it matches no key.
import type { KeyPattern } from "../usage.ts";

/** A string, together with whatever is interpolated into it or concatenated with it. */
export interface StringExpression {
  /** The offset of its first quote. */
  start: number;
  /** What stands between its first pair of quotes. */
  content: string;
  pieces: KeyPattern;
  /** An operator or `join` puts it together with something else. */
  isJoined: boolean;
}

/** One pair of quotes. `end` is the offset after the closing quote. */
interface QuotedString {
  end: number;
  pieces: KeyPattern;
}

/** How far a closing quote or bracket is looked for. */
const MAX_LENGTH = 2000;

/** `$name` and `$user->role` in PHP, Kotlin, Dart and the shell, printf's `%s`, and the `<%= %>` of templates. */
const SIMPLE_HOLE = /\$[a-z_]\w*(?:->\w+)*|%(?:\(\w+\)|\d\$)?\d*[sdiv@]|<[%?].{0,200}?[%?]>/iy;

/** `${`, Ruby's `#{`, Rails' `%{`, Swift's `\(`, and the bare brace of Python, C#, Svelte and Mustache. */
const HOLE_OPENING = /[$#%]?\{|\\\(/y;

/** The ways to concatenate in JavaScript, PHP, Lua, Twig, Elixir, Ruby and Visual Basic. */
const OPERATOR = String.raw`(?:\+{1,2}=?|\.{1,2}=?|~|<>|<<|&)`;

/** The full stop of a sentence is no operator, so a dot counts only between spaces, or beside a variable of PHP. */
const JOINS_BEFORE =
  /(?:[\w)\]"'`](?:\s*(?:\+{1,2}=?|\.[.=]|~|<>|<<|&)|\s+\.)|\$[\w>[\]'-]+\.|\.concat\()\s*$/;
const JOINS_AFTER = /\s*(?:\.concat\(|\|\s*(?:append|add):|[+~]|\.\.|\.\s*\$|(?<=\s)\.\s|<>|<<|&(?!&))/y;

/** An operator, a name or a simple call, and the operator before the next string. */
const VALUE_BETWEEN = RegExp(
  String.raw`\s*${OPERATOR}\s*(?:[\w$@][\w$.]{0,80}(?:\([\w$., ]*\))?\s*${OPERATOR}\s*)?(?=["'\x60])`,
  "y",
);

const matchAt = (pattern: RegExp, text: string, offset: number): string | undefined => {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
};

/** The offset after the bracket that closes the one at `start`. */
const endOfBrackets = (text: string, start: number): number | undefined => {
  const opening = text[start];
  const closing = opening === "{" ? "}" : ")";
  const limit = Math.min(text.length, start + MAX_LENGTH);
  let depth = 0;
  for (let offset = start; offset < limit; offset++) {
    if (text[offset] === opening) depth += 1;
    if (text[offset] === closing) depth -= 1;
    if (depth === 0) return offset + 1;
  }
  return undefined;
};

/** The offset after the interpolation that begins at `start`, if one does. */
const endOfHole = (text: string, start: number): number | undefined => {
  const opening = matchAt(HOLE_OPENING, text, start);
  if (opening) return endOfBrackets(text, start + opening.length - 1);
  const simple = matchAt(SIMPLE_HOLE, text, start);
  return simple ? start + simple.length : undefined;
};

const SPECIAL = /["'`\n\\{$#%<]/g;

const quotedAt = (text: string, start: number): QuotedString | undefined => {
  const pieces: KeyPattern = [];
  let pieceStart = start + 1;
  let offset = pieceStart;
  while (offset < start + MAX_LENGTH) {
    SPECIAL.lastIndex = offset;
    if (!SPECIAL.test(text)) return undefined;
    offset = SPECIAL.lastIndex - 1;
    if (text[offset] === "\n") return undefined;
    if (text[offset] === text[start])
      return { end: offset + 1, pieces: [...pieces, text.slice(pieceStart, offset)] };
    const holeEnd = endOfHole(text, offset);
    if (holeEnd === undefined) {
      offset += text[offset] === "\\" ? 2 : 1;
      continue;
    }
    pieces.push(text.slice(pieceStart, offset));
    pieceStart = holeEnd;
    offset = holeEnd;
  }
  return undefined;
};

/** Follows a string through `+ name + "more"`, and notes the offsets of the strings that it takes in. */
const withConcatenated = (text: string, first: QuotedString, taken: Set<number>): KeyPattern => {
  const pieces = [...first.pieces];
  let { end } = first;
  for (;;) {
    const between = matchAt(VALUE_BETWEEN, text, end);
    const next = between ? quotedAt(text, end + between.length) : undefined;
    if (!between || !next) break;
    taken.add(end + between.length);
    pieces.push(...next.pieces);
    end = next.end;
  }
  return matchAt(JOINS_AFTER, text, end) ? [...pieces, ""] : pieces;
};

/** `[page, "title"].join(".")`, or `path.join(".")`, whose items are unknown. */
const JOIN_CALL =
  /(?:\[([^[\]]{0,200})\]|(?<![\w$])[\w$]+|\))(?:\.filter\(\w+\))?\.join\((["'`])([._:/-])\2\)/g;

const piecesOfItem = (item: string): KeyPattern => {
  const quoted = /^["'`]/.test(item) ? quotedAt(item, 0) : undefined;
  return quoted?.end === item.length ? quoted.pieces : ["", ""];
};

const joinCallsIn = (text: string): StringExpression[] =>
  [...text.matchAll(JOIN_CALL)].map(({ index: start, 1: list = ",", 3: separator = "" }) => {
    const items = list.replace(/(?<=\S),\s*$/, "").split(",");
    const marked = items.map((item) => piecesOfItem(item.trim()).join("\0")).join(separator);
    return { start, content: separator, pieces: marked.split("\0"), isJoined: true };
  });

/** Every string that a text may have. */
export const stringsIn = (text: string): StringExpression[] => {
  const strings: StringExpression[] = [];
  const taken = new Set<number>();
  for (const { index: start } of text.matchAll(/["'`]/g)) {
    const quoted = taken.has(start) ? undefined : quotedAt(text, start);
    if (!quoted) continue;
    const pieces = withConcatenated(text, quoted, taken);
    if (JOINS_BEFORE.test(text.slice(Math.max(start - 40, 0), start))) pieces.unshift("");
    const content = text.slice(start + 1, quoted.end - 1);
    strings.push({ start, content, pieces, isJoined: pieces.length > quoted.pieces.length });
  }
  return text.includes(".join(") ? [...strings, ...joinCallsIn(text)] : strings;
};
