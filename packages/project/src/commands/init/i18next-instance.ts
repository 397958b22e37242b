// Finds the calls that set i18next's instance up, and replaces them.
import type { CallExpression, Node } from "@babel/types";
import { isMember, nameOf, spanOf, unwrap } from "../../scan/nodes.ts";
import { applyCodeEdits, countNames, removing, replacing } from "./code-edits.ts";
import type { CallReplacement, SetUpSite } from "./library.ts";
import { moduleOf, type ParsedScript } from "./parsed-script.ts";

/** The methods that return an instance, and that the layer does not have. */
const BUILDERS = ["use", "createInstance"];

/** Whether an expression is i18next's default export, or an instance that has been made from it. */
const isInstance = (script: ParsedScript, node: Node): boolean => {
  const value = script.resolve(node);
  const imported = script.importOf(value);
  if (imported) return imported.source === "i18next" && imported.name === "default";
  return BUILDERS.includes(methodOf(script, value) ?? "");
};

/** The set-up method that a node calls on an instance. i18next also exports each method by name. */
const methodOf = (script: ParsedScript, node: Node): string | undefined => {
  if (node.type !== "CallExpression") return undefined;
  const callee = unwrap(node.callee);
  const imported = script.importOf(callee);
  if (imported) return imported.source === "i18next" ? imported.name : undefined;
  if (!isMember(callee)) return undefined;
  const method = nameOf(callee) ?? "";
  return [...BUILDERS, "init"].includes(method) && isInstance(script, callee.object) ? method : undefined;
};

/** The calls of one of the instance's methods, in the order in which they are written. */
export const callsOf = (script: ParsedScript, method: string): CallExpression[] =>
  script.nodes
    .filter((node) => node.type === "CallExpression")
    .filter((call) => methodOf(script, call) === method)
    .sort((a, b) => spanOf(a).end - spanOf(b).end);

const defaultImportOf = (script: ParsedScript): string | undefined =>
  script.imports
    .filter((node) => moduleOf(node) === "i18next")
    .flatMap(({ specifiers }) => specifiers)
    .find(({ type }) => type !== "ImportSpecifier")?.local.name;

/** The name under which the new file imports the instance. */
const instanceNameIn = (script: ParsedScript): string => {
  const isTaken = script.nodes.some(
    (node) => node.type === "VariableDeclarator" && script.textOf(node.id) === "i18next",
  );
  return defaultImportOf(script) ?? (isTaken ? "i18nextLayer" : "i18next");
};

/** The statement that consists of only this expression, with or without `void`. */
const statementOf = (script: ParsedScript, node: Node): Node | undefined => {
  const parent = script.parentOf(node);
  if (parent?.type === "UnaryExpression" && parent.operator === "void") return statementOf(script, parent);
  return parent?.type === "ExpressionStatement" ? parent : undefined;
};

const isFunction = ({ type }: Node): boolean => type.endsWith("FunctionExpression");

/** The two arguments of `init`. The callback may come first. */
export const argumentsOfInit = ({
  script,
  call,
}: SetUpSite): { options?: Node | undefined; callback?: Node | undefined } => {
  const [first, second] = call.arguments;
  return first && isFunction(script.resolve(first))
    ? { callback: first }
    : { options: first, callback: second };
};

/** `attach` does the work of `init`, and the store's `ready` stands in for its promise and its callback. */
export const replaceInit = (site: SetUpSite, attachCall: string): CallReplacement => {
  const { script, call, names } = site;
  const statements = [`${attachCall};`];
  const instance = instanceNameIn(script);
  const { callback } = argumentsOfInit(site);
  if (callback) {
    // With nothing to load, it only calls back, with the arguments and the types that `init` has.
    const value = `${names.store}.ready.then(() => ${instance}.loadNamespaces([], ${script.codeOf(callback)}))`;
    return { statements, value };
  }
  if (statementOf(script, call)) return { statements, value: undefined };
  const parent = script.parentOf(call);
  if (parent?.type === "AwaitExpression" && statementOf(script, parent))
    return { statements, value: `${names.store}.ready` };
  return { statements, value: `${names.store}.ready.then(() => ${instance}.t)` };
};

/** The script without its other calls of `use` and `createInstance`. Their value becomes the layer's one instance. */
export const removeBuilders = (script: ParsedScript): string => {
  const instance = instanceNameIn(script);
  const calls = BUILDERS.flatMap((method) => callsOf(script, method));
  const contains = (outer: Node, inner: Node): boolean =>
    outer !== inner && spanOf(outer).start <= spanOf(inner).start && spanOf(inner).end <= spanOf(outer).end;
  const outermost = calls.filter((call) => !calls.some((other) => contains(other, call)));
  const edits = outermost.map((call) => {
    const statement = statementOf(script, call);
    return statement ? removing(script, statement) : replacing(call, instance);
  });
  const isUsed = countNames(script).has(instance) || edits.some(({ text }) => text === instance);
  const text = applyCodeEdits(script.text, edits);
  return isUsed && !defaultImportOf(script) ? `${text}\nimport ${instance} from "i18next";\n` : text;
};
