import { memoize } from "../util/cache.ts";
import { isString } from "../util/helpers.ts";
import { type Argument, type Choice, joinTexts, openingOf, type Piece, type Tag } from "./tree.ts";

interface QuotingContext {
  /** In a plural's branch, `#` is syntax. */
  isPlural: boolean;
  /** What looks like a tag in a text is left unquoted, and so becomes one. */
  hasLiveTags: boolean;
}

/** Matches a run of what ICU would take for syntax, with the apostrophes in it, or else a run of apostrophes. */
const syntaxPattern = /* @__PURE__ */ memoize((isPlural: boolean, hasLiveTags: boolean): RegExp => {
  const special = isPlural ? "{}#" : "{}";
  if (hasLiveTags) return RegExp(`([${special}][${special}']*)|'+`, "g");
  const tagStart = "<(?=/?\\w[\\w.-]*(?:\\s+[\\w:@.-]+)*(?:\\s*/?>|\\s*=))";
  return RegExp(`((?:[${special}]|${tagStart})[${special}<']*)|'+`, "g");
});

/** Quotes no more than it must, so that `it's` and `a < b` stay as they are. */
const printText = (text: string, { isPlural, hasLiveTags }: QuotingContext): string => {
  if (!/['{}<#]/.test(text)) return text;
  return text.replace(syntaxPattern(isPlural, hasLiveTags), (run, syntax: string | undefined, at: number) => {
    const doubled = run.replaceAll("'", "''");
    if (syntax) return `'${doubled}'`;
    const isHarmless = run === "'" && /[^{}<>#]/.test(text[at + 1] ?? "");
    return isHarmless ? run : doubled;
  });
};

const printArgument = ({ name, type, style }: Argument): string => {
  const typePart = type ? `, ${type}` : "";
  const stylePart = style ? `, ${style}` : "";
  return `{${name}${typePart}${stylePart}}`;
};

const printChoice = ({ name, type, offset, branches }: Choice, { hasLiveTags }: QuotingContext): string => {
  const context = { isPlural: type !== "select", hasLiveTags };
  const printed = [...branches].map(([label, branch]) => `${label} {${printSequence(branch, context)}}`);
  const offsetPart = offset ? `offset:${offset} ` : "";
  return `{${name}, ${type}, ${offsetPart}${printed.join(" ")}}`;
};

const printTag = (tag: Tag, context: QuotingContext): string => {
  const opening = printSequence(openingOf(tag), { ...context, hasLiveTags: true });
  return opening + printSequence(tag.children, context) + tag.closing;
};

const printPiece = (piece: Piece, context: QuotingContext): string => {
  if (isString(piece)) return printText(piece, context);
  if (piece.kind === "count") return "#";
  if (piece.kind === "tag") return printTag(piece, context);
  return piece.kind === "argument" ? printArgument(piece) : printChoice(piece, context);
};

const printSequence = (pieces: Piece[], context: QuotingContext): string =>
  joinTexts(pieces)
    .map((piece) => printPiece(piece, context))
    .join("");

/** The ICU message for these pieces. With `hasLiveTags`, what looks like a tag in a text becomes one. */
export const printMessage = (pieces: Piece[], hasLiveTags = false): string =>
  printSequence(pieces, { isPlural: false, hasLiveTags });
