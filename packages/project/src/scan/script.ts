import { parse, type ParserPlugin } from "@babel/parser";
import type { JSXOpeningElement, Node, Statement } from "@babel/types";
import { declare, declareAll, declareFields } from "./declare.ts";
import { visitLibraryElement } from "./dialects/jsx.ts";
import { formatsOfOptions } from "./formats.ts";
import {
  attributeValue,
  type CallNode,
  childNodesOf,
  identifierText,
  isCall,
  isMember,
  keyLiteral,
  keyNodeOf,
  literalText,
  nameOf,
  type OptionalNode,
  spanOf,
  unwrap,
} from "./nodes.ts";
import {
  channelIn,
  channelOfScope,
  innerScope,
  type LexicalScope,
  nodeIn,
  propertyOf,
  type StaticValue,
  valueOf,
} from "./scope.ts";
import { joinTags, tagsOfComponents, tagsOfOptions } from "./tags.ts";
import { joined, type PossibleText, textsOf } from "./texts.ts";
import { BINDING, type KeyToken, type RenderedTags, type UsageSink } from "./usage.ts";
import { useKey } from "./use-key.ts";
import { valueNamesOf } from "./values.ts";

/** Records the key of an object such as `{ k, channel }`. */
export const useProps = (
  sink: UsageSink,
  props: Node,
  scope: LexicalScope,
  outer: string | undefined,
  slots: RenderedTags = [],
): void => {
  const key = propertyOf(valueOf(props, scope), "k");
  const tags = joinTags(tagsOfOptions(props, scope), slots);
  const values = valueNamesOf(propertyOf(valueOf(props, scope), "values"));
  const namesChannel = !!propertyOf(valueOf(props, scope), "channel");
  useKey(sink, key, spanOf(props), channelOfScope(props, scope, outer), { tags, values, namesChannel });
};

/** The names in an enum, an object or an array. */
const namesIn = (source: StaticValue | undefined): (string | undefined)[] | undefined => {
  const node = nodeIn(source);
  if (node?.type === "TSEnumDeclaration") return node.members.map(({ id }) => identifierText(id));
  if (node?.type === "ObjectExpression") return node.properties.map(nameOf);
  return node?.type === "ArrayExpression" ? node.elements.map(literalText) : undefined;
};

/** Records the keys of `enumOptions(t, prefix, source)`. */
const visitEnumOptions = (sink: UsageSink, call: CallNode, scope: LexicalScope): void => {
  const [translator, prefix, source] = call.arguments;
  if (!prefix) return;
  const t = valueOf(translator, scope);
  const channel = t?.kind === "translator" ? t.channel : undefined;
  const names = namesIn(valueOf(source, scope));
  const tails: PossibleText[] = names?.every(Boolean)
    ? names.map((name) => ({ pieces: [`.${name}`] }))
    : [{ pieces: [".", ""] }];
  const heads = textsOf(valueOf(prefix, scope));
  const texts = heads.flatMap((head) => tails.flatMap((tail) => joined([head], [tail])));
  const { start } = spanOf(prefix);
  for (const { pieces } of texts) {
    const [key = ""] = pieces;
    if (pieces.length === 1) sink.add(start, { key, channel, kind: "key" });
    else sink.add(start, { key, channel, kind: key ? "prefix" : "unresolved", pattern: pieces });
  }
};

/** Whether a value is the component `Trans`. */
export const isTrans = (value: StaticValue | undefined): boolean =>
  value?.kind === "api" && value.name === "Trans";

const visitCall = (sink: UsageSink, call: CallNode, scope: LexicalScope): void => {
  const [first, second, third] = call.arguments;
  if (!first) return;
  const callee = valueOf(call.callee, scope);
  const api = callee?.kind === "api" ? callee.name : undefined;
  const namesChannel = !!propertyOf(valueOf(third, scope), "channel");
  if (callee?.kind === "library") {
    callee.visitCall?.(call, scope);
  } else if (callee?.kind === "translator") {
    const channel = channelOfScope(third, scope, callee.channel);
    const tags = callee.isRich ? "unknown" : undefined;
    const values = valueNamesOf(valueOf(second, scope));
    const manner = { isGuess: callee.isGuess, tags, values, namesChannel } as const;
    useKey(sink, valueOf(first, scope), spanOf(first), channel, manner);
  } else if (api === "translate") {
    const tags = tagsOfOptions(third, scope);
    const values = valueNamesOf(valueOf(second, scope));
    const channel = channelOfScope(third, scope, "default");
    useKey(sink, valueOf(first, scope), spanOf(first), channel, { tags, values, namesChannel });
  } else if (api === "msg") {
    const channel = channelOfScope(second, scope, "default");
    useKey(sink, valueOf(first, scope), spanOf(first), channel, { isDeferred: true });
  } else if (api === "createI18n") {
    sink.addStore(formatsOfOptions(valueOf(first, scope)));
  } else if (api === "enumOptions") {
    visitEnumOptions(sink, call, scope);
  } else if (second && first.type === "Identifier" && isTrans(valueOf(first, scope))) {
    // `h(Trans, { k })` and `createElement(Trans, { k })`.
    useProps(sink, second, scope, "default", tagsOfComponents(third, scope));
  }
};

