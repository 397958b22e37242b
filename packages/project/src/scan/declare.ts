// Fills a scope with the names that patterns, statements and classes declare.
import type { ClassBody, Identifier, ImportDeclaration, Statement, VariableDeclaration } from "@babel/types";
import { identifierText, nameOf, type OptionalNode } from "./nodes.ts";
import { byCustom, type LexicalScope, memberOf, type StaticValue, valueOf } from "./scope.ts";

/** The type of a name, if it is spelled out as a union such as `"label" | "hint"`. */
const unionTypeOf = ({ typeAnnotation }: Identifier, scope: LexicalScope): StaticValue | undefined => {
  const node = typeAnnotation?.type === "TSTypeAnnotation" ? typeAnnotation.typeAnnotation : undefined;
  return node?.type === "TSUnionType" ? { kind: "node", node, scope } : undefined;
};

/** Declares the names in a pattern. Without a value, as for a parameter, a name means what it does by custom. */
export const declare = (
  pattern: OptionalNode,
  scope: LexicalScope,
  evaluate?: () => StaticValue | undefined,
): void => {
  switch (pattern?.type) {
    case "Identifier":
      scope.names.set(
        pattern.name,
        () => evaluate?.() ?? byCustom(pattern.name, scope, true) ?? unionTypeOf(pattern, scope),
      );
      break;
    case "ObjectPattern":
      for (const property of pattern.properties) {
        const target = property.type === "RestElement" ? property.argument : property.value;
        declare(target, scope, () => memberOf(evaluate?.(), nameOf(property), scope));
      }
      break;
    case "ArrayPattern":
      for (const [index, element] of pattern.elements.entries())
        declare(element, scope, () => memberOf(evaluate?.(), `${index}`, scope));
      break;
    case "AssignmentPattern":
      declare(pattern.left, scope, evaluate);
      break;
    case "RestElement":
      declare(pattern.argument, scope);
      break;
    case "TSParameterProperty":
      declare(pattern.parameter, scope);
      break;
  }
};

const declareImports = ({ source, specifiers }: ImportDeclaration, scope: LexicalScope): void => {
  const isFromVerbind = /^verbind(\/|$)/.test(source.value);
  // A `t` from another package is that package's.
  const isFromApp = /^([./#~$]|@\/)|i18n$/.test(source.value);
  const library = scope.libraries.moduleOf(source.value);
  for (const specifier of specifiers) {
    const { type, local } = specifier;
    const imported = type === "ImportSpecifier" ? identifierText(specifier.imported) : undefined;
    const name = imported ?? local.name;
    scope.names.set(local.name, () => {
      if (library && !scope.functions.has(name))
        return type === "ImportNamespaceSpecifier"
          ? library
          : memberOf(library, imported ?? "default", scope);
      if (isFromVerbind && !library)
        return type === "ImportNamespaceSpecifier" ? { kind: "namespace" } : { kind: "api", name };
      if (name === "options" && /(^virtual:|\/)verbind(\/index(\.js)?)?$/.test(source.value))
        return { kind: "generated-options" };
      if (isFromApp && /^(useT|useStrings|Trans|translate|I18nController)$/.test(name))
        return { kind: "api", name };
      return isFromApp || scope.functions.has(name) ? byCustom(name, scope, false) : undefined;
    });
  }
};

const declareVariables = ({ kind, declarations }: VariableDeclaration, scope: LexicalScope): void => {
  for (const { id, init } of declarations) {
    declare(id, scope, () => {
      const value = valueOf(init, scope);
      // Text in a `let` may change before it is used.
      return kind === "const" || value?.kind !== "node" ? value : undefined;
    });
  }
};

const declareStatement = (statement: OptionalNode, scope: LexicalScope): void => {
  switch (statement?.type) {
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      declareStatement(statement.declaration, scope);
      break;
    case "ImportDeclaration":
      declareImports(statement, scope);
      break;
    case "TSEnumDeclaration":
      scope.names.set(statement.id.name, () => ({ kind: "node", node: statement, scope }));
      break;
    case "FunctionDeclaration":
    case "ClassDeclaration":
      if (statement.id) scope.names.set(statement.id.name, () => undefined);
      break;
    case "VariableDeclaration":
      declareVariables(statement, scope);
      break;
  }
};

/** Declares what the statements of a block declare. */
export const declareAll = (statements: OptionalNode[], scope: LexicalScope): void => {
  for (const statement of statements) declareStatement(statement, scope);
};

/** Declares the field of a statement such as `this.i18n = new I18nController(this)`. */
const declareAssignedField = (statement: Statement, scope: LexicalScope): void => {
  if (statement.type !== "ExpressionStatement") return;
  if (statement.expression.type !== "AssignmentExpression") return;
  const { left, right } = statement.expression;
  if (left.type !== "MemberExpression" || left.object.type !== "ThisExpression") return;
  if (right.type === "NewExpression" || right.type === "CallExpression")
    scope.names.set(`this.${nameOf(left)}`, () => valueOf(right, scope));
};

/** Declares a class's fields, and what its methods assign to `this`, as `this.name`. */
export const declareFields = ({ body }: ClassBody, scope: LexicalScope): void => {
  for (const member of body) {
    if ("value" in member && member.value)
      scope.names.set(`this.${nameOf(member)}`, () => valueOf(member.value, scope));
    if (member.type === "ClassMethod" || member.type === "ClassPrivateMethod")
      for (const statement of member.body.body) declareAssignedField(statement, scope);
  }
};
