// The store's own parser, for the tools. As in `inspect.ts`, all that leaves this file has names of its own.
import { isString, memoize } from "./helpers.ts";
import { createFormatter } from "./message/formatter.ts";
import { type Node, parse } from "./message/parse.ts";
import { joinTexts, type Piece } from "./message/pieces.ts";

const toPieces = (nodes: Node[]): Piece[] =>
  joinTexts(nodes.map((node) => (isString(node) ? node : toPiece(node))));

const toPiece = (node: Exclude<Node, string>): Piece => {
  const { identifier: name, content: children } = node;
  if (children) {
    const [opening, closing = ""] = [children[0], children.slice(1).at(-1)] as string[];
    return { kind: "tag", name, opening: opening!, closing, children: toPieces(children.slice(1, -1)) };
  }
  if (name === "#") return { kind: "count" };
  const [type, style] = (node.formatter ?? []) as unknown as [any, string | undefined];
  if (!node.cases) return { kind: "argument", name, type, style };
  const branches = new Map([...node.cases].map(([label, branch]) => [label, toPieces(branch)]));
  return { kind: "choice", name, type: type ?? "select", offset: node.offset!, branches };
};

/** A message as the store's own parser reads it. Throws what that throws, but does not check styles. */
export const parseMessage = (message: string): Piece[] =>
  // In the place of each formatter stands what it would be made from.
  toPieces(parse(message, (...typeAndStyle) => typeAndStyle as never));

const anyFormatter = /* @__PURE__ */ memoize(
  (type: string, style?: string) => createFormatter({}, type, style, "en"),
  1e3,
);

/** Why a store would pass over this message, if it would. */
export const faultOf = (message: string): string | undefined => {
  try {
    // Most messages have no argument, or only simple ones.
    if (/{(?!\w+})/.test(message)) parse(message, (type, style) => anyFormatter(type, style));
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
};
