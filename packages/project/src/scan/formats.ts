import type { Node } from "@babel/types";
import { nameOf } from "./nodes.ts";
import { type LexicalScope, nodeIn, type StaticValue, valueOf } from "./scope.ts";
import type { FormatNames } from "./usage.ts";

/** The formats that any of these defines. */
export const joinFormats = (all: FormatNames[]): FormatNames =>
  all.includes("unknown") ? "unknown" : all.flat();

const formatsOfProperty = (property: Node, scope: LexicalScope, depth: number): FormatNames => {
  if (property.type === "SpreadElement")
    return formatsOfOptions(valueOf(property.argument, scope), depth + 1);
  const name = nameOf(property);
  if (name === undefined) return "unknown";
  if (name !== "formats") return [];
  const formats = property.type === "ObjectProperty" ? nodeIn(valueOf(property.value, scope)) : undefined;
  if (formats?.type !== "ObjectExpression") return "unknown";
  const names = formats.properties.map(nameOf);
  return names.every((format) => format !== undefined) ? names : "unknown";
};

/** How many spreads are followed. An object may spread itself. */
const MAX_DEPTH = 5;

/** The names under `formats` in the options of `createI18n`. */
export const formatsOfOptions = (options: StaticValue | undefined, depth = 0): FormatNames => {
  if (options?.kind === "generated-options") return [];
  if (options?.kind !== "node" || options.node.type !== "ObjectExpression" || depth > MAX_DEPTH)
    return "unknown";
  return joinFormats(
    options.node.properties.map((property) => formatsOfProperty(property, options.scope, depth)),
  );
};
