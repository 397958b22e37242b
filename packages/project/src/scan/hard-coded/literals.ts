import { type OptionalNode, spanOf, unwrap } from "../nodes.ts";
import type { TextListener } from "./elements.ts";
import { VALUE_MARK } from "./wording.ts";

/** Reports the literals that an expression may give as they are, as `isNew ? "Add" : "Save"` does. */
export const findLiterals = (expression: OptionalNode, report: TextListener, attribute?: string): void => {
  if (!expression) return;
  const node = unwrap(expression);
  const { start } = spanOf(node);
  if (node.type === "StringLiteral") {
    report(start, node.value, attribute);
  } else if (node.type === "TemplateLiteral") {
    report(start, node.quasis.map(({ value }) => value.cooked).join(VALUE_MARK), attribute);
  } else if (node.type === "ConditionalExpression") {
    findLiterals(node.consequent, report, attribute);
    findLiterals(node.alternate, report, attribute);
  } else if (
    node.type === "LogicalExpression" ||
    (node.type === "BinaryExpression" && node.operator === "+")
  ) {
    if (node.operator !== "&&") findLiterals(node.left, report, attribute);
    findLiterals(node.right, report, attribute);
  }
};
