// Turns a Fluent pattern into pieces, and records how the file spells them.
import {
  type Expression,
  type InlineExpression,
  type Literal,
  type Placeable,
  type Pattern,
  type SelectExpression,
  type SyntaxNode,
} from "@fluent/syntax";
import type { Argument, Piece } from "@verbind/core/internal";
import { argument, fillValues, isArgument, mapPlaceholders } from "../../message/pieces.ts";
import { CATEGORIES, createChoice } from "../../message/plurals.ts";
import type { ReadContext } from "../../model/units.ts";
import { numberSkeleton } from "../../syntax/skeletons.ts";
import { namedArgument } from "../../syntax/style.ts";
import { defaultVariant, selectorOf, variableOf } from "./spelling.ts";

/** What a pattern is read with. `text` is the whole file. */
interface FluentContext extends ReadContext {
  text: string;
}

type FluentOptions = Map<string, string | number>;

const optionsOf = (call: {
  arguments: { named: { name: { name: string }; value: Literal }[] } | null;
}): FluentOptions =>
  new Map(call.arguments?.named.map(({ name, value }) => [name.name, value.parse().value]));

const NUMBER_OPTIONS = /^(m(in|ax)imumFractionDigits|minimumIntegerDigits|useGrouping|type)$/;

const readVariable = (
  name: string,
  context: FluentContext,
  type: Argument["type"],
  style?: string,
): Argument => {
  const value = namedArgument(name, context, type, style);
  if (value.name !== name) context.spelled(variableOf(value.name), name);
  return value;
};

const readFunction = (
  name: string,
  variable: string,
  options: FluentOptions,
  context: FluentContext,
): Piece => {
  const lost = [...options.keys()].filter(
    (option) => !(name === "NUMBER" ? NUMBER_OPTIONS : /^(date|time)Style$/).test(option),
  );
  if (lost.length) context.report("not-carried-over", `${name}() is applied without ${lost.join(", ")}`);
  if (name === "DATETIME") {
    const type = options.has("timeStyle") && !options.has("dateStyle") ? "time" : "date";
    return readVariable(variable, context, type, options.get(`${type}Style`) as string | undefined);
  }
  const fraction = Number(options.get("minimumFractionDigits") ?? 0);
  const optional = Math.max(Number(options.get("maximumFractionDigits") ?? 3) - fraction, 0);
  const style = numberSkeleton({
    fraction,
    optional,
    whole: Number(options.get("minimumIntegerDigits") ?? 0),
    isGrouped: options.get("useGrouping") !== "false",
  });
  return readVariable(variable, context, "number", style === "::.###" ? undefined : style);
};

const readInline = (expression: InlineExpression, context: FluentContext): Piece[] => {
  switch (expression.type) {
    case "StringLiteral":
      return [expression.parse().value];
    case "NumberLiteral":
      return [expression.value];
    case "VariableReference":
      return [readVariable(expression.id.name, context, "auto")];
    case "Placeable":
      return readExpression(expression.expression, context);
    case "FunctionReference": {
      const [name, [first]] = [expression.id.name, expression.arguments.positional];
      if (/^(NUMBER|DATETIME)$/.test(name) && first?.type === "VariableReference")
        return [readFunction(name, first.id.name, optionsOf(expression), context)];
      context.report("not-carried-over", `the function ${name}() is not applied`);
      return first ? readInline(first, context) : [];
    }
    default: {
      const isTerm = expression.type === "TermReference";
      const key = `${isTerm ? "-" : ""}${expression.id.name}${expression.attribute ? `.${expression.attribute.name}` : ""}`;
      const pieces = context.refer(key, "*") ?? [`{${key}}`];
      // A term sees only the values that it is given, and takes its default for the others.
      return isTerm
        ? mapPlaceholders(fillValues(pieces, optionsOf(expression), context.locale), (piece) =>
            piece.kind === "choice" ? piece.branches.get("other")! : `{$${piece.name}}`,
          )
        : pieces;
    }
  }
};

