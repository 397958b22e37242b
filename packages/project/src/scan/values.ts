// Which values a usage passes to its message, as far as the code spells them out.
import { nameOf } from "./nodes.ts";
import { type StaticValue, valueOf } from "./scope.ts";

/** How many spreads are followed. An object may spread itself. */
const MAX_DEPTH = 5;

/** The names that an object of values certainly has. The items of an array are named by their positions. */
export const valueNamesOf = (values: StaticValue | undefined, depth = 0): string[] => {
  if (values?.kind !== "node" || depth > MAX_DEPTH) return [];
  const { node, scope } = values;
  if (node.type === "ArrayExpression") return node.elements.map((_, index) => `${index}`);
  if (node.type !== "ObjectExpression") return [];
  return node.properties.flatMap((property) =>
    property.type === "SpreadElement"
      ? valueNamesOf(valueOf(property.argument, scope), depth + 1)
      : (nameOf(property) ?? []),
  );
};

/** The names in the JSON of `data-t-values`. */
export const valueNamesInJson = (json: string | undefined): string[] => {
  try {
    return json ? Object.keys(JSON.parse(json)) : [];
  } catch {
    return [];
  }
};
