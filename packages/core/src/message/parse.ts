import type { Formatter } from "./formatter.ts";

/** An argument, the `#` of a plural, or a tag. */
export interface Placeholder {
  name: string;
  /** Writes a number, date or time, or names the plural category of a count. */
  formatter?: Formatter;
  /** The branches of a plural or select. */
  cases?: Map<string, Node[]>;
  offset?: number;
  /** A tag's content, between its opening and closing as they were typed. `<br/>` has only the opening. */
  children?: Node[];
}

export type Node = string | Placeholder;

interface Reader {
  message: string;
  index: number;
  formatter(type: string, style?: string): Formatter;
}

/** How deep plurals and selects may nest, and how many tags may be open at once. */
const MAX_DEPTH = 32;

const NAME = /[^\s\p{Pat_Syn}]+/uy;

/** In a plural: `#`, or quoted text that begins with it. */
const POUND = /'(#(?:[^']|'')*)'?|#/y;

/**
 * Quoted text, a tag, a doubled apostrophe, an opening brace, or plain text. Plain text takes with it an apostrophe
 * between a letter and an argument or tag, as in `l'{name}`, which in ICU would open a quote.
 */
const PIECE =
  /'([{}<>](?:[^']|'')*)'?|<(\/?)(\w[\w.-]*)\s*(\/?)>|''|\{|[^][^{}<#']*((?<=\p{L})'(?=\{+\s*[^\s\p{Pat_Syn}]+\s*[,}]|<[^'<>]+>))?/uy;

const take = (reader: Reader, pattern: RegExp): RegExpExecArray | null => {
  pattern.lastIndex = reader.index;
  const match = pattern.exec(reader.message);
  if (match) reader.index = pattern.lastIndex;
  return match;
};

const token = (reader: Reader, pattern: RegExp): string | undefined => {
  take(reader, /\p{Pat_WS}*/uy);
  return take(reader, pattern)?.[0];
};

const fail = (reader: Reader, expected: string): never => {
  throw Error(`expected ${expected} at ${reader.index}`);
};

const expect = (reader: Reader, pattern: RegExp): string =>
  token(reader, pattern) ?? fail(reader, pattern.source);

/** Reads up to the end of the message, or of the branch that it is in. */
const readSequence = (reader: Reader, depth: number, isPlural?: boolean): Node[] => {
  const nodes: Node[] = [];
  // An opening tag is text until its closing turns up.
  const unclosed: { name: string; index: number }[] = [];
  if (depth > MAX_DEPTH) fail(reader, "less nesting");
  while (take(reader, depth ? /(?=[^}])/y : /(?=[^])/y)) {
    const [text, quoted, isClosing, name, isEmpty] =
      (isPlural && take(reader, POUND)) || take(reader, PIECE)!;
    if (name && !isClosing && unclosed.push({ name, index: nodes.length }) > MAX_DEPTH) unclosed.shift();
    nodes.push(
      text === "{"
        ? readArgument(reader, depth)
        : text === "#" && isPlural
          ? { name: "#", formatter: reader.formatter("number") }
          : (quoted ?? text).replace(/''/g, "'"),
    );
    const opening = unclosed.findLastIndex((tag) => (isClosing || isEmpty) && tag.name === name);
    if (opening >= 0) nodes.push({ name: name!, children: nodes.splice(unclosed.splice(opening)[0]!.index) });
  }
  return nodes;
};

/** Reads what follows an opening brace. */
const readArgument = (reader: Reader, depth: number): Placeholder => {
  const isDoubled = take(reader, /{/y);
  const node: Placeholder = { name: token(reader, NAME) ?? fail(reader, "a name") };
  const type = token(reader, /,/y) && expect(reader, /number|date|time|plural|selectordinal|select/y);
  if (/plural|select/.test(type!)) {
    expect(reader, /,/y);
    if (type !== "select") node.formatter = reader.formatter(type!);
    node.offset = token(reader, /offset:/y) ? Number(expect(reader, /\d+/y)) : 0;
    node.cases = new Map();
    for (let label; (label = token(reader, /=-?\d+/y) ?? token(reader, NAME));) {
      if (node.cases.has(label)) fail(reader, `one ${label}`);
      expect(reader, /{/y);
      node.cases.set(label, readSequence(reader, depth + 1, type !== "select"));
      expect(reader, /}/y);
    }
    if (!node.cases.has("other")) fail(reader, "other");
  } else if (type) {
    node.formatter = reader.formatter(type, token(reader, /,/y) && expect(reader, /[^{}]+/y).trim());
  }
  expect(reader, isDoubled ? /}}/y : /}/y);
  return node;
};

/** Parses an ICU message in one pass. Throws an error that says what was expected, and at which offset. */
export const parse = (message: string, formatter: Reader["formatter"]): Node[] =>
  readSequence({ message, formatter, index: 0 }, 0);
