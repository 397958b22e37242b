// What the names in a script stand for, as far as that can be told without running it.

/** A node of Babel's syntax tree. Only a few of its many types are looked at, each by its `type`. */
export type Node = any;

export type StaticValue =
  | { kind: "translator" | "strings" | "controller"; channel: string | undefined; isGuess?: boolean }
  | { kind: "store" }
  | { kind: "namespace" }
  /** An export of Verbind. */
  | { kind: "api"; name: string }
  /** An expression that is worked out where it is used. */
  | { kind: "node"; node: Node; scope: LexicalScope };

export interface LexicalScope {
  /** Each name's value is worked out when it is asked for, so the order of declarations does not matter. */
  names: Map<string, () => StaticValue | undefined>;
  outer: LexicalScope | undefined;
  functions: Map<string, string>;
}

export const innerScope = (outer: LexicalScope): LexicalScope => ({
  names: new Map(),
  outer,
  functions: outer.functions,
});

const WRAPPERS = new Set([
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSInstantiationExpression",
  "TSTypeAssertion",
  "ParenthesizedExpression",
  "AwaitExpression",
  "JSXExpressionContainer",
]);

/** An expression without what only types or groups it. */
export const bare = (node: Node): Node =>
  WRAPPERS.has(node?.type) ? bare(node.expression ?? node.argument) : node;

export const isMember = (node: Node): boolean =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

export const isCall = (node: Node): boolean =>
  node.type === "CallExpression" || node.type === "OptionalCallExpression";

/** The name of a property, in a member expression or an object. */
export const nameOf = ({ computed, key, property = key }: Node): string | undefined => {
  if (property?.type === "PrivateName") return `#${property.id.name}`;
  return computed || property?.type !== "Identifier" ? property?.value?.toString() : property.name;
};

/** What a name means where nothing says: `i18n` is a store and `t` a translator, by custom. */
const byCustom = (name: string, { functions }: LexicalScope, isGuess: boolean): StaticValue | undefined => {
  if (functions.has(name)) return { kind: "translator", channel: functions.get(name) };
  if (name === "i18n") return { kind: "store" };
  if (name === "$t" || name === "$strings")
    return { kind: name === "$t" ? "translator" : "strings", channel: "default" };
  if (name === "t") return { kind: "translator", channel: undefined, isGuess };
  return undefined;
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
    ? { kind: "api", name }
    : byCustom(name, scope, false);
};

/** A property of an object literal. */
export const propertyOf = (object: StaticValue | undefined, name: string): StaticValue | undefined => {
  if (object?.kind !== "node" || object.node.type !== "ObjectExpression") return undefined;
  const found = object.node.properties.findLast(
    (property: Node) => nameOf(property) === name && property.value,
  );
  return (
    found && (valueOf(found.value, object.scope) ?? { kind: "node", node: found.value, scope: object.scope })
  );
};

/** The channel that a value names. No value at all means `outer`. */
export const channelIn = (
  value: StaticValue | undefined,
  isGiven: boolean,
  outer: string | undefined,
): string | undefined => {
  const node = value?.kind === "node" ? value.node : undefined;
  if (!isGiven || node?.name === "undefined") return outer;
  return node?.type === "StringLiteral"
    ? node.value
    : node?.type === "TemplateLiteral" && !node.expressions.length
      ? node.quasis[0].value.cooked
      : undefined;
};

/** The channel of a scope argument such as `{ channel: "tooltip" }`. */
export const channelOfScope = (
  node: Node,
  scope: LexicalScope,
  outer: string | undefined,
): string | undefined => {
  if (!node || node.name === "undefined") return outer;
  const object = valueOf(node, scope);
  if (object?.kind !== "node" || object.node.type !== "ObjectExpression") return undefined;
  const channel = propertyOf(object, "channel");
  return channel || !object.node.properties.some((property: Node) => property.type === "SpreadElement")
    ? channelIn(channel, !!channel, outer)
    : undefined;
};

export const memberOf = (
  object: StaticValue | undefined,
  name: string | undefined,
  scope: LexicalScope,
): StaticValue | undefined => {
  if (name === undefined) return undefined;
  const channel = object && "channel" in object ? object.channel : "default";
  switch (object?.kind) {
    case "namespace":
      return { kind: "api", name };
    case "store":
    case "controller":
      if (/^(t|parts|resolve)$/.test(name))
        return { kind: "translator", channel, isGuess: name === "resolve" };
      return name === "strings"
        ? { kind: "strings", channel }
        : /^(translator|fork)$/.test(name)
          ? { kind: "api", name }
          : undefined;
    case "translator":
      return name === "parts" ? object : undefined;
    default:
      return propertyOf(object, name) ?? byCustom(name, scope, true);
  }
};

