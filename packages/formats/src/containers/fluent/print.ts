// Turns pieces into a Fluent pattern.
import { type Argument, type Choice, own, type Piece, printMessage } from "@verbind/core/internal";
import { argument, flatName, tagsAsText } from "../../message/pieces.ts";
import { CannotWrite } from "../../model/container.ts";
import type { Entry } from "../../model/types.ts";
import { unicodeEscape } from "../../text/escapes.ts";
import { defaultVariant, selectorOf, variableOf } from "./spelling.ts";

/** How the lines of a pattern are indented. */
export interface PatternLayout {
  /** For the lines of text after the first. */
  text: string;
  /** For a variant, up to its bracket. */
  variant: string;
  /** For the brace that ends a select. */
  closing: string;
  /** The labels of the variants that are replaced, in their order. */
  order: string[];
}

interface PatternContext {
  spelling: Entry["spelling"];
  layout: PatternLayout;
  /** The names of the plurals around the pieces, the innermost last. */
  counts: string[];
}

/** Matches the name of a message, an attribute, a variable or a variant. */
export const IDENTIFIER = /^[a-zA-Z][\w-]*$/;

const NUMBER = /^-?\d+(\.\d+)?$/;

const STEP = "    ";

/** The layout of Fluent's own serializer, for text with this indentation. */
export const usualLayout = (indent: string): PatternLayout => ({
  text: indent,
  variant: indent + STEP,
  closing: indent,
  order: [],
});

const literal = (text: string): string => `{ "${text.replace(/[\n\r]/g, unicodeEscape)}" }`;

/** Braces are syntax everywhere, and `[`, `*` and `.` at the start of a line. Space is dropped there and at the end. */
const printText = (text: string, isFirst: boolean, isLast: boolean, { layout }: PatternContext): string => {
  const special = ["[{}\\r]", "(?<=\\n)(?: +|[[*.])"];
  if (isFirst) special.unshift("^[ \\n]+", "^[[*.]");
  if (isLast) special.unshift("(?<![ \\n])[ \\n]+$");
  return text.replace(RegExp(special.join("|"), "g"), literal).replace(/\n(?!\n)/g, `\n${layout.text}`);
};

const spelled = (value: Argument, { spelling }: PatternContext): string | undefined =>
  own(spelling, printMessage([value]));

const printVariable = (name: string, context: PatternContext): string => {
  const variable = spelled(variableOf(name), context) ?? flatName(name);
  if (!IDENTIFIER.test(variable))
    throw new CannotWrite(`Fluent's names begin with a letter from a to z, and {${name}} does not fit`);
  return `$${variable}`;
};

