// Paraglide keeps a plural or select as `[{ declarations, selectors, match: { "countPlural=one": "…" } }]`.
import type { Choice, Piece } from "@verbind/core/internal";
import { mapPlaceholders } from "../../message/pieces.ts";
import { CATEGORIES, createChoice } from "../../message/plurals.ts";
import type { ReadContext, UnitText } from "../../model/units.ts";
import { namedArgument } from "../../syntax/style.ts";
import { child, textsIn, type TreeNode } from "./node.ts";

/** One text, with the label that each selector must have for it. `*` is any label. */
interface MatchVariant {
  labels: Map<string, string>;
  text: string;
}

/** A declaration such as `local countPlural = count: plural`. */
interface LocalValue {
  input: string;
  format: string;
}

/** The most selectors that are read. Each one multiplies the size of the message. */
const MAX_SELECTORS = 4;

const localsIn = (node: TreeNode): Map<string, LocalValue> => {
  const locals = new Map<string, LocalValue>();
  for (const declaration of textsIn(child(node, "declarations"))) {
    const [, name, input = "", format = ""] =
      /^local\s+(\w+)\s*=\s*(\w+)\s*(?::\s*(.*))?$/.exec(declaration) ?? [];
    if (name) locals.set(name, { input, format });
  }
  return locals;
};

const labelsIn = (condition: string): Map<string, string> =>
  new Map(
    condition.split(",").map((pair) => {
      const [name = "", label = ""] = pair.split("=");
      return [name.trim(), label.trim()];
    }),
  );

const choiceTypeOf = (format = ""): Choice["type"] => {
  if (!format.startsWith("plural")) return "select";
  return format.includes("ordinal") ? "selectordinal" : "plural";
};

const icuLabelOf = (label: string, type: Choice["type"]): string => {
  if (label === "*") return "other";
  return type === "select" || CATEGORIES.includes(label) ? label : `=${label}`;
};

/** A variant's text, in which a local value is replaced by the input that it is made from. */
const readPattern = (text: string, locals: Map<string, LocalValue>, context: ReadContext): Piece[] =>
  mapPlaceholders(context.read(text), (piece) => {
    const local = locals.get(piece.name);
    if (!local) return piece;
    if (local.format)
      context.report("not-carried-over", `the format "${local.format}" of {${local.input}} is not applied`);
    return { ...piece, name: local.input };
  });

/** One choice for each selector, nested in their order. The first variant that matches wins. */
const readChoices = (
  [selector, ...inner]: string[],
  variants: MatchVariant[],
  locals: Map<string, LocalValue>,
  context: ReadContext,
): Piece[] => {
  if (selector === undefined) return readPattern(variants[0]?.text ?? "", locals, context);
  const local = locals.get(selector);
  const type = choiceTypeOf(local?.format);
  const labelOf = ({ labels }: MatchVariant): string => labels.get(selector) ?? "*";
  const given = new Set(variants.map(labelOf));
  // ICU has only `other` for both.
  const labels = [...given].filter((label) => label !== "*" || !given.has("other"));
  const branches = labels.map((label): [string, Piece[]] => {
    const matching = variants.filter((variant) => labelOf(variant) === label || labelOf(variant) === "*");
    return [icuLabelOf(label, type), readChoices(inner, matching, locals, context)];
  });
  return [createChoice(branches, namedArgument(local?.input ?? selector, context).name, type)];
};

/** The message that a value stands for, if the value is Paraglide's variants. */
export const variantsIn = (value: TreeNode): UnitText | undefined => {
  const node = value.kind === "list" && value.members.length === 1 ? value.members[0]!.value : value;
  if (node.kind !== "map" || node.members.length > 3) return undefined;
  if (!node.members.every(({ name }) => /^(declarations|selectors|match)$/.test(name))) return undefined;
  const cases = child(node, "match")?.members ?? [];
  if (!cases.length || !cases.every(({ name, value: { kind } }) => name.includes("=") && kind === "text"))
    return undefined;

  const variants = cases.map(({ name, value: { text = "" } }) => ({ labels: labelsIn(name), text }));
  const selectors = [...new Set(variants.flatMap(({ labels }) => [...labels.keys()]))];
  return (context) => {
    if (selectors.length > MAX_SELECTORS)
      context.report("not-carried-over", `only the first ${MAX_SELECTORS} of its selectors are applied`);
    return readChoices(selectors.slice(0, MAX_SELECTORS), variants, localsIn(node), context);
  };
};