const resultOf = (
  { callee, arguments: [first, second] }: Node,
  scope: LexicalScope,
): StaticValue | undefined => {
  const api = valueOf(callee, scope);
  switch (api?.kind === "api" && api.name) {
    case "useT":
    case "useStrings":
      return {
        kind: (api as { name: string }).name === "useT" ? "translator" : "strings",
        channel: channelIn(first && valueOf(first, scope), !!first && first.name !== "undefined", "default"),
      };
    case "translator":
      return { kind: "translator", channel: channelOfScope(first, scope, "default") };
    case "I18nController":
      return { kind: "controller", channel: channelOfScope(second, scope, "default") };
    case "createI18n":
    case "useI18n":
    case "forRequest":
    case "fork":
      return { kind: "store" };
    default:
      return undefined;
  }
};

export const valueOf = (wrapped: Node, scope: LexicalScope): StaticValue | undefined => {
  const node = bare(wrapped);
  if (!node) return undefined;
  if (node.type === "Identifier" || node.type === "JSXIdentifier") return lookUp(node.name, scope);
  if (node.type === "JSXMemberExpression")
    return memberOf(valueOf(node.object, scope), node.property.name, scope);
  if (isCall(node) || node.type === "NewExpression") return resultOf(node, scope);
  if (!isMember(node)) return { kind: "node", node, scope };
  const name = nameOf(node);
  const field = bare(node.object).type === "ThisExpression" ? lookUp(`this.${name}`, scope) : undefined;
  return field ?? memberOf(valueOf(node.object, scope), name, scope);
};

/** Declares the names in a pattern. Without a value, as for a parameter, a name means what it does by custom. */
export const declare = (
  pattern: Node,
  scope: LexicalScope,
  evaluate?: () => StaticValue | undefined,
): void => {
  if (pattern?.type === "Identifier")
    scope.names.set(pattern.name, () => evaluate?.() ?? byCustom(pattern.name, scope, true));
  else if (pattern?.type === "ObjectPattern") {
    for (const property of pattern.properties)
      declare(property.value ?? property.argument, scope, () =>
        memberOf(evaluate?.(), nameOf(property), scope),
      );
  } else if (pattern?.type === "ArrayPattern")
    for (const element of pattern.elements) declare(element, scope);
  else if (pattern)
    declare(pattern.left ?? pattern.argument ?? pattern.parameter, scope, pattern.left && evaluate);
};

const declareImports = ({ source, specifiers }: Node, scope: LexicalScope): void => {
  const isOurs = /^verbind(\/|$)/.test(source.value);
  // A `t` from another package is that package's.
  const isApps = /^([./#~$]|@\/)|i18n$/.test(source.value) && source.value !== "vue-i18n";
  for (const { type, local, imported } of specifiers) {
    const name: string = imported?.name ?? imported?.value ?? local.name;
    const isApi = isOurs || (isApps && /^(useT|useStrings|Trans|translate|I18nController)$/.test(name));
    const value: StaticValue | undefined =
      isOurs && type === "ImportNamespaceSpecifier"
        ? { kind: "namespace" }
        : isApi
          ? { kind: "api", name }
          : undefined;
    scope.names.set(
      local.name,
      () => value ?? (isApps || scope.functions.has(name) ? byCustom(name, scope, false) : undefined),
    );
  }
};

/** Declares what the statements of a block declare. */
export const declareAll = (statements: Node[], scope: LexicalScope): void => {
  for (const outer of statements) {
    const statement = outer?.type.startsWith("Export") ? outer.declaration : outer;
    if (statement?.type === "ImportDeclaration") declareImports(statement, scope);
    else if (statement?.type === "TSEnumDeclaration")
      scope.names.set(statement.id.name, () => ({ kind: "node", node: statement, scope }));
    else if (/^(Function|Class)Declaration$/.test(statement?.type) && statement.id)
      scope.names.set(statement.id.name, () => undefined);
    else if (statement?.type === "VariableDeclaration") {
      for (const { id, init } of statement.declarations) {
        // Text in a `let` may change before it is used.
        const evaluate = (): StaticValue | undefined => {
          const value = valueOf(init, scope);
          return statement.kind === "const" || value?.kind !== "node" ? value : undefined;
        };
        declare(id, scope, evaluate);
      }
    }
  }
};

/** Declares a class's fields, and what its methods assign to `this`, as `this.name`. */
export const declareFields = (members: Node[], scope: LexicalScope): void => {
  for (const member of members) {
    if (member.value && member.key)
      scope.names.set(`this.${nameOf(member)}`, () => valueOf(member.value, scope));
    for (const { expression } of member.body?.body ?? []) {
      const isField =
        expression?.type === "AssignmentExpression" && expression.left.object?.type === "ThisExpression";
      if (isField && /^(New|Call)Expression$/.test(expression.right.type))
        scope.names.set(`this.${nameOf(expression.left)}`, () => valueOf(expression.right, scope));
    }
  }
};
