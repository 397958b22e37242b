import {
  baseParse,
  type DirectiveNode,
  type ElementNode,
  NodeTypes,
  type TemplateChildNode,
} from "@vue/compiler-core";
import { channelIn, declare, innerScope, type Node, type LexicalScope, valueOf } from "./scope.ts";
import { parseScript, scanScript, useKey, useProps, visit } from "./script.ts";
import { BINDING, type UsageSink, type KeyToken } from "./usage.ts";

const isElement = (node: TemplateChildNode): node is ElementNode => node.type === NodeTypes.ELEMENT;

const attributesOf = ({ props }: ElementNode): Map<string, { text: string; token: KeyToken }> =>
  new Map(
    props.flatMap((prop) => {
      if (prop.type !== NodeTypes.ATTRIBUTE) return [];
      const { start, end } = (prop.value ?? prop).loc;
      const token: KeyToken = { start: start.offset, end: end.offset, form: "attribute" };
      return [[prop.name, { text: prop.value?.content ?? "", token }]];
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
    const [only, second] = element.children;
    const text = isContent
      ? only?.type === NodeTypes.TEXT && !second
        ? only.content.trim()
        : undefined
      : attributes.get(name.slice(7))?.text;
    sink.add(token.start, { key, channel, text, token, kind: "key" });
  }
  return inner;
};

/** The code in an attribute or between braces. A handler may be several statements. */
const parseCode = (
  { loc }: { loc: { source: string; start: { offset: number } } },
  before = "(",
  after = "\n)",
): Node[] => {
  try {
    return parseScript(before + loc.source + after, ".ts", Math.max(loc.start.offset - before.length, 0));
  } catch {
    return parseScript(loc.source, ".ts", loc.start.offset);
  }
};

const expressionOf = (directive: DirectiveNode | undefined): Node =>
  directive?.exp && parseCode(directive.exp)[0]?.expression;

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
  const directives = node.props.filter((prop) => prop.type === NodeTypes.DIRECTIVE);
  const argumentOf = ({ arg }: DirectiveNode): string | undefined =>
    arg?.type === NodeTypes.SIMPLE_EXPRESSION && arg.isStatic ? arg.content : undefined;

  for (const directive of directives) {
    const { name, exp, forParseResult: loop } = directive;
    for (const names of name === "slot" ? [exp] : [loop?.value, loop?.key]) {
      for (const parameter of names ? (parseCode(names, "(", ")=>0")[0]?.expression.params ?? []) : [])
        declare(parameter, scope);
    }
  }
  for (const directive of directives) {
    const code = directive.forParseResult?.source ?? (directive.name === "slot" ? undefined : directive.exp);
    for (const statement of code ? parseCode(code) : []) visit(sink, statement, scope);
    const value = directive.name === "t" && expressionOf(directive);
    if (!value) continue;
    const channel = directive.arg ? argumentOf(directive) : "default";
    const known = valueOf(value, scope);
    if (known?.kind === "node" && known.node.type === "ObjectExpression")
      useProps(sink, value, scope, channel);
    else useKey(sink, known, value, channel);
  }

  const component = valueOf({ type: "Identifier", name: node.tag === "trans" ? "Trans" : node.tag }, scope);
  if (component?.kind === "api" && component.name === "Trans") {
    const prop = (name: string): Node => {
      const { text, token } = attributesOf(node).get(name) ?? {};
      const bound = directives.find(
        (directive) => directive.name === "bind" && argumentOf(directive) === name,
      );
      const { offset: start = 0 } = bound?.arg?.loc.start ?? {};
      // `:k` is short for `:k="k"`.
      if (bound) return expressionOf(bound) ?? { type: "Identifier", name, start, end: start + name.length };
      return text === undefined ? undefined : { type: "StringLiteral", value: text, ...token };
    };
    const [key, channel] = [prop("k"), prop("channel")];
    useKey(
      sink,
      valueOf(key, scope),
      key ?? { start: node.loc.start.offset, end: node.loc.end.offset },
      channelIn(valueOf(channel, scope), !!channel, "default"),
    );
  }
  const channel = scanBindings(sink, node, outerChannel);
  for (const child of node.children) scanTemplate(sink, child, scope, channel);
};

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

const scriptIn = (element: ElementNode): Node[] => {
  const attributes = attributesOf(element);
  const [text] = element.children;
  const isCode = /^(module|.*javascript|)$/.test(attributes.get("type")?.text ?? "");
  return isCode && text
    ? parseScript(text.loc.source, `.${attributes.get("lang")?.text ?? "js"}`, text.loc.start.offset)
    : [];
};

/** Finds the uses of keys in a Vue file or in a page of HTML, its scripts included. */
export const scanMarkup = (sink: UsageSink, scope: LexicalScope, isVue: boolean): void => {
  const { children } = baseParse(sink.source, {
    parseMode: isVue ? "sfc" : "html",
    isVoidTag: (tag) => VOID.test(tag),
    onError() {},
  });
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
