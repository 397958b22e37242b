import { type AST, ParseError, parseTOML } from "toml-eslint-parser";
import type { Container } from "../../model/container.ts";
import { MAX_DEPTH, tooDeep } from "../../model/limits.ts";
import type { TextSource } from "../../text/source.ts";
import { textNode, type TreeNode } from "./node.ts";
import { readTree } from "./shapes.ts";

const parseToml = (source: TextSource): TreeNode => {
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
        known.set(`${name}`, value);
        node.members.push({ name: `${name}`, start, value });
      }
      return known.get(`${name}`)!;
    }, from);
  };

  const assign = (parent: TreeNode, { key, value, range: [start], loc }: AST.TOMLKeyValue): void => {
    const names = key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));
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
    if (value.type === "TOMLValue")
      return textNode(value.kind === "string" ? value.value : source.text.slice(start, end), start, end);
    const node = create(value.type === "TOMLArray" ? "list" : "map", start);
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
  for (const item of program.body[0].body) {
    if (item.type === "TOMLKeyValue") assign(root, item);
    else {
      const table = descend(root, item.resolvedKey, item.range[0]);
      for (const pair of item.body) assign(table, pair);
    }
  }
  return root;
};

/** TOML. */
export const toml: Container = {
  extensions: [".toml"],
  read(input) {
    const source = input.decode();
    return { ...readTree(parseToml(source), input, source), leaning: "dotnet" };
  },
};
