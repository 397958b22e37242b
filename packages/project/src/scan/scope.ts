// What the names in a script stand for, as far as that can be told without running it.
import type { NewExpression, Node } from "@babel/types";
import type { Span } from "@verbind/formats/internal";
import { type CallNode, isCall, isMember, isUndefined, nameOf, type OptionalNode, unwrap } from "./nodes.ts";

/** What an expression is known to be. */
export type StaticValue =
  | {
      kind: "translator" | "strings" | "controller";
      channel: string | undefined;
      isGuess?: boolean;
      /** The caller gets the tags, as from `parts`, and may render any. */
      isRich?: boolean;
    }
  | LibraryValue
  | { kind: "store" }
  | { kind: "namespace" }
  /** The `options` of `virtual:verbind`, or of the module that `verbind compile` writes. */
  | { kind: "generated-options" }
  /** An export of Verbind. */
  | { kind: "api"; name: string }
  /** An expression that is worked out where it is used. */
  | { kind: "node"; node: Node; scope: LexicalScope };

/** An element in JSX or in a Vue template. */
export interface ComponentUse {
  place: Span;
  prop(name: string): OptionalNode;
  /** It may have props that are not spelled out. */
  hasSpread: boolean;
  /** Its children, in JSX. */
  children: Node[];
  /** The names of its slots and the positions of its children, in a template. */
  slots: string[];
}

/** Something of i18next or vue-i18n. Its dialect says what code can do with it. */
export interface LibraryValue {
  kind: "library";
  member?(name: string, scope: LexicalScope): StaticValue | undefined;
  /** What a call of it returns. */
  result?(args: Node[], scope: LexicalScope): StaticValue | undefined;
  visitCall?(call: CallNode, scope: LexicalScope): void;
  visitComponent?(use: ComponentUse, scope: LexicalScope): void;
}

/** What the names of other libraries mean in a file. */
export interface LibraryNames {
  /** A module as a whole, if it is one of those libraries. */
  moduleOf(source: string): LibraryValue | undefined;
  /** What a name means where nothing says. `own` is what it would mean in an app that has only Verbind's API. */
  byCustom(name: string, own: StaticValue | undefined): StaticValue | undefined;
}

/** The names that a block, function or class declares. */
export interface LexicalScope {
  /** Each name's value is worked out when it is asked for, so the order of declarations does not matter. */
  names: Map<string, () => StaticValue | undefined>;
  outer: LexicalScope | undefined;
  functions: Map<string, string>;
  libraries: LibraryNames;
}

/** An empty scope within another. */
export const innerScope = (outer: LexicalScope): LexicalScope => ({
  names: new Map(),
  outer,
  functions: outer.functions,
  libraries: outer.libraries,
});

const ownCustom = (name: string, isGuess: boolean): StaticValue | undefined => {
  if (name === "i18n") return { kind: "store" };
  if (name === "$t" || name === "$strings")
    return { kind: name === "$t" ? "translator" : "strings", channel: "default" };
  if (name === "t") return { kind: "translator", channel: undefined, isGuess };
  return undefined;
};

/** What a name means where nothing says: `i18n` is a store and `t` a translator, by custom. */
export const byCustom = (
  name: string,
  { functions, libraries }: LexicalScope,
  isGuess: boolean,
): StaticValue | undefined => {
  if (functions.has(name)) return { kind: "translator", channel: functions.get(name) };
  return libraries.byCustom(name, ownCustom(name, isGuess));
};

const active = new Set<unknown>();

const lookUp = (name: string, scope: LexicalScope): StaticValue | undefined => {
  if (scope.functions.has(name)) return byCustom(name, scope, false);
  for (let inner: LexicalScope | undefined = scope; inner; inner = inner.outer) {
    const evaluate = inner.names.get(name);
    if (!evaluate) continue;
    // `const a = a` has no value.
    if (active.has(evaluate)) return undefined;
    active.add(evaluate);
    try {
      return evaluate();
    } finally {
      active.delete(evaluate);
    }
  }
  return /^(useT|useStrings|useI18n|Trans)$/.test(name)
    ? scope.libraries.byCustom(name, { kind: "api", name })
    : byCustom(name, scope, false);
};

/** The expression that a value stands for, if it is no more than that. */
export const nodeIn = (value: StaticValue | undefined): Node | undefined =>
  value?.kind === "node" ? value.node : undefined;

