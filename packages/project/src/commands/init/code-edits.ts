// Writes and changes code as text.
import type { ImportDeclaration, Node } from "@babel/types";
import { identifierText, keyNodeOf, spanOf } from "../../scan/nodes.ts";
import { ParsedScript } from "./parsed-script.ts";

/** New text for a part of a script. */
export interface CodeEdit {
  start: number;
  end: number;
  text: string;
}

/** Applies edits that do not overlap. */
export const applyCodeEdits = (text: string, edits: CodeEdit[]): string =>
  edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);

/** The edit that puts other code in a node's place. */
export const replacing = (node: Node, text: string): CodeEdit => ({ ...spanOf(node), text });

/** Whether a statement is one of a list, and not the whole body of an `if` or a loop. */
export const isListed = (script: ParsedScript, statement: Node): boolean => {
  const parent = script.parentOf(statement);
  return !parent || parent.type === "BlockStatement";
};

/** The edit that removes a statement, with the comment and the line break after it. */
export const removing = (script: ParsedScript, statement: Node): CodeEdit => {
  if (!isListed(script, statement)) return replacing(statement, "{}");
  const { start, end } = spanOf(statement);
  const indent = /(?<=^|\n)[ \t]*$/.exec(script.text.slice(0, start))?.[0];
  const rest = /^[ \t]*(\/\/.*)?\n/.exec(script.text.slice(end))?.[0];
  if (indent === undefined || rest === undefined) return replacing(statement, "");
  return { start: start - indent.length, end: end + rest.length, text: "" };
};

/** Indents all lines but the first and the empty ones. */
export const indentRest = (code: string, indent: string): string =>
  code.replaceAll(/\n(?=.)/g, `\n${indent}`);

/** An object with these properties, on one line if it is short. */
export const objectCode = (properties: string[], indent: string): string => {
  const line = `{ ${properties.join(", ")} }`;
  if (line.length <= 70 && !line.includes("\n")) return line;
  return `{\n${properties.map((property) => `${indent}${indentRest(property, indent)},\n`).join("")}}`;
};

/** One level of a script's indentation. */
export const indentUnitOf = ({ text }: ParsedScript): string =>
  /^(\t| {2}| {4})(?=\w)/m.exec(text)?.[0] ?? "  ";

/** Whether an identifier names a property or another module's export, and so no variable. */
const isLabel = (node: Node, parent: Node | undefined): boolean => {
  if (parent?.type === "ImportSpecifier") return parent.imported === node;
  return !!parent && keyNodeOf(parent) === node && !("computed" in parent && parent.computed);
};

/** How often a script has each name of a variable or a type. Its declaration counts too. */
export const countNames = (script: ParsedScript): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const node of script.nodes) {
    if (node.type !== "Identifier" && node.type !== "JSXIdentifier") continue;
    if (!isLabel(node, script.parentOf(node))) counts.set(node.name, (counts.get(node.name) ?? 0) + 1);
  }
  return counts;
};

/** The names that a statement declares. A pattern gives `undefined`. */
export const declaredNames = (node: Node): (string | undefined)[] => {
  if (node.type === "VariableDeclaration") return node.declarations.map(({ id }) => identifierText(id));
  return node.type.endsWith("Declaration") && "id" in node ? [identifierText(node.id)] : [];
};

/** The edit that takes some names out of an import, if it has any of them. */
const trimImport = (
  script: ParsedScript,
  node: ImportDeclaration,
  isUnused: (name: string) => boolean,
): CodeEdit[] => {
  const kept = node.specifiers.filter(({ local }) => !isUnused(local.name));
  if (kept.length === node.specifiers.length) return [];
  if (kept.length === 0) return [removing(script, node)];
  const named = kept.filter(({ type }) => type === "ImportSpecifier").map((each) => script.textOf(each));
  const clauses = kept.filter(({ type }) => type !== "ImportSpecifier").map((each) => script.textOf(each));
  if (named.length > 0) clauses.push(`{ ${named.join(", ")} }`);
  const keyword = node.importKind === "type" ? "import type" : "import";
  return [
    {
      start: spanOf(node).start,
      end: spanOf(node.source).start,
      text: `${keyword} ${clauses.join(", ")} from `,
    },
  ];
};

/** The comment on the lines right above a statement. */
const COMMENT_ABOVE = /(?<=^|\n)(?:(?:[ \t]*\/\/.*\n)+|[ \t]*\/\*(?:(?!\*\/)[^])*\*\/\n)$/;

const removingWithComment = (script: ParsedScript, statement: Node): CodeEdit => {
  const edit = removing(script, statement);
  const comment = COMMENT_ABOVE.exec(script.text.slice(0, edit.start))?.[0] ?? "";
  return { ...edit, start: edit.start - comment.length };
};

/** Removes the imports and declarations of these names, where nothing uses them. */
export const removeUnused = (script: ParsedScript, names: Set<string>): ParsedScript => {
  const counts = countNames(script);
  const isUnused = (name = ""): boolean => names.has(name) && counts.get(name) === 1;
  const declaration = script.nodes.find((node) => {
    const declared = declaredNames(node);
    return declared.length > 0 && declared.every(isUnused) && isListed(script, node);
  });
  const edits = script.imports.flatMap((node) => trimImport(script, node, isUnused));
  if (declaration) edits.push(removingWithComment(script, declaration));
  if (edits.length === 0) return script;
  return removeUnused(new ParsedScript(script.path, applyCodeEdits(script.text, edits)), names);
};
