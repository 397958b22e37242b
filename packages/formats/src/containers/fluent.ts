import {
  type Expression,
  type InlineExpression,
  type Literal,
  parse,
  type Pattern,
  type SelectExpression,
} from "@fluent/syntax";
import type { Piece } from "@verbind/core/internal";
import { argument, fillValues, isArgument, mapPlaceholders } from "../message/pieces.ts";
import { CATEGORIES, createChoice } from "../message/plurals.ts";
import type { Container } from "../model/container.ts";
import { MAX_DEPTH, tooDeep } from "../model/limits.ts";
import type { ReadContext, TextUnit } from "../model/units.ts";
import { numberSkeleton } from "../syntax/skeletons.ts";
import { namedArgument } from "../syntax/style.ts";

type FluentOptions = Map<string, string | number>;

const optionsOf = (call: {
  arguments: { named: { name: { name: string }; value: Literal }[] } | null;
}): FluentOptions =>
  new Map(call.arguments?.named.map(({ name, value }) => [name.name, value.parse().value]));

const NUMBER_OPTIONS = /^(m(in|ax)imumFractionDigits|minimumIntegerDigits|useGrouping|type)$/;

const readFunction = (
  name: string,
  variable: string,
  options: FluentOptions,
  context: ReadContext,
): Piece => {
  const lost = [...options.keys()].filter(
    (option) => !(name === "NUMBER" ? NUMBER_OPTIONS : /^(date|time)Style$/).test(option),
  );
  if (lost.length) context.report("not-carried-over", `${name}() is applied without ${lost.join(", ")}`);
  if (name === "DATETIME") {
    const type = options.has("timeStyle") && !options.has("dateStyle") ? "time" : "date";
    return namedArgument(variable, context, type, options.get(`${type}Style`) as string | undefined);
  }
  const fraction = Number(options.get("minimumFractionDigits") ?? 0);
  const optional = Math.max(Number(options.get("maximumFractionDigits") ?? 3) - fraction, 0);
  const style = numberSkeleton({
    fraction,
    optional,
    whole: Number(options.get("minimumIntegerDigits") ?? 0),
    isGrouped: options.get("useGrouping") !== "false",
  });
  return namedArgument(variable, context, "number", style === "::.###" ? undefined : style);
};

const readInline = (expression: InlineExpression, context: ReadContext): Piece[] => {
  switch (expression.type) {
    case "StringLiteral":
      return [expression.parse().value];
    case "NumberLiteral":
      return [expression.value];
    case "VariableReference":
      return [namedArgument(expression.id.name, context)];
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

const readSelect = ({ selector, variants }: SelectExpression, context: ReadContext): Piece[] => {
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
  const isShown = (pieces: Piece[]): boolean =>
    pieces.some((piece) => isArgument(piece) && piece.name === value.name);
  const isNumber =
    labels.every((label) => label.startsWith("=") || CATEGORIES.includes(label)) &&
    (labels.join() !== "other" || !!value.type || isShown(fallback));
  if (!isNumber)
    return [
      createChoice(
        new Map([
          ...labels.map((label): [string, Piece[]] => [
            label.replace("=", "").replaceAll("-", "_"),
            branches.get(label)!,
          ]),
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
  // Fluent writes a number in the locale's way.
  return mapPlaceholders([choice], (piece) =>
    isArgument(piece) && piece.name === value.name && !piece.type ? argument(piece.name, "number") : piece,
  );
};

const readExpression = (expression: Expression, context: ReadContext): Piece[] =>
  expression.type === "SelectExpression" ? readSelect(expression, context) : readInline(expression, context);

const readPattern = ({ elements }: Pattern, context: ReadContext): Piece[] =>
  elements.flatMap((element) =>
    element.type === "TextElement" ? element.value : readExpression(element.expression, context),
  );

/** Fluent's `.ftl`. */
export const fluent: Container = {
  extensions: [".ftl"],
  read(input) {
    const source = input.decode();
    const deep = RegExp(`(?:{\\s*){${MAX_DEPTH + 1}}`).exec(source.text);
    if (deep) throw tooDeep(source.lineAt(deep.index));
    const units = parse(source.text, { withSpans: true }).body.flatMap((entry): TextUnit[] => {
      if (entry.type === "Junk") {
        const [fault] = entry.annotations;
        input.report(
          "invalid-message",
          source.lineAt(fault?.span?.start ?? entry.span!.start),
          `it is not valid Fluent: ${fault?.message}`,
          /^-?[\w-]+/.exec(entry.content)?.[0],
        );
      }
      if (entry.type !== "Message" && entry.type !== "Term") return [];
      const isHidden = entry.type === "Term";
      const key = (isHidden ? "-" : "") + entry.id.name;
      const notes = entry.comment ? [entry.comment.content] : undefined;
      const parts = [
        { id: entry.id, value: entry.value, suffix: "" },
        ...entry.attributes.map(({ id, value }) => ({ id, value, suffix: `.${id.name}` })),
      ];
      return parts.flatMap(({ id, value, suffix }) =>
        value
          ? {
              key: key + suffix,
              notes,
              isHidden,
              line: source.lineAt(id.span!.start),
              text: (context: ReadContext) => readPattern(value, context),
            }
          : [],
      );
    });
    return { tables: [{ units }], syntax: "icu-plain" };
  },
};
