// Which texts an expression can give, as far as that can be told without running it.
import type { Node, TemplateLiteral } from "@babel/types";
import { isUndefined, type KeyLiteral } from "./nodes.ts";
import { type StaticValue, valueOf } from "./scope.ts";
import type { KeyPattern } from "./usage.ts";

/** One text that an expression can give. */
export interface PossibleText {
  pieces: KeyPattern;
  /** It is joined from several texts, so no file needs to have it as a whole. */
  isBuilt?: boolean | undefined;
  /** It is the `undefined` of a conditional, so as a whole key it asks for nothing. */
  isUndefined?: boolean;
  literal?: KeyLiteral | TemplateLiteral;
}

const UNKNOWN: PossibleText[] = [{ pieces: ["", ""] }];
const UNDEFINED: PossibleText[] = [{ pieces: ["", ""], isUndefined: true }];

const MAX_TEXTS = 100;
const MAX_DEPTH = 20;

const isEmpty = ({ pieces }: PossibleText): boolean => pieces.length === 1 && !pieces[0];

const join = (head: PossibleText, tail: PossibleText): PossibleText => {
  const [first = "", ...rest] = tail.pieces;
  return {
    pieces: [...head.pieces.slice(0, -1), `${head.pieces.at(-1)}${first}`, ...rest],
    isBuilt: head.isBuilt || tail.isBuilt || (!isEmpty(head) && !isEmpty(tail)),
  };
};

/** Each of the heads followed by each of the tails. Where those would be too many, the tail counts as unknown. */
export const joined = (heads: PossibleText[], tails: PossibleText[]): PossibleText[] => {
  const ends = heads.length * tails.length > MAX_TEXTS ? UNKNOWN : tails;
  return heads.flatMap((head) => ends.map((tail) => join(head, tail)));
};

const whole = (text: string | number | undefined): PossibleText[] => [{ pieces: [`${text}`] }];

const evaluate = (value: StaticValue | undefined, trustsTypes: boolean, depth: number): PossibleText[] => {
  if (value?.kind !== "node" || depth > MAX_DEPTH) return UNKNOWN;
  const { node, scope } = value;
  const inner = (other: Node): PossibleText[] => evaluate(valueOf(other, scope), trustsTypes, depth + 1);
  switch (node.type) {
    case "StringLiteral":
      return [{ pieces: [node.value], literal: node }];
    case "NumericLiteral":
      return whole(node.value);
    case "TSUnionType":
      return trustsTypes ? node.types.flatMap(inner) : UNKNOWN;
    case "TSLiteralType":
      return inner(node.literal);
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap((arm) => (isUndefined(arm) ? UNDEFINED : inner(arm)));
    case "LogicalExpression":
      return node.operator === "&&" ? inner(node.right) : [...inner(node.left), ...inner(node.right)];
    case "BinaryExpression":
      return node.operator === "+" ? joined(inner(node.left), inner(node.right)) : UNKNOWN;
    case "TemplateLiteral": {
      const [head = "", ...tails] = node.quasis.map((quasi) => quasi.value.cooked);
      if (!tails.length) return [{ pieces: [head], literal: node }];
      let texts = whole(head);
      for (const [index, expression] of node.expressions.entries())
        texts = joined(joined(texts, inner(expression)), whole(tails[index]));
      return texts;
    }
    default:
      return UNKNOWN;
  }
};

const isPattern = ({ pieces }: PossibleText): boolean => pieces.length > 1;

/**
 * The texts that a value may be. Data does not always obey its types, so they only narrow a key such as
 * `` `${path}.${suffix}` ``, which has no word of its own and could be any.
 */
export const textsOf = (value: StaticValue | undefined): PossibleText[] => {
  const texts = evaluate(value, false, 0);
  if (!texts.some(({ isBuilt, pieces }) => isBuilt && !/\p{L}/u.test(pieces.join("")))) return texts;
  const typed = evaluate(value, true, 0);
  return typed.every(isPattern) ? typed : texts;
};
