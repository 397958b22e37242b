// Which texts an expression can give, as far as that can be told without running it.
import type { Node, TemplateLiteral } from "@babel/types";
import type { KeyLiteral } from "./nodes.ts";
import { type StaticValue, valueOf } from "./scope.ts";
import type { KeyPattern } from "./usage.ts";

/** One text that an expression can give. */
export interface PossibleText {
  pieces: KeyPattern;
  /** It is joined from several texts, so no file needs to have it as a whole. */
  isBuilt?: boolean | undefined;
  literal?: KeyLiteral | TemplateLiteral;
}

const UNKNOWN: PossibleText[] = [{ pieces: ["", ""] }];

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

/** The texts that a value may be. */
export const textsOf = (value: StaticValue | undefined, depth = 0): PossibleText[] => {
  if (value?.kind !== "node" || depth > MAX_DEPTH) return UNKNOWN;
  const { node, scope } = value;
  const inner = (other: Node): PossibleText[] => textsOf(valueOf(other, scope), depth + 1);
  switch (node.type) {
    case "StringLiteral":
      return [{ pieces: [node.value], literal: node }];
    case "NumericLiteral":
      return whole(node.value);
    case "ConditionalExpression":
      return [...inner(node.consequent), ...inner(node.alternate)];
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
