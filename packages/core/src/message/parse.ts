import { Scanner } from "./scanner.ts";
import { type Argument, type Choice, joinTexts, type Piece } from "./tree.ts";

/** How deep plurals and selects may nest, and how many tags may be open at once. */
const MAX_DEPTH = 32;

const NAME = /[^\s\p{Pat_Syn}]+/uy;
const TYPE = /number|date|time|plural|selectordinal|select/y;
const TAG = /<(?<closes>\/?)(?<name>\w[\w.-]*)\s*(?<isEmpty>\/?)>/y;

/** An apostrophe before a syntax character quotes all up to the next single apostrophe. `#` is syntax in a plural. */
const QUOTED = /'([{}<>](?:[^']|'')*)'?/y;
const QUOTED_IN_PLURAL = /'([{}<>#](?:[^']|'')*)'?/y;

/** One character of any kind, and all that follows up to the next one that may be syntax. */
const PLAIN_TEXT = /[^][^{}<#']*/y;

/** An apostrophe before an argument or a tag. After a letter, as in `l'{name}`, it is text and opens no quote. */
const ELISION = /'(?=\{+\s*[^\s\p{Pat_Syn}]+\s*[,}]|<[^'<>]+>)/uy;

/** An opening tag whose closing has not been seen yet. Until then it is text, at `index` among the pieces. */
interface OpenTag {
  name: string;
  opening: string;
  index: number;
}

const readText = (scanner: Scanner, isPlural: boolean): string => {
  if (scanner.match(/''/y)) return "'";
  const quoted = scanner.match(isPlural ? QUOTED_IN_PLURAL : QUOTED)?.[1];
  if (quoted) return quoted.replaceAll("''", "'");

  const text = scanner.match(PLAIN_TEXT)?.[0] ?? "";
  const isElision = scanner.peek() === "'" && /\p{L}$/u.test(text.slice(-2)) && scanner.match(ELISION);
  return isElision ? `${text}'` : text;
};

/** Adds a tag to `pieces`. A closing tag gathers all that came since its opening, and any other is left as text. */
const addTag = (match: RegExpExecArray, pieces: Piece[], openTags: OpenTag[]): void => {
  const [text] = match;
  const { closes, name = "", isEmpty } = match.groups ?? {};
  if (closes) {
    const position = openTags.findLastIndex((tag) => tag.name === name);
    // Tags that were opened inside this one and never closed stay text.
    const [tag] = position < 0 ? [] : openTags.splice(position);
    if (tag) {
      const children = joinTexts(pieces.splice(tag.index).slice(1));
      pieces.push({ kind: "tag", name, opening: tag.opening, closing: text, children });
    } else {
      pieces.push(text);
    }
  } else if (isEmpty) {
    pieces.push({ kind: "tag", name, opening: text, closing: "", children: [] });
  } else {
    openTags.push({ name, opening: text, index: pieces.length });
    if (openTags.length > MAX_DEPTH) openTags.shift();
    pieces.push(text);
  }
};

/** Reads up to the end of the message, or at a depth above 0, up to the brace that ends the branch. */
const readSequence = (scanner: Scanner, depth: number, isPlural: boolean): Piece[] => {
  if (depth > MAX_DEPTH) scanner.fail("it nests too deep");
  const pieces: Piece[] = [];
  const openTags: OpenTag[] = [];
  for (let next = scanner.peek(); next !== undefined; next = scanner.peek()) {
    if (next === "}" && depth > 0) break;
    const tag = next === "<" && scanner.match(TAG);
    if (tag) addTag(tag, pieces, openTags);
    else if (next === "{") pieces.push(readPlaceholder(scanner, depth));
    else if (isPlural && scanner.match(/#/y)) pieces.push({ kind: "count" });
    else pieces.push(readText(scanner, isPlural));
  }
  return joinTexts(pieces);
};

const readLabel = (scanner: Scanner): string | undefined => scanner.token(/=-?\d+/y) ?? scanner.token(NAME);

/** Reads what follows the type in `{count, plural, offset:1 one {...} other {...}}`. */
const readChoice = (scanner: Scanner, name: string, type: Choice["type"], depth: number): Choice => {
  scanner.expect(/,/y, ",");
  const offset = scanner.token(/offset:/y) ? Number(scanner.expect(/\d+/y, "a number")) : 0;
  const branches = new Map<string, Piece[]>();
  for (let label = readLabel(scanner); label; label = readLabel(scanner)) {
    if (branches.has(label)) scanner.fail(`the case ${label} is repeated`);
    scanner.expect(/{/y, "{");
    branches.set(label, readSequence(scanner, depth + 1, type !== "select"));
    scanner.expect(/}/y, "}");
  }
  if (!branches.has("other")) scanner.fail("the case other is missing");
  return { kind: "choice", name, type, offset, branches };
};

/** Reads what is between the braces of an argument or a choice. */
const readPlaceholderBody = (scanner: Scanner, depth: number): Argument | Choice => {
  const name = scanner.expect(NAME, "a name");
  if (!scanner.token(/,/y)) return { kind: "argument", name, type: undefined, style: undefined };

  const type = scanner.expect(TYPE, "number, date, time, plural, selectordinal or select");
  if (type === "number" || type === "date" || type === "time") {
    const style = scanner.token(/,/y) && scanner.expect(/[^{}]+/y, "a style").trim();
    return { kind: "argument", name, type, style };
  }
  return readChoice(scanner, name, type as Choice["type"], depth);
};

/** Reads an argument or a choice with its braces, which may be doubled as in `{{name}}`. */
const readPlaceholder = (scanner: Scanner, depth: number): Argument | Choice => {
  const isDoubled = scanner.match(/{{?/y)?.[0] === "{{";
  const placeholder = readPlaceholderBody(scanner, depth);
  if (isDoubled) scanner.expect(/}}/y, "}}");
  else scanner.expect(/}/y, "}");
  return placeholder;
};

/**
 * Parses an ICU message in one pass. Throws an error that says what is wrong and where. Number and date styles are
 * not checked here: see `checkStyles`.
 */
export const parseMessage = (message: string): Piece[] => readSequence(new Scanner(message), 0, false);
