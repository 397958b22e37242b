import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import type { Container } from "../../model/container.ts";
import { MAX_DEPTH, tooDeep } from "../../model/limits.ts";
import type { TextSource } from "../../text/source.ts";
import { conventionsOf, editableTree } from "./edit.ts";
import { textNode, type TreeNode, type TreeValue } from "./node.ts";
import { readTree } from "./shapes.ts";
import { printToml, tomlDialect, type TomlLayout, type TomlTable } from "./toml-edit.ts";

const endOfHeader = ({ text }: TextSource, { key, kind }: AST.TOMLTable): number =>
  text.indexOf("]", key.range[1]) + (kind === "array" ? 2 : 1);

const parseToml = (source: TextSource): { root: TreeNode; layout: TomlLayout } => {
  let program: AST.TOMLProgram;
  try {
    program = parseTOML(source.text, { tomlVersion: "1.1" });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    // A value that is missing shows only at what follows it.
    const at = error.message.startsWith("Unspecified")
      ? source.text.slice(0, error.index).trimEnd().length
      : error.index;
    throw source.fault(at, `it is not valid TOML: ${error.message}`);
  }
  const comments = new Map(
    program.comments.map(({ loc, value }) => [loc.start.line, { value, isAlone: !loc.start.column }]),
  );
  const maps = new Map<TreeNode, Map<string, TreeNode>>();
  const layout: TomlLayout = { tables: new Map(), firstHeader: undefined, unplaced: new Set() };
  const create = (kind: "map" | "list", start: number): TreeNode => ({
    kind,
    start,
    end: start,
    members: [],
  });

  /** The map under these names, which is made where it is missing. */
  const descend = (from: TreeNode, names: (string | number)[], start: number): TreeNode => {
    if (names.length > MAX_DEPTH) throw tooDeep(source.lineAt(start));
    return names.reduce((node, name, index) => {
      const known = maps.get(node) ?? maps.set(node, new Map()).get(node)!;
      if (!known.has(`${name}`)) {
        const value = create(typeof names[index + 1] === "number" ? "list" : "map", start);
        const outer = layout.tables.get(node);
        if (outer) layout.tables.set(value, { path: [...outer.path, name] });
        else layout.unplaced.add(value);
        known.set(`${name}`, value);
        node.members.push({ name: `${name}`, start, value });
      }
      return known.get(`${name}`)!;
    }, from);
  };

  const assign = (parent: TreeNode, { key, value, range: [start, end], loc }: AST.TOMLKeyValue): void => {
    const names = key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));
    if (names.length > MAX_DEPTH) throw tooDeep(source.lineAt(start));
    for (const length of names.keys()) {
      const prefix = names.slice(0, length);
      const table = layout.tables.get(descend(parent, prefix, start));
      if (table) table.last = { end, prefix };
    }
    const above = comments.get(loc.start.line - 1);
    const notes = above?.isAlone ? [above.value.trim()] : undefined;
    descend(parent, names.slice(0, -1), start).members.push({
      name: names.at(-1)!,
      start,
      value: convert(value),
      notes,
    });
  };

  const convert = (value: AST.TOMLContentNode): TreeNode => {
    const [start, end] = value.range;
    if (value.type === "TOMLValue") {
      if (value.kind === "string") return textNode(value.value, start, end);
      return { ...textNode(source.text.slice(start, end), start, end), isBare: true };
    }
    const node = { ...create(value.type === "TOMLArray" ? "list" : "map", start), end };
    if (value.type === "TOMLInlineTable") for (const pair of value.body) assign(node, pair);
    else
      node.members = value.elements.map((element, index) => ({
        name: `${index}`,
        start: element.range[0],
        value: convert(element),
      }));
    return node;
  };

  const root = create("map", 0);
  layout.tables.set(root, { path: [] });
  for (const item of program.body[0].body) {
    if (item.type === "TOMLKeyValue") assign(root, item);
    else {
      const table = descend(root, item.resolvedKey, item.range[0]);
      const header = { start: item.range[0], end: endOfHeader(source, item) };
      layout.firstHeader ??= header;
      (layout.tables.get(table) as TomlTable).header = header;
      for (const pair of item.body) assign(table, pair);
    }
  }
  return { root, layout };
};

/** The tree of a JSON text. */
const treeOf = (json: string): Map<string, TreeValue> =>
  JSON.parse(json, (_, value) =>
    typeof value === "object" && !Array.isArray(value) ? new Map(Object.entries(value)) : value,
  );

/** TOML. */
export const toml: Container = {
  extensions: [".toml"],
  blank: () => "",
  read(input) {
    const source = input.decode();
    const { root, layout } = parseToml(source);
    const { sibling, ...tree } = readTree(root, input, source);
    return {
      ...tree,
      leaning: "dotnet",
      habits: () => conventionsOf(tree.tables[0]!),
      sibling: (locale) => (sibling ? printToml(treeOf(sibling(locale))) : ""),
      ...editableTree(source, tomlDialect(source, layout)),
    };
  },
};
