// Finds the literal text in a script's JSX, and in its html`` templates.
import type { JSXAttribute, JSXElement, JSXFragment, Node, TemplateLiteral } from "@babel/types";
import type { SourceLocation } from "@vue/compiler-core";
import { parseMarkup } from "../markup.ts";
import { childNodesOf, identifierText, literalText, spanOf, unwrap } from "../nodes.ts";
import { showsAttribute, showsContent, type TextListener } from "./elements.ts";
import { findLiterals } from "./literals.ts";
import { visitTemplate } from "./template.ts";
import { VALUE_MARK } from "./wording.ts";

/** A script, and where its texts go. */
interface ScriptSearch {
  source: string;
  report: TextListener;
}

const visitChildren = ({ children }: JSXElement | JSXFragment, search: ScriptSearch): void => {
  for (const child of children) {
    if (child.type === "JSXText") search.report(spanOf(child).start, child.value);
    findLiterals(child, search.report);
    visitScript(child, search);
  }
};

const nameOfAttribute = ({ name }: JSXAttribute): string => (name.type === "JSXIdentifier" ? name.name : "");

const visitElement = (element: JSXElement, search: ScriptSearch): void => {
  const { name, attributes: all } = element.openingElement;
  const attributes = all.filter((attribute) => attribute.type === "JSXAttribute");
  const textOf = ({ value }: JSXAttribute): string => literalText(value && unwrap(value)) ?? "";
  const { start, end } = spanOf(name);
  const facts = {
    tag: search.source.slice(start, end),
    attributes: new Map(attributes.map((attribute) => [nameOfAttribute(attribute), textOf(attribute)])),
  };
  for (const attribute of attributes) {
    const attributeName = nameOfAttribute(attribute);
    if (showsAttribute(facts, attributeName)) findLiterals(attribute.value, search.report, attributeName);
  }
  // The elements in the props of `<Trans>` get their content from its message.
  if (!showsContent(facts)) return;
  visitScript(element.openingElement, search);
  visitChildren(element, search);
};

/** The markup of a template, in which marks of the same length stand for each `${...}`. */
const maskedMarkup = ({ quasis }: TemplateLiteral, source: string): string =>
  quasis
    .map((quasi, index) => {
      const { start, end } = spanOf(quasi);
      const next = quasis[index + 1];
      return source.slice(start, end) + VALUE_MARK.repeat(next ? spanOf(next).start - end : 0);
    })
    .join("");

const visitHtml = (template: TemplateLiteral, search: ScriptSearch): void => {
  const { source, report } = search;
  const base = spanOf(template).start + 1;
  const expressionsIn = ({ start, end }: SourceLocation): Node[] =>
    template.expressions.filter((expression) => {
      const offset = spanOf(expression).start - base;
      return offset >= start.offset && offset < end.offset;
    });
  const skipped = new Set<Node>();
  visitTemplate(parseMarkup(maskedMarkup(template, source), "html"), {
    text(place, content, attribute) {
      report(base + place.start.offset, content, attribute);
      for (const expression of expressionsIn(place)) findLiterals(expression, report, attribute);
    },
    skipped(place) {
      for (const expression of expressionsIn(place)) skipped.add(expression);
    },
  });
  for (const expression of template.expressions)
    if (!skipped.has(expression)) visitScript(expression, search);
};

/** Reports the literal text that a piece of a script shows. */
export const visitScript = (node: Node, search: ScriptSearch): void => {
  if (node.type === "JSXElement") visitElement(node, search);
  else if (node.type === "JSXFragment") visitChildren(node, search);
  else if (node.type === "TaggedTemplateExpression" && identifierText(node.tag) === "html")
    visitHtml(node.quasi, search);
  else for (const child of childNodesOf(node)) visitScript(child, search);
};
