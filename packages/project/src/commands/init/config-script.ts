// Questions about the script that is a framework's config.
import type { Node } from "@babel/types";
import { identifierText, isMember, nameOf, unwrap } from "../../scan/nodes.ts";
import { countNames } from "./code-edits.ts";
import type { ParsedScript } from "./parsed-script.ts";

/** What a config exports. */
export interface ConfigExport {
  value: Node;
  isCommonJs: boolean;
}

const isModuleExports = (node: Node): boolean =>
  isMember(node) && identifierText(node.object) === "module" && nameOf(node) === "exports";

/** The value of `export default` or of `module.exports`, if the script sets it once and at the top level. */
export const findExport = (script: ParsedScript): ConfigExport | undefined => {
  const defaults = script.statements.filter((statement) => statement.type === "ExportDefaultDeclaration");
  const [target, ...others] = script.nodes.filter(isModuleExports);
  if (defaults.length + others.length + (target ? 1 : 0) !== 1) return undefined;
  if (defaults[0]) return { value: defaults[0].declaration, isCommonJs: false };
  const assignment = script.statements
    .flatMap((statement) => (statement.type === "ExpressionStatement" ? [statement.expression] : []))
    .filter((expression) => expression.type === "AssignmentExpression")
    .find(({ left, operator }) => left === target && operator === "=");
  return assignment && { value: assignment.right, isCommonJs: true };
};

/** An expression, or the value of the constant that it names, if no other code can read or change that constant. */
export const soleValueOf = (script: ParsedScript, node: Node): Node => {
  const inner = unwrap(node);
  if (inner.type !== "Identifier" || countNames(script).get(inner.name) !== 2) return inner;
  const declarator = script.statements
    .flatMap((statement) => (statement.type === "VariableDeclaration" ? statement.declarations : []))
    .find(({ id }) => identifierText(id) === inner.name);
  return declarator?.init ? soleValueOf(script, declarator.init) : inner;
};

/** The values that a script gives to properties of this name, in an object or by assignment. */
export const valuesOfProperty = (script: ParsedScript, name: string): Node[] =>
  script.nodes.flatMap((node) => {
    if (node.type === "ObjectProperty") return nameOf(node) === name ? [node.value] : [];
    return node.type === "AssignmentExpression" && nameOf(node.left) === name ? [node.right] : [];
  });

/** Whether a script has this string in its code. One in a comment does not count. */
export const hasString = (script: ParsedScript, text: string): boolean =>
  script.nodes.some((node) => node.type === "StringLiteral" && node.value === text);