/** A property of an object literal. */
export const propertyOf = (object: StaticValue | undefined, name: string): StaticValue | undefined => {
  if (object?.kind !== "node" || object.node.type !== "ObjectExpression") return undefined;
  const { node, scope } = object;
  const found = node.properties.findLast(
    (property) => property.type === "ObjectProperty" && nameOf(property) === name,
  );
  if (found?.type !== "ObjectProperty") return undefined;
  return valueOf(found.value, scope) ?? { kind: "node", node: found.value, scope };
};

/** The channel that a value names. No value at all means `outer`. */
export const channelIn = (
  value: StaticValue | undefined,
  isGiven: boolean,
  outer: string | undefined,
): string | undefined => {
  const node = nodeIn(value);
  if (!isGiven || isUndefined(node)) return outer;
  if (node?.type === "StringLiteral") return node.value;
  if (node?.type === "TemplateLiteral" && !node.expressions.length) return node.quasis[0]?.value.cooked;
  return undefined;
};

/** The channel of a scope argument such as `{ channel: "tooltip" }`. */
export const channelOfScope = (
  argument: OptionalNode,
  scope: LexicalScope,
  outer: string | undefined,
): string | undefined => {
  if (!argument || isUndefined(argument)) return outer;
  const object = valueOf(argument, scope);
  const node = nodeIn(object);
  if (node?.type !== "ObjectExpression") return undefined;
  const channel = propertyOf(object, "channel");
  if (channel) return channelIn(channel, true, outer);
  return node.properties.some(({ type }) => type === "SpreadElement") ? undefined : outer;
};

/** What a property of a value is. */
export const memberOf = (
  object: StaticValue | undefined,
  name: string | undefined,
  scope: LexicalScope,
): StaticValue | undefined => {
  if (name === undefined) return undefined;
  const channel = object && "channel" in object ? object.channel : "default";
  switch (object?.kind) {
    case "library":
      return object.member?.(name, scope);
    case "namespace":
      return { kind: "api", name };
    case "store":
    case "controller":
      if (/^(t|parts|resolve)$/.test(name))
        return { kind: "translator", channel, isGuess: name === "resolve", isRich: name !== "t" };
      if (name === "strings") return { kind: "strings", channel };
      return name === "translator" || name === "fork" ? { kind: "api", name } : undefined;
    case "translator":
      return name === "parts" ? { ...object, isRich: true } : undefined;
    default:
      return propertyOf(object, name) ?? byCustom(name, scope, true);
  }
};

const resultOf = (call: CallNode | NewExpression, scope: LexicalScope): StaticValue | undefined => {
  const [first, second] = call.arguments;
  const api = valueOf(call.callee, scope);
  if (api?.kind === "library") return api.result?.(call.arguments, scope);
  if (api?.kind !== "api") return undefined;
  switch (api.name) {
    case "useT":
    case "useStrings":
      return {
        kind: api.name === "useT" ? "translator" : "strings",
        channel: channelIn(valueOf(first, scope), !!first && !isUndefined(first), "default"),
      };
    case "translator":
      return { kind: "translator", channel: channelOfScope(first, scope, "default") };
    case "I18nController":
      return { kind: "controller", channel: channelOfScope(second, scope, "default") };
    case "createI18n":
    case "useI18n":
    case "reactiveI18n":
    case "forRequest":
    case "getI18n":
    case "fork":
      return { kind: "store" };
    default:
      return undefined;
  }
};

/** What an expression is, as far as that can be told. */
export const valueOf = (expression: OptionalNode, scope: LexicalScope): StaticValue | undefined => {
  if (!expression) return undefined;
  const node = unwrap(expression);
  if (node.type === "Identifier" || node.type === "JSXIdentifier") return lookUp(node.name, scope);
  if (node.type === "JSXMemberExpression")
    return memberOf(valueOf(node.object, scope), node.property.name, scope);
  if (isCall(node) || node.type === "NewExpression") return resultOf(node, scope);
  if (!isMember(node)) return { kind: "node", node, scope };
  const name = nameOf(node);
  const field = unwrap(node.object).type === "ThisExpression" ? lookUp(`this.${name}`, scope) : undefined;
  return field ?? memberOf(valueOf(node.object, scope), name, scope);
};
