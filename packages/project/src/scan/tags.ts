// Which of a message's tags a usage renders, as far as that can be told without running the code.
import { isUndefined, nameOf, type OptionalNode } from "./nodes.ts";
import { type LexicalScope, nodeIn, propertyOf, valueOf } from "./scope.ts";
import type { RenderedTags } from "./usage.ts";

/** The tags that any of these renders. */
export const joinTags = (...all: RenderedTags[]): RenderedTags =>
  all.includes("unknown") ? "unknown" : all.flat();

/** The tags of a `components` object or array, or of an object of slots. */
export const tagsOfComponents = (expression: OptionalNode, scope: LexicalScope): RenderedTags => {
  if (!expression || isUndefined(expression)) return [];
  const node = nodeIn(valueOf(expression, scope));
  if (node?.type === "ArrayExpression") {
    const hasSpread = node.elements.some((element) => element?.type === "SpreadElement");
    return hasSpread ? "unknown" : node.elements.map((_, index) => `${index}`);
  }
  if (node?.type !== "ObjectExpression") return "unknown";
  const names = node.properties.map(nameOf);
  return names.every((name) => name !== undefined) ? names : "unknown";
};

/** The tags of an object that may have `components`: the props of `Trans`, or the options of `translate`. */
export const tagsOfOptions = (expression: OptionalNode, scope: LexicalScope): RenderedTags => {
  const names = tagsOfComponents(expression, scope);
  if (names === "unknown") return names;
  if (!names.includes("components")) return [];
  const components = propertyOf(valueOf(expression, scope), "components");
  return components?.kind === "node" ? tagsOfComponents(components.node, components.scope) : "unknown";
};
