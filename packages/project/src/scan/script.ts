import { parse, type ParserPlugin } from "@babel/parser";
import {
  bare,
  channelIn,
  channelOfScope,
  declare,
  declareAll,
  declareFields,
  innerScope,
  isCall,
  isMember,
  nameOf,
  type Node,
  propertyOf,
  type LexicalScope,
  type StaticValue,
  valueOf,
} from "./scope.ts";
import { BINDING, type UsageSink, type KeyToken } from "./usage.ts";

/** What an expression can give: whole texts, and beginnings of texts. */
type PossibleTexts = { text: string; isWhole: boolean; literal?: Node }[];

const UNKNOWN: PossibleTexts = [{ text: "", isWhole: false }];

const MAX_TEXTS = 100;

const joined = (heads: PossibleTexts, tails: PossibleTexts): PossibleTexts =>
  heads.length * tails.length > MAX_TEXTS
    ? heads.map(({ text }) => ({ text, isWhole: false }))
    : heads.flatMap((head) =>
        head.isWhole ? tails.map(({ text, isWhole }) => ({ text: head.text + text, isWhole })) : head,
      );

const textsOf = (value: StaticValue | undefined, depth = 0): PossibleTexts => {
  if (value?.kind !== "node" || depth > 20) return UNKNOWN;
  const { node, scope } = value;
  const inner = (other: Node): PossibleTexts => textsOf(valueOf(other, scope), depth + 1);
  const whole = (text: unknown): PossibleTexts => [{ text: `${text as string}`, isWhole: true }];
  switch (node.type) {
    case "StringLiteral":
      return [{ text: node.value, isWhole: true, literal: node }];
    case "NumericLiteral":
      return whole(node.value);
    case "ConditionalExpression":
      return [...inner(node.consequent), ...inner(node.alternate)];
    case "LogicalExpression":
      return node.operator === "&&" ? inner(node.right) : [...inner(node.left), ...inner(node.right)];
    case "BinaryExpression":
      return node.operator === "+" ? joined(inner(node.left), inner(node.right)) : UNKNOWN;
    case "TemplateLiteral":
      if (!node.expressions.length)
        return [{ text: node.quasis[0].value.cooked, isWhole: true, literal: node }];
      return (node.expressions as Node[]).reduce(
        (heads: PossibleTexts, expression, index) =>
          joined(joined(heads, inner(expression)), whole(node.quasis[index + 1].value.cooked)),
        whole(node.quasis[0].value.cooked),
      );
    default:
      return UNKNOWN;
  }
};

/** A literal that stands elsewhere, as in a constant, may have other uses. */
const tokenOf = (literal: Node, place: Node): KeyToken | undefined =>
  literal?.start >= place.start && literal.end <= place.end
    ? { start: literal.start, end: literal.end, form: literal.form ?? "literal" }
    : undefined;

/** Records the keys that a value may be. `place` is the code that gives it. */
export const useKey = (
  sink: UsageSink,
  value: StaticValue | undefined,
  place: Node,
  channel: string | undefined,
  isGuess = false,
): void => {
  for (const { text, isWhole, literal } of textsOf(value)) {
    if (isWhole)
      sink.add(place.start, {
        channel,
        key: text,
        kind: isGuess ? "guess" : "key",
        token: tokenOf(literal, place),
      });
    else if (text) sink.add(place.start, { channel, key: text, kind: "prefix" });
    else if (!isGuess)
      sink.add(place.start, {
        channel,
        key: sink.source.slice(place.start, place.end).replace(/\s+/g, " ").slice(0, 60),
        kind: "unresolved",
      });
  }
};

/** Records the key of an object such as `{ k, channel }`. */
export const useProps = (
  sink: UsageSink,
  props: Node,
  scope: LexicalScope,
  outer: string | undefined,
): void => useKey(sink, propertyOf(valueOf(props, scope), "k"), props, channelOfScope(props, scope, outer));

const namesIn = (source: StaticValue | undefined): (string | undefined)[] | undefined => {
  const node = source?.kind === "node" ? source.node : undefined;
  if (node?.type === "TSEnumDeclaration")
    return (node.body?.members ?? node.members).map(({ id }: Node) => id.name ?? id.value);
  return node?.type === "ObjectExpression"
    ? node.properties.map(nameOf)
    : node?.elements?.map((element: Node) => element?.value?.toString());
};

