import type { Expression, Node, Statement } from "@babel/types";
import type { Span } from "@verbind/formats/internal";
import {
  baseParse,
  type DirectiveNode,
  type ElementNode,
  type ExpressionNode,
  NodeTypes,
  type TemplateChildNode,
} from "@vue/compiler-core";
import { declare } from "./declare.ts";
import { keyLiteral, spanOf } from "./nodes.ts";
import { channelIn, type ComponentUse, innerScope, type LexicalScope, nodeIn, valueOf } from "./scope.ts";
import { isTrans, parseScript, scanScript, useProps, visit } from "./script.ts";
import { joinTags, tagsOfComponents } from "./tags.ts";
import { BINDING, type KeyToken, type RenderedTags, type UsageSink } from "./usage.ts";
import { useKey } from "./use-key.ts";
import { valueNamesInJson, valueNamesOf } from "./values.ts";

/** Whether a node of a template is an element. */
export const isElement = (node: TemplateChildNode): node is ElementNode => node.type === NodeTypes.ELEMENT;

const attributesOf = ({ props }: ElementNode): Map<string, { text: string; token: KeyToken }> =>
  new Map(
    props.flatMap((prop) => {
      if (prop.type !== NodeTypes.ATTRIBUTE) return [];
      const { start, end } = (prop.value ?? prop).loc;
      const token: KeyToken = { start: start.offset, end: end.offset, form: "attribute" };
      return [[prop.name, { text: prop.value?.content ?? "", token }]];
    }),
  );

/** The content of an element that has nothing but text. */
const plainTextIn = ({ children: [only, second] }: ElementNode): string | undefined =>
  only?.type === NodeTypes.TEXT && !second ? only.content.trim() : undefined;

/** The tags that an element's descendants take with `data-t-tag`. */
const boundTagsIn = ({ children }: ElementNode): RenderedTags =>
  joinTags(
    ...children.filter(isElement).map((child) => {
      if (directivesOf(child).some((directive) => argumentOf(directive) === "data-t-tag")) return "unknown";
      const name = attributesOf(child).get("data-t-tag")?.text;
      return joinTags(name ? [name] : [], boundTagsIn(child));
    }),
  );

/** The `data-t...` attributes of an element, by the rules of `bindDocument`. It gives the channel of what is inside. */
const scanBindings = (sink: UsageSink, element: ElementNode, outer: string): string => {
  const attributes = attributesOf(element);
  const inner = attributes.get("data-t-channel")?.text || outer;
  const bound = [...attributes].filter(([name]) => BINDING.test(name));
  for (const [name, { text: key, token }] of bound) {
    const isContent = name === "data-t";
    const isLabel = isContent && bound.some(([other, { text }]) => other !== name && text === key);
    const channel = isLabel ? outer : (!isContent && attributes.get(`${name}-channel`)?.text) || inner;
    const text = isContent ? plainTextIn(element) : attributes.get(name.slice("data-t-".length))?.text;
    const tags = isContent ? boundTagsIn(element) : undefined;
    const values = valueNamesInJson(attributes.get("data-t-values")?.text);
    sink.add(token.start, { key, channel, text, token, tags, values, kind: "key" });
  }
  return inner;
};

/** The code in an attribute or between braces. A handler may be several statements. */
const parseCode = (
  { loc }: { loc: { source: string; start: { offset: number } } },
  before = "(",
  after = "\n)",
): Statement[] => {
  try {
    return parseScript(before + loc.source + after, ".ts", Math.max(loc.start.offset - before.length, 0));
  } catch {
    return parseScript(loc.source, ".ts", loc.start.offset);
  }
};

const firstExpression = ([statement]: Statement[]): Expression | undefined =>
  statement?.type === "ExpressionStatement" ? statement.expression : undefined;

/** The expression in a directive or between braces. */
export const expressionIn = (code: ExpressionNode): Expression | undefined =>
  firstExpression(parseCode(code));

const expressionOf = ({ exp }: DirectiveNode): Expression | undefined => exp && expressionIn(exp);

/** The name after a directive's colon, unless it is computed. */
export const argumentOf = ({ arg }: DirectiveNode): string | undefined =>
  arg?.type === NodeTypes.SIMPLE_EXPRESSION && arg.isStatic ? arg.content : undefined;

/** Declares the names that `v-slot` and `v-for` give to an element's content. */
const declareDirective = ({ name, exp, forParseResult: loop }: DirectiveNode, scope: LexicalScope): void => {
  for (const names of name === "slot" ? [exp] : [loop?.value, loop?.key]) {
    const arrow = names && firstExpression(parseCode(names, "(", ")=>0"));
    if (arrow?.type === "ArrowFunctionExpression")
      for (const parameter of arrow.params) declare(parameter, scope);
  }
};

const scanDirective = (sink: UsageSink, directive: DirectiveNode, scope: LexicalScope): void => {
  const code = directive.forParseResult?.source ?? (directive.name === "slot" ? undefined : directive.exp);
  for (const statement of code ? parseCode(code) : []) visit(sink, statement, scope);
  const value = directive.name === "t" && expressionOf(directive);
  if (!value) return;
  const channel = directive.arg ? argumentOf(directive) : "default";
  const known = valueOf(value, scope);
  if (nodeIn(known)?.type === "ObjectExpression") useProps(sink, value, scope, channel);
  else useKey(sink, known, spanOf(value), channel);
};

