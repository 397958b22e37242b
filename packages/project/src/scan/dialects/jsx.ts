// The JSX elements of other libraries: their props, and the text of their children.
import type { JSXElement, JSXText, Node } from "@babel/types";
import { attributeValue, keyLiteral, nameOf, type OptionalNode, spanOf, unwrap } from "../nodes.ts";
import { type LexicalScope, valueOf } from "../scope.ts";
import type { KeyPattern } from "../usage.ts";

/** The text that JSX makes of its source. It drops the spaces around line breaks, and joins the lines with one. */
export const renderedText = ({ value }: JSXText): string =>
  value
    .split(/[ \t]*[\r\n][ \t\r\n]*/)
    .filter(Boolean)
    .join(" ")
    .replaceAll("\t", " ");

/** A text child as a literal whose token leaves out the line breaks around it. */
const literalOf = (child: JSXText): Node => {
  const raw = `${child.extra?.["raw"] ?? child.value}`;
  const [before = ""] = /^\s*\n\s*/.exec(raw) ?? [];
  const after = raw.slice(raw.trimEnd().length);
  const { start, end } = spanOf(child);
  const span = { start: start + before.length, end: after.includes("\n") ? end - after.length : end };
  return keyLiteral(renderedText(child), { ...span, form: "text" });
};

/** The children that an element is given at run time. Texts are literals. */
const childrenOf = ({ children }: JSXElement): Node[] =>
  children.flatMap((child) => {
    if (child.type === "JSXText") return renderedText(child) ? literalOf(child) : [];
    const node = unwrap(child);
    return node.type === "JSXEmptyExpression" ? [] : node;
  });

const GAP = "\0";

const markupOf = (child: Node): string => {
  if (child.type === "StringLiteral") return child.value;
  if (child.type === "ObjectExpression" && child.properties[0])
    return `{{${nameOf(child.properties[0])}${GAP}}}`;
  if (child.type !== "JSXElement") return GAP;
  const content = childrenOf(child).map(markupOf).join("");
  return content ? `<${GAP}>${content}</${GAP}>` : `<${GAP}>`;
};

/** The key that `<Trans>` makes of its children, as in `Hello <1>{{name}}</1>`. Tags may have any name. */
export const markupPattern = (children: Node[]): KeyPattern => children.map(markupOf).join("").split(GAP);

/** Finds the keys of an element, if it is a component of another library. */
export const visitLibraryElement = (element: JSXElement, scope: LexicalScope): void => {
  const { name, attributes } = element.openingElement;
  const component = valueOf(name, scope);
  if (component?.kind !== "library" || !component.visitComponent) return;
  const props = new Map<string, OptionalNode>();
  for (const attribute of attributes) {
    if (attribute.type !== "JSXAttribute" || attribute.name.type !== "JSXIdentifier") continue;
    const value = attributeValue(attribute);
    props.set(attribute.name.name, value && unwrap(value));
  }
  const use = {
    place: spanOf(element),
    prop: (prop: string) => props.get(prop),
    hasSpread: attributes.some(({ type }) => type === "JSXSpreadAttribute"),
    children: childrenOf(element),
    slots: [],
  };
  component.visitComponent(use, scope);
};