/** A node as the file has it. */
export const spellingOf = ({ span }: SyntaxNode, { text }: { text: string }): string =>
  text.slice(span!.start, span!.end);

const readSelect = ({ selector, variants }: SelectExpression, context: FluentContext): Piece[] => {
  const branches = new Map(
    variants.map(({ key, value }) => [
      key.type === "NumberLiteral" ? `=${Number(key.value)}` : key.name,
      readPattern(value, context),
    ]),
  );
  const fallback = [...branches.values()][variants.findIndex((variant) => variant.default)] ?? [];
  const isTermAttribute = selector.type === "TermReference";
  // A term's attribute, such as its gender, is known now. One that a term lacks means the default.
  const chooser = readInline(
    selector,
    isTermAttribute ? { ...context, refer: (key) => context.refer(key, "*", true) } : context,
  );
  const [value] = chooser;
  if (!isArgument(value))
    return branches.get(chooser.join("")) ?? branches.get(`=${chooser.join("")}`) ?? fallback;

  const labels = [...branches.keys()];
  context.spelled(
    defaultVariant(value.name),
    labels[variants.findIndex((variant) => variant.default)] ?? "other",
  );
  const isShown = (pieces: Piece[]): boolean =>
    pieces.some((piece) => isArgument(piece) && piece.name === value.name);
  const isNumber =
    labels.every((label) => label.startsWith("=") || CATEGORIES.includes(label)) &&
    (labels.join() !== "other" || value.type !== "auto" || isShown(fallback));
  if (!isNumber)
    return [
      createChoice(
        new Map([
          ...labels.map((label): [string, Piece[]] => [label.replace("=", ""), branches.get(label)!]),
          ["other", fallback],
        ]),
        value.name,
        "select",
      ),
    ];

  const isOrdinal = selector.type === "FunctionReference" && optionsOf(selector).get("type") === "ordinal";
  const choice = createChoice(
    new Map([["other", fallback], ...branches]),
    value.name,
    isOrdinal ? "selectordinal" : "plural",
  );
  context.spelled(selectorOf(choice), spellingOf(selector, context));
  // Fluent writes a number in the locale's way.
  return mapPlaceholders([choice], (piece) =>
    isArgument(piece) && piece.name === value.name && piece.type === "auto"
      ? argument(piece.name, "number")
      : piece,
  );
};

const readExpression = (expression: Expression, context: FluentContext): Piece[] =>
  expression.type === "SelectExpression" ? readSelect(expression, context) : readInline(expression, context);

/** Whether an expression shows one of the caller's values, or chooses by it. */
export const usesVariable = (expression: Expression): boolean => {
  if (expression.type === "SelectExpression") return usesVariable(expression.selector);
  if (expression.type === "Placeable") return usesVariable(expression.expression);
  const subject = expression.type === "FunctionReference" ? expression.arguments.positional[0] : undefined;
  return subject ? usesVariable(subject) : expression.type === "VariableReference";
};

/** What is known without the caller's values is a reference, which a writer puts back as a whole. */
const readPlaceable = (placeable: Placeable, context: FluentContext): Piece[] => {
  const { expression } = placeable;
  if (expression.type.endsWith("Literal")) return readExpression(expression, context);
  const spelling = spellingOf(placeable, context);
  if (!usesVariable(expression)) {
    const quiet: FluentContext = { ...context, referred: (pieces) => pieces };
    return context.referred(readExpression(expression, quiet), spelling);
  }
  const pieces = readExpression(expression, context);
  const [first] = pieces;
  return isArgument(first) ? [context.spelled(first, spelling)] : pieces;
};

/** The pieces of a message's value or of an attribute. */
export const readPattern = ({ elements }: Pattern, context: FluentContext): Piece[] =>
  elements.flatMap((element) =>
    element.type === "TextElement" ? element.value : readPlaceable(element, context),
  );
