// Reads the objects of options that i18next and vue-i18n take, as far as the code spells them out.
import type { Node } from "@babel/types";
import { isUndefined, nameOf, type OptionalNode, unwrap } from "../nodes.ts";
import { type LexicalScope, nodeIn, propertyOf, type StaticValue, valueOf } from "../scope.ts";
import { type PossibleText, textsOf } from "../texts.ts";
import type { OptionTexts } from "./call.ts";

/** An object of options. */
export interface CallOptions {
  /** The value of an option that is spelled out. */
  get(name: string): StaticValue | undefined;
  /** It may have options that are not spelled out. */
  isOpen: boolean;
}

/** Whether an argument is left out, or is `undefined`, `null` or `false`. */
export const isAbsent = (node: OptionalNode): boolean =>
  !node ||
  isUndefined(node) ||
  node.type === "NullLiteral" ||
  (node.type === "BooleanLiteral" && !node.value);

/** The value of an expression. Where nothing is known of it, that is the expression itself. */
export const givenValue = (node: OptionalNode, scope: LexicalScope): StaticValue | undefined =>
  node ? (valueOf(node, scope) ?? { kind: "node", node: unwrap(node), scope }) : undefined;

/** The options that a value has. */
export const optionsIn = (value: StaticValue | undefined): CallOptions => {
  const node = nodeIn(value);
  const get = (name: string): StaticValue | undefined => propertyOf(value, name);
  if (node?.type === "ObjectExpression")
    return { get, isOpen: node.properties.some((property) => nameOf(property) === undefined) };
  return { get, isOpen: !!value && !(node && isAbsent(node)) };
};

/** The options of a call for a message. An object in a variable may have been given more since it was made. */
export const optionsOfCall = (argument: OptionalNode, scope: LexicalScope): CallOptions => {
  const options = optionsIn(givenValue(argument, scope));
  const isInline = !argument || isAbsent(argument) || unwrap(argument).type === "ObjectExpression";
  return isInline ? options : { ...options, isOpen: true };
};

/** For each item of a list, the texts that it may be. Any other value counts as a list of one. */
export const itemTextsOf = (value: StaticValue | undefined): PossibleText[][] => {
  if (value?.kind !== "node" || value.node.type !== "ArrayExpression" || !value.node.elements.length)
    return [textsOf(value)];
  return value.node.elements.map((element) => textsOf(valueOf(element, value.scope)));
};

/** The two values of a conditional, or else the value itself. */
const armsOf = (value: StaticValue): (StaticValue | undefined)[] =>
  value.kind === "node" && value.node.type === "ConditionalExpression"
    ? [valueOf(value.node.consequent, value.scope), valueOf(value.node.alternate, value.scope)]
    : [value];

/** The names that a value gives as a text or a list, or nothing if it is absent. */
export const namesIn = (value: StaticValue | undefined): OptionTexts | undefined => {
  if (!value || (value.kind === "node" && isAbsent(value.node))) return undefined;
  const texts = armsOf(value).flatMap(itemTextsOf).flat();
  return texts.every(({ pieces }) => pieces.length === 1) ? texts.flatMap(({ pieces }) => pieces) : "unknown";
};

/** The text of a value, if it can be only one. */
export const onlyTextOf = (value: StaticValue | undefined): string | undefined => {
  const [text, other] = textsOf(value);
  return !other && text?.pieces.length === 1 ? text.pieces[0] : undefined;
};

/** Whether an expression is certainly a text. */
export const isText = (node: Node | undefined): boolean =>
  node?.type === "StringLiteral" || node?.type === "TemplateLiteral";
