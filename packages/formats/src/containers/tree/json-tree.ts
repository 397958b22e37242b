import { printParseErrorCode, visit } from "jsonc-parser";
import { MAX_DEPTH, tooDeep } from "../../model/limits.ts";
import { unicodeEscape } from "../../text/escapes.ts";
import type { TextEdit, TextSource } from "../../text/source.ts";
import { BareValue, NO_MEMBERS, textNode, type TreeDialect, type TreeNode, type TreeValue } from "./node.ts";

/** A JSON text as a tree. Comments and trailing commas pass, and a comment is a note on the key below it. */
export const parseJson = (source: TextSource): TreeNode => {
  const { text } = source;
  const top: TreeNode = { kind: "list", start: 0, end: 0, members: [] };
  const open = [top];
  let key: { name: string; start: number } | undefined;
  let notes: string[] | undefined;

  const add = (value: TreeNode): void => {
    const { members } = open.at(-1)!;
    members.push({ name: key?.name ?? `${members.length}`, start: key?.start ?? value.start, value, notes });
    key = notes = undefined;
  };
  const begin =
    (kind: "map" | "list") =>
    (start: number): void => {
      const node: TreeNode = { kind, start, end: start, members: [], isFlow: true };
      add(node);
      if (open.push(node) > MAX_DEPTH + 1) throw tooDeep(source.lineAt(start));
    };
  const end = (offset: number): void => {
    open.pop()!.end = offset + 1;
    notes = undefined;
  };

  visit(
    text,
    {
      onObjectBegin: begin("map"),
      onArrayBegin: begin("list"),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, start) {
        key = { name, start };
      },
      onLiteralValue(value, start, length) {
        if (value === null) add({ kind: "none", start, end: start + length, members: NO_MEMBERS });
        else if (typeof value === "string") add(textNode(value, start, start + length));
        else add({ ...textNode(text.slice(start, start + length), start, start + length), isBare: true });
      },
      onComment(start, length, _, column) {
        const note = text
          .slice(start, start + length)
          .replace(/^\/[/*]+|\*\/$/g, "")
          .trim();
        const last = source.indentAt(start).length < column ? open.at(-1)!.members.at(-1) : undefined;
        if (last) (last.notes ??= []).push(note);
        else (notes ??= []).push(note);
      },
      onError(code, offset, length) {
        const fault = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        const place = length
          ? `at ${text.slice(offset, offset + Math.min(length, 30)).split("\n")[0]}`
          : "at the end";
        throw source.fault(offset, `it is not valid JSON: ${fault} ${place}`);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top.members[0]?.value ?? { kind: "map", start: text.length, end: text.length, members: [] };
};

/** Edits what stands within brackets, parted by commas: all of JSON, and YAML's flow style. */
export const flowDialect = (
  source: TextSource,
  quote = (value: string): string => source.fit(JSON.stringify(value), unicodeEscape),
): TreeDialect => {
  const { text } = source;
  const step = /^[ \t]+(?=\S)/m.exec(text)?.[0] ?? "  ";
  const colon = /"[ \t]*:[ \t]*/.exec(text)?.[0].slice(1) ?? ": ";

  const printMembers = (
    members: Iterable<[string | number, TreeValue]>,
    isMap: boolean,
    indent: string,
  ): string[] =>
    [...members].map(([name, value]) => (isMap ? quote(`${name}`) + colon : "") + print(value, indent));

  const print = (value: TreeValue, indent: string): string => {
    if (value === null) return "null";
    if (value instanceof BareValue) return value.text;
    if (typeof value === "string") return quote(value);
    const isMap = value instanceof Map;
    const lines = printMembers(value.entries(), isMap, indent + step).map(
      (line) => `\n${indent}${step}${line}`,
    );
    return `${isMap ? "{" : "["}${lines.join(",")}\n${indent}${isMap ? "}" : "]"}`;
  };

  const after = (offset: number, pattern: RegExp): number | undefined => {
    pattern.lastIndex = offset;
    return pattern.test(text) ? pattern.lastIndex : undefined;
  };
  const commaAfter = (offset: number): number | undefined =>
    after(offset, /(?:\s|\/\/.*\n|\/\*(?:(?!\*\/)[^])*\*\/)*,/y);
  const insertion = (at: number, inserted: string): TextEdit => ({ start: at, end: at, text: inserted });

  return {
    replace: (_, { value }, next) => ({
      start: value.start,
      end: value.end,
      text: next === undefined ? "null" : quote(next),
    }),
    update(parent, removed, added) {
      const { members, start, end } = parent;
      const edits = [...removed].map((member) =>
        source.removal({ start: member.start, end: commaAfter(member.value.end) ?? member.value.end }),
      );
      const last = members.findLast((member) => !removed.has(member));
      const hasTrailingComma = !!members[0] && !!commaAfter(members.at(-1)!.value.end);
      const comma = last && commaAfter(last.value.end);
      if (!added.size)
        return comma && !hasTrailingComma ? [...edits, { start: comma - 1, end: comma, text: "" }] : edits;

      const isOneLine = !!members[0] && source.lineAt(start) === source.lineAt(members.at(-1)!.start);
      const indent =
        members[0] && !isOneLine ? source.indentAt(members.at(-1)!.start) : source.indentAt(start) + step;
      const printed = printMembers(added, parent.kind === "map", indent).map((line) =>
        isOneLine ? ` ${line}` : `\n${indent}${line}`,
      );
      const block = printed.join(",") + (hasTrailingComma ? "," : "");
      // A file of nothing but comments has no braces yet.
      if (start === end) return [source.addition([`{${block}\n}`])];
      if (!last)
        return [
          ...edits,
          insertion(
            start + 1,
            block +
              (members[0] || text.slice(start, end).includes("\n") ? "" : `\n${source.indentAt(start)}`),
          ),
        ];
      const lineEnd = after(comma ?? last.value.end, /[ \t]*(?:\/\/|#).*/y) ?? comma ?? last.value.end;
      return [...edits, insertion(last.value.end, comma ? "" : ","), insertion(lineEnd, block)];
    },
  };
};
