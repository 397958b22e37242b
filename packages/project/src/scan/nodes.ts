// Questions about the nodes of Babel's syntax tree that need no scope.
import type {
  CallExpression,
  JSXAttribute,
  MemberExpression,
  Node,
  OptionalCallExpression,
  OptionalMemberExpression,
  StringLiteral,
} from "@babel/types";
import type { Span } from "@verbind/formats/internal";
import type { KeyToken } from "./usage.ts";

/** A part of the syntax that may be left out, such as an argument or an initializer. */
export type OptionalNode = Node | null | undefined;

/** A call, with or without `?.`. */
export type CallNode = CallExpression | OptionalCallExpression;

/** An access to a property, with or without `?.`. */
export type MemberNode = MemberExpression | OptionalMemberExpression;

/** A key that the code spells out. With a `form`, it is an attribute or a name, and not a real string literal. */
export interface KeyLiteral extends StringLiteral {
  form?: KeyToken["form"];
}

/** An attribute or a name as a string literal, so that it is evaluated like one. */
export const keyLiteral = (value: string, token: KeyToken): KeyLiteral => ({
  type: "StringLiteral",
  value,
  ...token,
});

/** Where a node is in its file. The parser gives every node both offsets. */
export const spanOf = ({ start, end }: Node): Span => ({ start: start ?? 0, end: end ?? 0 });

/** The value of a JSX attribute. */
export const attributeValue = ({ value }: JSXAttribute): OptionalNode =>
  value?.type === "StringLiteral" ? keyLiteral(value.value, { ...spanOf(value), form: "attribute" }) : value;

/** An expression without the syntax that only types, awaits or groups it. */
export const unwrap = (node: Node): Node => {
  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSInstantiationExpression":
    case "TSTypeAssertion":
    case "ParenthesizedExpression":
    case "JSXExpressionContainer":
      return unwrap(node.expression);
    case "AwaitExpression":
      return unwrap(node.argument);
    default:
      return node;
  }
};

const isNode = (value: unknown): value is Node =>
  typeof value === "object" && value !== null && "type" in value;

/** The nodes directly within a node. */
export const childNodesOf = (node: Node): Node[] => {
  const children: Node[] = [];
  for (const child of Object.values(node)) {
    if (isNode(child)) children.push(child);
    else if (Array.isArray(child)) for (const item of child) if (isNode(item)) children.push(item);
  }
  return children;
};

/** Whether a node is an access to a property. */
export const isMember = (node: Node): node is MemberNode =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

/** Whether a node is a call without `new`. */
export const isCall = (node: Node): node is CallNode =>
  node.type === "CallExpression" || node.type === "OptionalCallExpression";

/** Whether a node is the word `undefined`. */
export const isUndefined = (node: OptionalNode): boolean =>
  node?.type === "Identifier" && node.name === "undefined";

/** The value of a literal, as text. */
export const literalText = (node: OptionalNode): string | undefined =>
  node && "value" in node ? node.value?.toString() : undefined;

/** The name of an identifier, or the text of a literal that stands in its place. */
export const identifierText = (node: OptionalNode): string | undefined =>
  node?.type === "Identifier" ? node.name : literalText(node);

/** The node that names a property, in a member expression, an object or a class. */
export const keyNodeOf = (node: Node): Node | undefined => {
  if (isMember(node)) return node.property;
  return "key" in node ? node.key : undefined;
};

/** The name of a property, unless it is computed from more than a literal. */
export const nameOf = (node: Node): string | undefined => {
  const key = keyNodeOf(node);
  if (key?.type === "PrivateName") return `#${key.id.name}`;
  return "computed" in node && node.computed ? literalText(key) : identifierText(key);
};
