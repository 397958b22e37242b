import type { Formatter } from "./formatter.ts";

/** An argument, the `#` of a plural, or a tag. */
export interface Placeholder {
  identifier: string;
  /** Writes a number, date or time, or names the plural category of a count. */
  formatter?: Formatter;
  /** The branches of a plural or select. */
  cases?: Map<string, Node[]>;
  offset?: number;
  /** A tag's content, between its opening and closing as they were typed. `<br/>` has only the opening. */
  content?: Node[];
}

export type Node = string | Placeholder;

type CreateFormatter = (type: string, style?: string) => Formatter;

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

/** Parses an ICU message in one pass. Throws an error that says what was expected, and at which offset. */
export const parse = (message: string, formatter: CreateFormatter): Node[] => {
  let index = 0;

  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = index;
    const match = pattern.exec(message);
    if (match) index = pattern.lastIndex;
    return match;
  };

  const token = (pattern: RegExp): string | undefined => {
    take(/\p{Pat_WS}*/uy);
    return take(pattern)?.[0];
  };

  const fail = (cause: string): never => {
    throw Error(`${cause} after "${message.slice(Math.max(index - 24, 0), index)}"`);
  };

  const expect = (pattern: RegExp, what = pattern.source): string =>
    token(pattern) ?? fail(`expected ${what}`);

  /** Reads up to the end of the message, or of the branch that it is in. */
  const readSequence = (depth: number, isPlural?: boolean): Node[] => {
    const nodes: Node[] = [];
    // An opening tag is text until its closing turns up.
    const unclosed: { identifier: string; index: number }[] = [];
    if (depth > MAX_DEPTH) fail("it nests too deep");
    while (message[index] && message[index] !== (depth && "}")) {
      const [text, quoted, isClosing, name, isEmpty] = (isPlural && take(POUND)) || take(PIECE)!;
      if (name && !isClosing && unclosed.push({ identifier: name, index: nodes.length }) > MAX_DEPTH)
        unclosed.shift();
      nodes.push(
        text === "{"
          ? readArgument(depth)
          : text === "#" && isPlural
            ? { identifier: "#", formatter: formatter("number") }
            : (quoted ?? text).replace(/''/g, "'"),
      );
      const opening = unclosed.findLastIndex((tag) => (isClosing || isEmpty) && tag.identifier === name);
      if (opening >= 0) {
        nodes.push({ identifier: name!, content: nodes.splice(unclosed.splice(opening)[0]!.index) });
      }
    }
    return nodes;
  };

  /** Reads what follows an opening brace. */
  const readArgument = (depth: number): Placeholder => {
    const isDoubled = take(/{/y);
    const node: Placeholder = { identifier: token(NAME) ?? fail("expected a name") };
    const type =
      token(/,/y) &&
      expect(
        /number|date|time|plural|selectordinal|select/y,
        "number, date, time, plural, selectordinal or select",
      );
    if (/plural|select/.test(type!)) {
      expect(/,/y);
      if (type !== "select") node.formatter = formatter(type!);
      node.offset = token(/offset:/y) ? +expect(/\d+/y, "a number") : 0;
      node.cases = new Map();
      for (let label; (label = token(/=-?\d+/y) ?? token(NAME));) {
        if (node.cases.has(label)) fail(`the case ${label} is repeated`);
        expect(/{/y);
        node.cases.set(label, readSequence(depth + 1, type !== "select"));
        expect(/}/y);
      }
      if (!node.cases.has("other")) fail("the case other is missing");
    } else if (type) {
      node.formatter = formatter(type, token(/,/y) && expect(/[^{}]+/y, "a style").trim());
    }
    expect(isDoubled ? /}}/y : /}/y);
    return node;
  };

  return readSequence(0);
};