const numberOptions = (style: string): string[] => {
  const [, fraction, optional = ""] = /(?:::| )\.(0*)(#*)(?: |$)/.exec(style) ?? [];
  const whole = /(?:::| )(0+)(?: |$)/.exec(style)?.[1];
  const options: string[] = [];
  if (whole) options.push(`minimumIntegerDigits: ${whole.length}`);
  if (fraction) options.push(`minimumFractionDigits: ${fraction.length}`);
  if (fraction !== undefined) options.push(`maximumFractionDigits: ${fraction.length + optional.length}`);
  else if (/integer(?!-)/.test(style)) options.push("maximumFractionDigits: 0");
  if (style.includes("group-off")) options.push('useGrouping: "false"');
  return options;
};

const printExpression = ({ name, type, style = "" }: Argument, context: PatternContext): string => {
  const variable = printVariable(name, context);
  if (type === "number") return `NUMBER(${[variable, ...numberOptions(style)].join(", ")})`;
  if (type !== "date" && type !== "time") return variable;
  const width = /^(short|medium|long|full)$/.test(style) ? style : undefined;
  if (type === "time") return `DATETIME(${variable}, timeStyle: "${width ?? "medium"}")`;
  return width ? `DATETIME(${variable}, dateStyle: "${width}")` : `DATETIME(${variable})`;
};

const printArgument = (value: Argument, context: PatternContext): string => {
  const { name, type, style } = value;
  // Within its own plural, a bare variable is known to be a number.
  const isCount = type === "number" && !style && context.counts.includes(name);
  const bare = argument(name, "auto");
  const known = (isCount || !type ? spelled(bare, context) : undefined) ?? spelled(value, context);
  return known ?? `{ ${printExpression(isCount ? bare : value, context)} }`;
};

/** The variants of a choice and the label of its default. Reading has repeated the default as `other`. */
const variantsOf = (choice: Choice, context: PatternContext): { labels: string[]; fallback: string } => {
  const { name, branches } = choice;
  const { order } = context.layout;
  const known = spelled(defaultVariant(name), context) ?? "other";
  const starred = choice.type === "select" ? known.replace("=", "") : known;
  const textOf = (label: string): string | undefined =>
    branches.has(label) ? printMessage(branches.get(label)!) : undefined;
  const fallback = textOf(starred) === textOf("other") ? starred : "other";
  // Fluent takes the first variant that matches, so exact numbers stay before the categories.
  const rank = (label: string): number => {
    if (label.startsWith("=")) return -1;
    if (order.includes(label)) return order.indexOf(label);
    return order.includes("other") ? order.indexOf("other") - 0.5 : order.length;
  };
  const isNeeded = (label: string): boolean =>
    label !== "other" || fallback === "other" || order.includes(label);
  return { labels: [...branches.keys()].filter(isNeeded).sort((a, b) => rank(a) - rank(b)), fallback };
};

const printChoice = (choice: Choice, context: PatternContext): string => {
  const { name, type, offset, branches } = choice;
  const { layout, counts } = context;
  if (offset) throw new CannotWrite("Fluent's plurals have no offset");
  const variable = printVariable(name, context);
  const usual = type === "selectordinal" ? `NUMBER(${variable}, type: "ordinal")` : variable;
  const inner = {
    ...context,
    layout: usualLayout(layout.variant + STEP),
    counts: type === "select" ? counts : [...counts, name],
  };
  const { labels, fallback } = variantsOf(choice, context);
  const variants = labels.map((label) => {
    const key = label.replace(/^=/, "");
    if (!IDENTIFIER.test(key) && !NUMBER.test(key))
      throw new CannotWrite(`Fluent allows no variant "${label}"`);
    const indent = label === fallback ? `${layout.variant.slice(1)}*` : layout.variant;
    return `\n${indent}[${key}]${printValue(branches.get(label)!, inner, false)}`;
  });
  return `{ ${spelled(selectorOf(choice), context) ?? usual} ->${variants.join("")}\n${layout.closing}}`;
};

const printPiece = (piece: Exclude<Piece, string>, context: PatternContext): string => {
  if (piece.kind === "choice") return printChoice(piece, context);
  if (piece.kind === "argument") return printArgument(piece, context);
  return printArgument(argument(context.counts.at(-1)!, "number"), context);
};

/** A pattern with the space before it. By default it begins on a line of its own if it has several. */
const printValue = (pieces: Piece[], context: PatternContext, isBlock: boolean | undefined): string => {
  const printed = pieces.map((piece, index) =>
    typeof piece === "string"
      ? printText(piece, index === 0, index === pieces.length - 1, context)
      : printPiece(piece, context),
  );
  const pattern = printed.join("") || literal("");
  return ((isBlock ?? pattern.includes("\n")) ? `\n${context.layout.text}` : " ") + pattern;
};

/** What follows the `=` of a message or an attribute. Throws `CannotWrite` for what Fluent does not have. */
export const printPattern = (
  pieces: Piece[],
  spelling: Entry["spelling"],
  layout: PatternLayout,
  isBlock?: boolean,
): string =>
  printValue(
    tagsAsText(pieces, () => true),
    { spelling, layout, counts: [] },
    isBlock,
  );