const directivesOf = ({ props }: ElementNode): DirectiveNode[] =>
  props.filter((prop) => prop.type === NodeTypes.DIRECTIVE);

/** The value of a component's prop, whether it is bound or a plain attribute. */
const propOf = (element: ElementNode, name: string): Node | undefined => {
  const bound = directivesOf(element).find(
    (directive) => directive.name === "bind" && argumentOf(directive) === name,
  );
  if (!bound) {
    const attribute = attributesOf(element).get(name);
    return attribute && keyLiteral(attribute.text, attribute.token);
  }
  const start = bound.arg?.loc.start.offset ?? 0;
  // `:k` is short for `:k="k"`.
  return expressionOf(bound) ?? { type: "Identifier", name, start, end: start + name.length };
};

const hasSpread = (element: ElementNode): boolean =>
  directivesOf(element).some((directive) => directive.name === "bind" && argumentOf(directive) === undefined);

/** The names of the slots that an element fills. A name that is computed is `undefined`. */
const slotsOf = (element: ElementNode): (string | undefined)[] =>
  [element, ...element.children.filter(isElement)]
    .flatMap(directivesOf)
    .filter(({ name, arg }) => name === "slot" && arg)
    .map(argumentOf);

const placeOf = ({ loc }: ElementNode): Span => ({ start: loc.start.offset, end: loc.end.offset });

/** The tags that a `<Trans>` renders with its slots and its `components`. */
const tagsOfTrans = (element: ElementNode, scope: LexicalScope): RenderedTags => {
  const slots = slotsOf(element);
  if (hasSpread(element) || !slots.every((name) => name !== undefined)) return "unknown";
  return joinTags(slots, tagsOfComponents(propOf(element, "components"), scope));
};

const scanTrans = (sink: UsageSink, element: ElementNode, scope: LexicalScope): void => {
  const key = propOf(element, "k");
  const channel = propOf(element, "channel");
  const place = key ? spanOf(key) : placeOf(element);
  const tags = tagsOfTrans(element, scope);
  useKey(sink, valueOf(key, scope), place, channelIn(valueOf(channel, scope), !!channel, "default"), {
    tags,
    values: valueNamesOf(valueOf(propOf(element, "values"), scope)),
    namesChannel: !!channel,
  });
};

const componentUseOf = (element: ElementNode): ComponentUse => ({
  place: placeOf(element),
  prop: (name) => propOf(element, name),
  hasSpread: hasSpread(element),
  children: [],
  slots: [
    ...slotsOf(element).filter((name) => name !== undefined),
    ...element.children.map((_, index) => `${index}`),
  ],
});

/** The components that a template may also spell in lower case. */
const COMPONENT_NAMES = new Map([
  ["trans", "Trans"],
  ["i18n-t", "I18nT"],
]);

const scanTemplate = (
  sink: UsageSink,
  node: TemplateChildNode,
  outer: LexicalScope,
  outerChannel: string,
): void => {
  if (node.type === NodeTypes.INTERPOLATION)
    for (const statement of parseCode(node.content)) visit(sink, statement, outer);
  if (!isElement(node)) return;
  const scope = innerScope(outer);
  const directives = directivesOf(node);
  for (const directive of directives) declareDirective(directive, scope);
  for (const directive of directives) scanDirective(sink, directive, scope);
  const component = valueOf({ type: "Identifier", name: COMPONENT_NAMES.get(node.tag) ?? node.tag }, scope);
  if (isTrans(component)) scanTrans(sink, node, scope);
  if (component?.kind === "library") component.visitComponent?.(componentUseOf(node), scope);
  const channel = scanBindings(sink, node, outerChannel);
  for (const child of node.children) scanTemplate(sink, child, scope, channel);
};

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** The nodes of a Vue file or of HTML. Faults are passed over, as a browser does. */
export const parseMarkup = (source: string, parseMode: "sfc" | "html"): TemplateChildNode[] =>
  baseParse(source, { parseMode, isVoidTag: (tag) => VOID.test(tag), onError() {} }).children;

/** The statements of a `<script>`. */
export const scriptIn = (element: ElementNode): Statement[] => {
  const attributes = attributesOf(element);
  const [text] = element.children;
  const isCode = /^(module|.*javascript|)$/.test(attributes.get("type")?.text ?? "");
  return isCode && text
    ? parseScript(text.loc.source, `.${attributes.get("lang")?.text ?? "js"}`, text.loc.start.offset)
    : [];
};

/** Finds the uses of keys in a Vue file or in a page of HTML, its scripts included. */
export const scanMarkup = (sink: UsageSink, scope: LexicalScope, isVue: boolean): void => {
  const children = parseMarkup(sink.source, isVue ? "sfc" : "html");
  if (isVue) {
    const blocks = children.filter(isElement);
    scanScript(sink, blocks.filter(({ tag }) => tag === "script").flatMap(scriptIn), scope);
    for (const block of blocks.filter(({ tag }) => tag === "template")) {
      const lang = attributesOf(block).get("lang")?.text ?? "html";
      if (lang !== "html") throw new SyntaxError(`its template is in ${lang}`);
      scanTemplate(sink, block, scope, "default");
    }
    return;
  }
  const walk = (node: TemplateChildNode, outer: string): void => {
    if (!isElement(node)) return;
    if (node.tag === "script") scanScript(sink, scriptIn(node), scope);
    const channel = scanBindings(sink, node, outer);
    for (const child of node.children) walk(child, channel);
  };
  for (const child of children) walk(child, "default");
};
