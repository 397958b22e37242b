import { unicodeEscape } from "../../text/escapes.ts";
import type { TextEdit, TextSource } from "../../text/source.ts";
import { flowDialect } from "./json-tree.ts";
import { BareValue, type TreeDialect, type TreeMember, type TreeNode, type TreeValue } from "./node.ts";

/** What YAML allows only as an escape, or takes for a line break. */
const UNPRINTABLE = /(?!\n)[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]/gu;

/** Text that every YAML reader takes for the same text without quotes. */
const isPlain = (text: string): boolean =>
  /^[\p{L}_][^\n:#]*$/u.test(text) && !/\s$|^(y|n|yes|no|on|off|true|false|null)$/i.test(text);

/** How values and keys are written in this YAML file, following its own style. */
export const yamlDialect = (source: TextSource): TreeDialect => {
  const { text } = source;
  const step = /^ +(?=[^\s#])/m.exec(text)?.[0] ?? "  ";
  const quote = (value: string): string =>
    source.fit(JSON.stringify(value).replace(UNPRINTABLE, unicodeEscape), unicodeEscape);
  const flow = flowDialect(source, quote);
  const needsEscapes = (value: string): boolean =>
    value.search(UNPRINTABLE) >= 0 || source.fit(value, () => "") !== value;
  const scalar = (value: string): string => (isPlain(value) && !needsEscapes(value) ? value : quote(value));
  const columnOf = (offset: number): number => offset - text.lastIndexOf("\n", offset - 1) - 1;

  /** A new text keeps the style of the old one, if that can hold it. */
  const restyled = (value: string, { start, value: old }: TreeMember): string => {
    const style = text[old.start];
    if (needsEscapes(value) || style === '"') return quote(value);
    if (style === "'" && !value.includes("\n")) return `'${value.replaceAll("'", "''")}'`;
    if (style !== "|" || !/^\S/.test(value) || /[ \n]\n?$/.test(value.replace(/\n$/, "")))
      return scalar(value);
    const indent = /\n( +)\S/.exec(text.slice(old.start, old.end))?.[1] ?? " ".repeat(columnOf(start)) + step;
    return `|${value.endsWith("\n") ? "" : "-"}\n${value.replace(/\n$/, "").replace(/^(?=.)/gm, indent)}`;
  };

  const linesOf = (members: Iterable<[string | number, TreeValue]>, isMap: boolean): string[] =>
    [...members].flatMap(([name, value]) => {
      const head = isMap ? `${scalar(`${name}`)}:` : "-";
      if (value === null) return `${head} ~`;
      if (value instanceof BareValue) return `${head} ${value.text}`;
      if (typeof value === "string") return `${head} ${scalar(value)}`;
      const inner = linesOf(value.entries(), value instanceof Map);
      return isMap
        ? [head, ...inner.map((line) => step + line)]
        : inner.map((line, index) => (index ? "  " : "- ") + line);
    });

  /** Where the last text in a node ends. A block's own range may take in the comments after it. */
  const endOf = (node: TreeNode): number => {
    const last = node.isFlow || node.isAlias ? undefined : node.members.findLast(({ isMerged }) => !isMerged);
    return last ? endOf(last.value) : node.start + text.slice(node.start, node.end).trimEnd().length;
  };
  const lineEnd = (offset: number): number =>
    text.includes("\n", offset) ? text.indexOf("\n", offset) : text.length;

  return {
    replace(parent, member, value) {
      const { start, end } = member.value;
      const gap = start === end && text[start - 1] !== " " ? " " : "";
      const print = (content: string): string => (parent.isFlow ? quote(content) : restyled(content, member));
      const printed = value === undefined ? "~" : print(value);
      return { start, end, text: gap + printed + (text[end] === "#" ? " " : "") };
    },
    update(parent, removed, added) {
      if (parent.isFlow) return flow.update(parent, removed, added);
      const edits = [...removed].map((member): TextEdit => {
        const start = parent.kind === "list" ? text.lastIndexOf("-", member.start - 1) : member.start;
        return source.removal({ start, end: lineEnd(endOf(member.value)) });
      });
      if (!added.size) return edits;
      const lines = linesOf(added, parent.kind !== "list");
      if (parent.kind === "map" && parent.start === parent.end) return [source.addition(lines)];
      // A locale root without keys is a null.
      const indent =
        parent.kind === "none" ? source.indentAt(parent.start) + step : " ".repeat(columnOf(parent.start));
      const at = lineEnd(endOf(parent));
      const block = lines.map((line) => `${indent}${line}\n`).join("");
      return [
        ...edits,
        at < text.length
          ? { start: at + 1, end: at + 1, text: block }
          : { start: at, end: at, text: `\n${block}` },
      ];
    },
  };
};
