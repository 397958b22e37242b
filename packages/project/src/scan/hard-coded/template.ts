// Finds the literal text in HTML: a Vue template, or the markup of one of Lit's.
import { type ElementNode, NodeTypes, type SourceLocation, type TemplateChildNode } from "@vue/compiler-core";
import { argumentOf, expressionIn } from "../markup.ts";
import { type ElementFacts, showsAttribute, showsContent, type TextListener } from "./elements.ts";
import { findLiterals } from "./literals.ts";

/** What is done with the parts of a template. */
export interface TemplateVisitor {
  /** Gets a text, or the value of an attribute, that users read. */
  text(place: SourceLocation, content: string, attribute?: string): void;
  /** Gets the literals of Vue's expressions. Without it, those are not parsed. */
  literal?: TextListener;
  /** Gets each element whose content is not to be translated. */
  skipped?(place: SourceLocation): void;
}

const factsOf = ({ tag, props }: ElementNode): ElementFacts => ({
  tag,
  attributes: new Map(
    props.map((prop): [string, string] => {
      if (prop.type === NodeTypes.ATTRIBUTE) return [prop.name, prop.value?.content ?? ""];
      const bound = prop.name === "bind" ? argumentOf(prop) : undefined;
      return [bound?.startsWith("data-t") ? bound : `v-${prop.name}`, ""];
    }),
  ),
});

const visitElement = (element: ElementNode, visitor: TemplateVisitor): void => {
  const facts = factsOf(element);
  for (const prop of element.props) {
    if (prop.type === NodeTypes.ATTRIBUTE) {
      if (prop.value && showsAttribute(facts, prop.name))
        visitor.text(prop.value.loc, prop.value.content, prop.name);
      continue;
    }
    const name = prop.name === "bind" ? argumentOf(prop) : undefined;
    if (visitor.literal && name && prop.exp && showsAttribute(facts, name))
      findLiterals(expressionIn(prop.exp), visitor.literal, name);
  }
  if (showsContent(facts)) visitTemplate(element.children, visitor);
  else visitor.skipped?.(element.loc);
};

/** Visits the parts of a template that users read. */
export const visitTemplate = (nodes: TemplateChildNode[], visitor: TemplateVisitor): void => {
  for (const node of nodes) {
    if (node.type === NodeTypes.TEXT) visitor.text(node.loc, node.content);
    else if (node.type === NodeTypes.INTERPOLATION && visitor.literal)
      findLiterals(expressionIn(node.content), visitor.literal);
    else if (node.type === NodeTypes.ELEMENT) visitElement(node, visitor);
  }
};