const visitCall = (sink: UsageSink, node: Node, scope: LexicalScope): void => {
  const [first, second, third] = node.arguments;
  if (!first) return;
  const callee = valueOf(node.callee, scope);
  const api = callee?.kind === "api" ? callee.name : undefined;
  if (callee?.kind === "translator")
    useKey(sink, valueOf(first, scope), first, channelOfScope(third, scope, callee.channel), callee.isGuess);
  else if (api === "translate")
    useKey(sink, valueOf(first, scope), first, channelOfScope(third, scope, "default"));
  else if (api === "enumOptions" && second) {
    const t = valueOf(first, scope);
    const names = namesIn(valueOf(third, scope));
    const tails = names?.every(Boolean)
      ? names.map((name) => ({ text: `.${name}`, isWhole: true }))
      : [{ text: ".", isWhole: false }];
    for (const { text: key, isWhole } of textsOf(valueOf(second, scope)).flatMap((head) =>
      tails.flatMap((tail) => joined([head], [tail])),
    )) {
      sink.add(second.start, {
        key,
        channel: t?.kind === "translator" ? t.channel : undefined,
        kind: isWhole ? "key" : key ? "prefix" : "unresolved",
      });
    }
  } else if (second && first.type === "Identifier") {
    // `h(Trans, { k })` and `createElement(Trans, { k })`.
    const component = valueOf(first, scope);
    if (component?.kind === "api" && component.name === "Trans") useProps(sink, second, scope, "default");
  }
};

const visitElement = (sink: UsageSink, node: Node, scope: LexicalScope): void => {
  const { name, attributes } = node;
  const valueFor = (wanted: string): Node =>
    attributes.findLast((attribute: Node) => attribute.name?.name === wanted)?.value;
  for (const attribute of attributes) {
    if (attribute.value?.type === "StringLiteral") attribute.value.form = "attribute";
    if (BINDING.test(attribute.name?.name) && attribute.value)
      useKey(sink, valueOf(attribute.value, scope), attribute.value, undefined);
  }
  const component = /^[a-z]/.test(name.name ?? "") ? undefined : valueOf(name, scope);
  if (component?.kind !== "api" || component.name !== "Trans") return;
  const [key, channel] = [valueFor("k"), valueFor("channel")];
  const hasSpread = attributes.some(({ type }: Node) => type === "JSXSpreadAttribute");
  useKey(
    sink,
    valueOf(key, scope),
    bare(key) ?? node,
    channelIn(valueOf(channel, scope), !!channel || hasSpread || !key, "default"),
  );
};

/** Finds the uses of keys in a piece of syntax. */
export const visit = (sink: UsageSink, node: Node, outer: LexicalScope): void => {
  const { type } = node;
  let scope = outer;
  if (
    type === "StringLiteral" ||
    type === "Identifier" ||
    type === "JSXText" ||
    type === "JSXClosingElement" ||
    type === "JSXIdentifier" ||
    type === "ImportDeclaration" ||
    type === "TSTypeAnnotation"
  )
    return;
  if (node.params) {
    scope = innerScope(outer);
    for (const parameter of node.params) declare(parameter, scope);
  } else if (type === "BlockStatement" || type === "SwitchCase" || type.startsWith("For")) {
    declareAll(
      type === "BlockStatement" ? node.body : (node.consequent ?? [node.init ?? node.left]),
      (scope = innerScope(outer)),
    );
  } else if (type === "ClassBody") declareFields(node.body, (scope = innerScope(outer)));
  else if (isCall(node)) visitCall(sink, node, scope);
  else if (type === "JSXOpeningElement") visitElement(sink, node, scope);
  else if (isMember(node) || (type === "VariableDeclarator" && node.id.type === "ObjectPattern")) {
    const object = valueOf(node.object ?? node.init, scope);
    for (const member of object?.kind === "strings" ? (node.id?.properties ?? [node]) : []) {
      const property = member.property ?? member.key ?? member;
      const form = member.property ? "member" : member.shorthand ? "shorthand" : "property";
      const literal: StaticValue = {
        kind: "node",
        node: { ...property, type: "StringLiteral", value: nameOf(member), form },
        scope,
      };
      useKey(
        sink,
        member.computed || member.type === "RestElement" ? valueOf(property, scope) : literal,
        property,
        (object as { channel?: string }).channel,
      );
    }
  }
  for (const name in node) {
    const child = node[name];
    if (typeof child !== "object" || !child || name === "loc") continue;
    if (child.type) visit(sink, child, scope);
    else if (Array.isArray(child)) for (const item of child) if (item?.type) visit(sink, item, scope);
  }
};

/** The statements of a script that begins at `startIndex` in its file. It throws if the script does not parse. */
export const parseScript = (code: string, extension: string, startIndex = 0): Node[] => {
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

export const scanScript = (sink: UsageSink, statements: Node[], scope: LexicalScope): void => {
  declareAll(statements, scope);
  for (const statement of statements) visit(sink, statement, scope);
};
