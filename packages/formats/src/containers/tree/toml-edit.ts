import { unicodeEscape } from "../../text/escapes.ts";
import type { Span, TextEdit, TextSource } from "../../text/source.ts";
import { linesAbove, linesBelow, sectionAtEnd } from "../lines/lines.ts";
import { flowDialect } from "./json-tree.ts";
import { BareValue, type TreeDialect, type TreeMember, type TreeNode, type TreeValue } from "./node.ts";

/** Where a table stands that is not inline. One table can be spread over a whole file. */
export interface TomlTable {
  /** The names that lead to it. A number is an index in an array of tables. */
  path: (string | number)[];
  header?: Span;
  /** Its last pair, and the dotted names with which a key of this table begins there. */
  last?: { end: number; prefix: string[] };
}

/** How a TOML file spells its tree. */
export interface TomlLayout {
  tables: Map<TreeNode, TomlTable>;
  /** The first header of the file. */
  firstHeader: Span | undefined;
  /** The tables that dotted keys make within braces. They have no place of their own to edit. */
  unplaced: Set<TreeNode>;
}

type Fit = (text: string) => string;

const quote = (value: string): string => JSON.stringify(value).replaceAll("\x7f", unicodeEscape);

const printKey = (names: (string | number)[]): string =>
  names
    .filter((name) => typeof name === "string")
    .map((name) => (/^[\w-]+$/.test(name) ? name : quote(name)))
    .join(".");

/** TOML has no null. An empty text is not translated either. */
const printInline = (value: TreeValue): string => {
  if (Array.isArray(value)) return `[${value.map(printInline).join(", ")}]`;
  if (value instanceof Map) return `{ ${printPairs(value, [], " = ").join(", ")} }`;
  return value instanceof BareValue ? value.text : quote(value ?? "");
};

const printPairs = (members: Iterable<[string, TreeValue]>, prefix: string[], equals: string): string[] =>
  [...members].flatMap(([name, value]) =>
    value instanceof Map
      ? printPairs(value, [...prefix, name], equals)
      : printKey([...prefix, name]) + equals + printInline(value),
  );

/** The lines of a table, and those of each table within it. A table of nothing but tables needs no header. */
const printSections = (
  members: Map<string, TreeValue>,
  path: TomlTable["path"],
  equals: string,
): string[][] => {
  const texts = [...members].filter(([, value]) => !(value instanceof Map));
  const inner = [...members].flatMap(([name, value]) =>
    value instanceof Map ? printSections(value, [...path, name], equals) : [],
  );
  if (!texts.length && inner.length) return inner;
  return [[...(path.length ? [`[${printKey(path)}]`] : []), ...printPairs(texts, [], equals)], ...inner];
};

/** A whole file. */
export const printToml = (root: Map<string, TreeValue>): string =>
  printSections(root, [], " = ")
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");

