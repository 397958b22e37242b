import { SequenceBuilder, type ValueParser } from "./parse-tag.ts";
import { Scanner } from "./scanner.ts";
import type { Argument, Choice, Piece } from "./tree.ts";

/** How deep plurals and selects may nest. */
const MAX_DEPTH = 32;

/** A name, or a path of names such as `user.name`. */
const NAME = /[^\s\p{Pat_Syn}]+(?:\.[^\s\p{Pat_Syn}]+)*/uy;
const TYPE = /number|date|time|list|auto|plural|selectordinal|select/y;
const PLURAL_LABEL = /=-?\d+(?:\.\d+)?|[^\s\p{Pat_Syn}]+/uy;
/** A select's cases are the app's own values, so they may have punctuation, as `on-hold` has. */
const SELECT_LABEL = /[^\s\p{Pat_WS}{},'<>]+/uy;

/** An apostrophe before a syntax character quotes all up to the next single apostrophe. `#` is syntax in a plural. */
const QUOTED = /'([{}<>](?:[^']|'')*)'?/y;
const QUOTED_IN_PLURAL = /'([{}<>#](?:[^']|'')*)'?/y;

/** One character of any kind, and all that follows up to the next one that may be syntax. */
const PLAIN_TEXT = /[^][^{}<#']*/y;

/** An apostrophe before an argument or a tag. After a letter, as in `l'{name}`, it is text and opens no quote. */
const ELISION = /'(?=\{+\s*[^\s\p{Pat_Syn}]+(?:\.[^\s\p{Pat_Syn}]+)*\s*[,}]|<[^'<>]+>|<\w+\s[^'<>]+=')/uy;

/** Any syntax but a bare argument such as `{name}`. */
const NEEDS_SCANNER = /[<']|{(?!\w+})/;

/** A whole branch that has no such syntax. */
const SIMPLE_BRANCH = /[^{}<']*(?:{\w+}[^{}<']*)*(?=})/y;

/**
 * Reads a message or a branch that has only text, bare arguments and a plural's `#`, as most have. Splitting puts an
 * argument's name at each odd index, or nothing for a `#`.
 */
const splitAtArguments = (text: string, isPlural: boolean): Piece[] =>
  text
    .split(isPlural ? /{(\w+)}|#/ : /{(\w+)}/)
    .map((name, index): Piece => {
      if (index % 2 === 0) return name;
      return name ? { kind: "argument", name, type: undefined, style: undefined } : { kind: "count" };
    })
    .filter(Boolean);

const readText = (scanner: Scanner, isPlural: boolean): string => {
  if (scanner.peek() === "'") {
    if (scanner.match(/''/y)) return "'";
    const quoted = scanner.match(isPlural ? QUOTED_IN_PLURAL : QUOTED)?.[1];
    if (quoted) return quoted.replaceAll("''", "'");
  }
  const text = scanner.match(PLAIN_TEXT)?.[0] ?? "";
  const isElision = scanner.peek() === "'" && /\p{L}$/u.test(text.slice(-2)) && scanner.match(ELISION);
  return isElision ? `${text}'` : text;
};

/** The pieces of an attribute's value, or nothing if it is not a valid message or reaches beyond its branch. */
const parseAttributeValue = (value: string, depth: number, isPlural: boolean): Piece[] | undefined => {
  const scanner = new Scanner(value);
  try {
    const pieces = readSequence(scanner, depth, isPlural);
    return scanner.peek() === undefined ? pieces : undefined;
  } catch {
    return undefined;
  }
};

/** Reads up to the end of the message, or at a depth above 0, up to the brace that ends the branch. */
const readSequence = (scanner: Scanner, depth: number, isPlural: boolean): Piece[] => {
  if (depth > MAX_DEPTH) scanner.fail("it nests too deep");
  const simple = depth > 0 && scanner.match(SIMPLE_BRANCH);
  if (simple) return splitAtArguments(simple[0], isPlural);

  const sequence = new SequenceBuilder();
  const parseValue: ValueParser = (value) => parseAttributeValue(value, depth, isPlural);
  for (let next = scanner.peek(); next !== undefined; next = scanner.peek()) {
    if (next === "}" && depth > 0) break;
    if (next === "<" && sequence.readTag(scanner, parseValue)) continue;
    if (next === "{") sequence.add(readPlaceholder(scanner, depth));
    else if (isPlural && scanner.match(/#/y)) sequence.add({ kind: "count" });
    else sequence.add(readText(scanner, isPlural));
  }
  return sequence.pieces;
};

/** Reads what follows the type in `{count, plural, offset:1 one {...} other {...}}`. */
const readChoice = (scanner: Scanner, name: string, type: Choice["type"], depth: number): Choice => {
  scanner.expect(/,/y);
  const offset = scanner.token(/offset:/y) ? Number(scanner.expect(/\d+/y, "a number")) : 0;
  const branches = new Map<string, Piece[]>();
  const labels = type === "select" ? SELECT_LABEL : PLURAL_LABEL;
  for (let label = scanner.token(labels); label; label = scanner.token(labels)) {
    if (branches.has(label)) scanner.fail(`the case ${label} is repeated`);
    scanner.expect(/{/y);
    branches.set(label, readSequence(scanner, depth + 1, type !== "select"));
    scanner.expect(/}/y);
  }
  if (!branches.has("other")) scanner.fail("the case other is missing");
  return { kind: "choice", name, type, offset, branches };
};

/** Reads what is between the braces of an argument or a choice. */
const readPlaceholderBody = (scanner: Scanner, depth: number): Argument | Choice => {
  const name = scanner.expect(NAME, "a name");
  if (!scanner.token(/,/y)) return { kind: "argument", name, type: undefined, style: undefined };

  const type = scanner.expect(TYPE, "number, date, time, list, auto, plural, selectordinal or select");
  if (type === "plural" || type === "selectordinal" || type === "select")
    return readChoice(scanner, name, type, depth);
  const style = scanner.token(/,/y) && scanner.expect(/[^{}]+/y, "a style").trim();
  return { kind: "argument", name, type: type as Argument["type"], style };
};

/** Reads an argument or a choice with its braces, which may be doubled as in `{{name}}`. */
const readPlaceholder = (scanner: Scanner, depth: number): Argument | Choice => {
  const isDoubled = scanner.match(/{{?/y)?.[0] === "{{";
  const placeholder = readPlaceholderBody(scanner, depth);
  scanner.expect(isDoubled ? /}}/y : /}/y);
  return placeholder;
};

/**
 * Parses an ICU message in one pass. Throws an error that says what is wrong and where. Number and date styles are
 * not checked here: see `parseValidMessage`.
 */
export const parseMessage = (message: string): Piece[] =>
  NEEDS_SCANNER.test(message)
    ? readSequence(new Scanner(message), 0, false)
    : splitAtArguments(message, false);