const visitElement = (sink: UsageSink, element: JSXOpeningElement, scope: LexicalScope): void => {
  const values = new Map<string, OptionalNode>();
  for (const attribute of element.attributes) {
    if (attribute.type !== "JSXAttribute" || attribute.name.type !== "JSXIdentifier") continue;
    const value = attributeValue(attribute);
    values.set(attribute.name.name, value);
    if (!value || !BINDING.test(attribute.name.name)) continue;
    // Any of the element's children may have `data-t-tag`.
    const tags = attribute.name.name === "data-t" && !element.selfClosing ? "unknown" : undefined;
    useKey(sink, valueOf(value, scope), spanOf(value), undefined, { tags });
  }
  const isHtml = element.name.type === "JSXIdentifier" && /^[a-z]/.test(element.name.name);
  if (isHtml || !isTrans(valueOf(element.name, scope))) return;

  const key = values.get("k");
  const channel = values.get("channel");
  const hasSpread = element.attributes.some(({ type }) => type === "JSXSpreadAttribute");
  // In Vue's JSX, children are slots.
  const mayHaveMore = hasSpread || !element.selfClosing || values.has("v-slots");
  const tags = mayHaveMore ? "unknown" : tagsOfComponents(values.get("components"), scope);
  useKey(
    sink,
    valueOf(key, scope),
    spanOf(key ? unwrap(key) : element),
    channelIn(valueOf(channel, scope), !!channel || hasSpread || !key, "default"),
    { tags, values: valueNamesOf(valueOf(values.get("values"), scope)), namesChannel: !!channel },
  );
};

const formOf = (member: Node): KeyToken["form"] => {
  if (member.type !== "ObjectProperty") return "member";
  return member.shorthand ? "shorthand" : "property";
};

/** Records the keys that are read from `strings`, as in `strings.name` and `const { name } = strings`. */
const visitMembers = (sink: UsageSink, owner: OptionalNode, members: Node[], scope: LexicalScope): void => {
  const object = valueOf(owner, scope);
  if (object?.kind !== "strings") return;
  for (const member of members) {
    const property = keyNodeOf(member) ?? member;
    const place = spanOf(property);
    const name = "computed" in member && member.computed ? undefined : nameOf(member);
    const key = name === undefined ? property : keyLiteral(name, { ...place, form: formOf(member) });
    useKey(sink, valueOf(key, scope), place, object.channel);
  }
};

/** The statements whose declarations are visible only within a node. */
const statementsIn = (node: Node): OptionalNode[] | undefined => {
  switch (node.type) {
    case "BlockStatement":
      return node.body;
    case "SwitchCase":
      return node.consequent;
    case "ForStatement":
      return [node.init];
    case "ForInStatement":
    case "ForOfStatement":
      return [node.left];
    default:
      return undefined;
  }
};

/** The scope of a node's children, which is a new one if the node declares names. */
const scopeWithin = (node: Node, outer: LexicalScope): LexicalScope => {
  const statements = statementsIn(node);
  if (!statements && !("params" in node) && node.type !== "ClassBody") return outer;
  const scope = innerScope(outer);
  if (statements) declareAll(statements, scope);
  if ("params" in node) for (const parameter of node.params) declare(parameter, scope);
  if (node.type === "ClassBody") declareFields(node, scope);
  return scope;
};

/** No key is used within these. */
const SKIPPED = new Set<Node["type"]>([
  "StringLiteral",
  "Identifier",
  "JSXText",
  "JSXClosingElement",
  "JSXIdentifier",
  "ImportDeclaration",
  "TSTypeAnnotation",
]);

/** Finds the uses of keys in a piece of syntax. */
export const visit = (sink: UsageSink, node: Node, outer: LexicalScope): void => {
  if (SKIPPED.has(node.type)) return;
  const scope = scopeWithin(node, outer);
  if (isCall(node)) visitCall(sink, node, scope);
  else if (node.type === "JSXOpeningElement") visitElement(sink, node, scope);
  else if (node.type === "JSXElement") visitLibraryElement(node, scope);
  else if (isMember(node)) visitMembers(sink, node.object, [node], scope);
  else if (node.type === "VariableDeclarator" && node.id.type === "ObjectPattern")
    visitMembers(sink, node.init, node.id.properties, scope);

  for (const child of childNodesOf(node)) visit(sink, child, scope);
};

/** The statements of a script that begins at `startIndex` in its file. It throws if the script does not parse. */
export const parseScript = (code: string, extension: string, startIndex = 0): Statement[] => {
  const plugins: ParserPlugin[] = ["decorators-legacy", "decoratorAutoAccessors"];
  if (/ts/.test(extension)) plugins.push("typescript");
  // In a `.ts` file, `<T>x` is a cast.
  if (!extension.endsWith("ts")) plugins.push("jsx");
  return parse(code, {
    plugins,
    startIndex,
    startColumn: startIndex,
    sourceType: "module",
    errorRecovery: true,
    attachComment: false,
    allowReturnOutsideFunction: true,
  }).program.body;
};

/** Finds the uses of keys in the statements of a script. */
export const scanScript = (sink: UsageSink, statements: Statement[], scope: LexicalScope): void => {
  declareAll(statements, scope);
  for (const statement of statements) visit(sink, statement, scope);
};