/** A new text keeps the quotes of the old one, if those can hold it. */
const restyled = (value: string, old: string, fit: Fit): string => {
  const opening = /^('''|""")\n?|^'/.exec(old)?.[0] ?? '"';
  const mark = opening.trimEnd();
  // A line break right after the quotes is not part of the text.
  const start = value.startsWith("\n") ? `${mark}\n` : opening;
  if (mark === '"""') {
    const content = quote(value).slice(1, -1);
    const unescaped = content.replace(
      /\\"(?!\\"|$)|\\n|(\\.)/g,
      (escape, kept) => kept ?? JSON.parse(`"${escape}"`),
    );
    return fit(start + unescaped + mark);
  }
  const controls = mark === "'" ? /(?!\t)\p{Cc}/u : /(?![\t\n])\p{Cc}/u;
  const isLiteral = mark !== '"' && !`${value}${mark.slice(1)}`.includes(mark) && !controls.test(value);
  return isLiteral && fit(value) === value ? start + value + mark : fit(quote(value));
};

/** How values and keys are written in this TOML file, following its own style. */
export const tomlDialect = (
  source: TextSource,
  { tables, firstHeader, unplaced }: TomlLayout,
): TreeDialect => {
  const fit: Fit = (text) =>
    source.fit(text, (character) => `\\U${character.codePointAt(0)!.toString(16).padStart(8, "0")}`);
  const equals = /^[\w.-]+=/m.test(source.text) ? "=" : " = ";

  /** The headers and pairs that make up a member. */
  const statementsOf = ({ start, value }: TreeMember): Span[] => {
    const table = tables.get(value);
    if (!table) return [{ start, end: value.end }];
    return [...(table.header ? [table.header] : []), ...value.members.flatMap(statementsOf)];
  };

  const updateInline: TreeDialect["update"] = (parent, removed, added) => {
    if (unplaced.has(parent) || parent.members.some(({ value }) => unplaced.has(value))) return [];
    const edits = flowDialect(source).update(parent, removed, new Map());
    if (!added.size) return edits;
    const items =
      parent.kind === "list" ? [...added.values()].map(printInline) : printPairs(added, [], equals);
    const last = parent.members.findLast((member) => !removed.has(member));
    const at = last?.value.end ?? parent.start + 1;
    return [...edits, { start: at, end: at, text: (last ? ", " : "") + fit(items.join(", ")) }];
  };

  const addItems = (list: TreeNode, { path }: TomlTable, items: TreeValue[]): TextEdit => {
    const end = list.members.flatMap(statementsOf).reduce((most, span) => Math.max(most, span.end), 0);
    const lines = items.flatMap((item) => [
      "",
      `[[${printKey(path)}]]`,
      ...(item instanceof Map ? printPairs(item, [], equals) : []),
    ]);
    return linesBelow(source, end, lines.map(fit));
  };

  const addPairs = ({ path, header, last }: TomlTable, pairs: [string, TreeValue][]): TextEdit[] => {
    if (!pairs.length) return [];
    const lines = printPairs(pairs, last?.prefix ?? [], equals).map(fit);
    const end = last?.end ?? header?.end;
    if (end !== undefined) return [linesBelow(source, end, lines)];
    if (path.length) return [sectionAtEnd(source, [fit(`[${printKey(path)}]`), ...lines], false)];
    return [firstHeader ? linesAbove(source, firstHeader.start, lines) : source.addition(lines)];
  };

  const addMembers = (parent: TreeNode, table: TomlTable, added: Map<string, TreeValue>): TextEdit[] => {
    const { path, last } = table;
    const isDotted =
      !!last?.prefix.length || parent.members.some(({ value }) => tables.get(value)?.last?.prefix[0]);
    // A header cannot say which table of an array it means.
    const takesSections = !isDotted && path.every((name) => typeof name === "string");
    const isSection = ([, value]: [string, TreeValue]): boolean => takesSections && value instanceof Map;
    const pairs = [...added].filter((member) => !isSection(member));
    const maps = new Map([...added].filter(isSection));
    const sections = maps.size ? printSections(maps, path, equals) : [];
    const isEmpty = !source.text && !pairs.length;
    return [
      ...addPairs(table, pairs),
      ...sections.map((lines, index) => sectionAtEnd(source, lines.map(fit), isEmpty && !index)),
    ];
  };

  return {
    replace(_, { value: { start, end } }, text) {
      return { start, end, text: restyled(text ?? "", source.text.slice(start, end), fit) };
    },
    update(parent, removed, wanted) {
      // A name cannot be both a text and a table. Leaving it out keeps the file valid for the other changes.
      const taken = new Set(parent.members.filter((member) => !removed.has(member)).map(({ name }) => name));
      const added = new Map([...wanted].filter(([name]) => parent.kind === "list" || !taken.has(name)));
      const table = tables.get(parent);
      if (!table) return updateInline(parent, removed, added);
      const edits = [...removed].flatMap(statementsOf).map(({ start, end }) => {
        // A comment behind a statement goes with it.
        const comment = /[ \t]*#.*/y;
        comment.lastIndex = end;
        return source.removal({ start, end: comment.test(source.text) ? comment.lastIndex : end });
      });
      if (!added.size) return edits;
      if (parent.kind === "list") return [...edits, addItems(parent, table, [...added.values()])];
      return [...edits, ...addMembers(parent, table, added)];
    },
  };
};
