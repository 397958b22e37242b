// Adds code to a script in that script's own style. Nothing that the script has is removed or moved.
import type { ArrayExpression, Node, ObjectExpression } from "@babel/types";
import { spanOf } from "../../scan/nodes.ts";
import { type CodeEdit, indentUnitOf } from "./code-edits.ts";
import type { ParsedScript } from "./parsed-script.ts";

/** The edit that adds text at an offset. */
export const inserting = (offset: number, text: string): CodeEdit => ({ start: offset, end: offset, text });

const lineBreakOf = ({ text }: ParsedScript): string => (text.includes("\r\n") ? "\r\n" : "\n");

/** A string with the same quotes as the script's first. */
export const stringCode = (script: ParsedScript, value: string): string => {
  const first = script.nodes.find(({ type }) => type === "StringLiteral");
  const quote = first ? script.textOf(first).charAt(0) : '"';
  return quote + value + quote;
};

/** What ends a statement in this script. */
export const semicolonOf = (script: ParsedScript): string =>
  script.statements.some((statement) => script.textOf(statement).endsWith(";")) ? ";" : "";

/** The rest of the line after a node, if it has no more than a comma and a comment. */
const restOfLine = (script: ParsedScript, node: Node): string | undefined =>
  /^[ \t]*,?[ \t]*(\/\/.*)?(?=\r?\n)/.exec(script.text.slice(spanOf(node).end))?.[0];

const isImport = (script: ParsedScript, statement: Node): boolean =>
  statement.type === "ImportDeclaration" ||
  (statement.type === "VariableDeclaration" && /^[^=]*=\s*require\(/.test(script.textOf(statement)));

/** The comments that belong to the statement below them. `// @ts-check` and `/// <reference>` belong to the file. */
const ATTACHED_COMMENTS =
  /(?<=^\uFEFF?|\n)(?:\/\*\*(?:(?!\*\/)[^])*\*\/\s*|\/\/(?!\/|\s*@ts-(?:no)?check).*\r?\n)+$/;

/** The edit that adds an import or a `require` after those that a script begins with. */
export const addingImport = (script: ParsedScript, code: string): CodeEdit => {
  const line = code + semicolonOf(script);
  const lineBreak = lineBreakOf(script);
  const index = script.statements.findIndex((statement) => !isImport(script, statement));
  const lastImport = script.statements[index - 1];
  if (lastImport) {
    const lineEnd = spanOf(lastImport).end + (restOfLine(script, lastImport)?.length ?? 0);
    return inserting(lineEnd, lineBreak + line);
  }
  const start = script.statements[0]?.start ?? 0;
  const comments = ATTACHED_COMMENTS.exec(script.text.slice(0, start))?.[0] ?? "";
  return inserting(start - comments.length, line + lineBreak + lineBreak);
};

const startsLine = (script: ParsedScript, node: Node): boolean =>
  /\n[ \t]*$/.test(script.text.slice(0, spanOf(node).start));

const addingFirstItem = (script: ParsedScript, list: Node, code: string): CodeEdit => {
  const inside = spanOf(list).start + 1;
  const isOneLine = !script.textOf(list).includes("\n");
  if (isOneLine) return inserting(inside, list.type === "ObjectExpression" ? ` ${code} ` : code);
  return inserting(inside, `${lineBreakOf(script)}${script.indentOf(list)}${indentUnitOf(script)}${code},`);
};

/** The edit that adds an item at the end of an array or an object. There is none if that end is unclear. */
export const addingItem = (
  script: ParsedScript,
  list: ArrayExpression | ObjectExpression,
  code: string,
): CodeEdit | undefined => {
  const items = list.type === "ArrayExpression" ? list.elements : list.properties;
  if (items.length === 0) return addingFirstItem(script, list, code);
  const last = items.at(-1);
  // A node ends before the parenthesis around it.
  if (!last || last.extra?.["parenthesized"]) return undefined;
  const { end } = spanOf(last);
  const rest = restOfLine(script, last);
  if (rest === undefined || !startsLine(script, last)) return inserting(end, `, ${code}`);
  const line = lineBreakOf(script) + script.indentOf(last) + code;
  const hasComma = rest.trimStart().startsWith(",");
  return { start: end, end: end + rest.length, text: hasComma ? `${rest}${line},` : `,${rest}${line}` };
};
