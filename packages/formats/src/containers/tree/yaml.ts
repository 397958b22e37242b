import { isAlias, isMap, isScalar, parseAllDocuments, type ParsedNode } from "yaml";
import type { Container, ContainerInput } from "../../model/container.ts";
import { MAX_DEPTH, tooDeep } from "../../model/limits.ts";
import type { TextSource } from "../../text/source.ts";
import { conventionsOf, editableTree } from "./edit.ts";
import { NO_MEMBERS, textNode, type TreeMember, type TreeNode } from "./node.ts";
import { readTree } from "./shapes.ts";
import { yamlDialect } from "./yaml-edit.ts";

const notesOf = (...comments: (string | null | undefined)[]): string[] | undefined =>
  comments.some(Boolean)
    ? comments.flatMap((comment) => comment?.replace(/^ /gm, "").trim() || [])
    : undefined;

/** Parses YAML into a tree, with its aliases and merge keys resolved. */
export const parseYaml = (source: TextSource, { spend }: ContainerInput): TreeNode => {
  const { text } = source;
  // The parser would use much memory on such a file before it gave up.
  const run = /(?:[[{] *|[-?] +){101}/.exec(text);
  if (run && /[\n:-] *$|^$/.test(text.slice(Math.max(run.index - 9, 0), run.index)))
    throw tooDeep(source.lineAt(run.index));

  // The failsafe schema takes every scalar for text. Looking for repeated keys would take it quadratic time.
  const documents = parseAllDocuments(text, {
    schema: "failsafe",
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "silent",
  });
  const [document, second] = documents.filter(
    ({ contents }) => contents && !(isScalar(contents) && !contents.value),
  );
  const error = documents.flatMap(({ errors }) => errors)[0];
  if (error?.code === "RESOURCE_EXHAUSTION") throw tooDeep();
  if (error) throw source.fault(error.pos[0], `it is not valid YAML: ${error.message}`);
  if (second) throw source.fault(second.range[0], "it has a second YAML document; keep one in each file");

  const anchors = new Map<string, TreeNode>();
  const convert = (node: ParsedNode | null, at: number, depth: number): TreeNode => {
    if (!node) return { kind: "none", start: at, end: at, members: NO_MEMBERS };
    const [start, end] = node.range;
    if (depth > MAX_DEPTH + 1) throw tooDeep(source.lineAt(start));
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target) throw source.fault(start, `the alias *${node.source} has no anchor before it`);
      return { ...target, start, end, isAlias: true };
    }
    let result: TreeNode;
    if (isScalar(node)) {
      const isNull = node.type === "PLAIN" && (start === end || node.value === "~");
      // Without an ordinary space after its colon, an entry on a line of its own would be read as a text.
      if (
        node.type === "PLAIN" &&
        /^[\w.-]+:[\u00a0\u202f]/.test(`${node.value}`) &&
        source.indentAt(start).length === start - text.lastIndexOf("\n", start) - 1
      )
        throw source.fault(start, "it is not valid YAML: a colon needs a space after it");
      // A block's range takes in the line break after it.
      const last = start + text.slice(start, end).trimEnd().length;
      result = isNull
        ? { kind: "none", start, end, members: NO_MEMBERS }
        : textNode(`${node.value}`, start, last);
      if (node.type === "PLAIN" && !node.tag) result.isBare = true;
    } else if (isMap(node)) {
      const members = node.items.flatMap(({ key, value }, index): TreeMember[] => {
        let name: string | undefined;
        if (isAlias(key)) name = anchors.get(key.source)?.text;
        else if (isScalar(key)) name = `${key.value}`;
        if (name === undefined)
          throw source.fault(
            key.range[0],
            "a key is no text; put quotes around a value that begins with { or [",
          );
        const inner = convert(value, key.range[1], depth + 1);
        const notes = notesOf(
          index ? undefined : node.commentBefore,
          key.commentBefore,
          isScalar(value) ? value.comment : undefined,
        );
        if (name !== "<<" || inner.kind === "text")
          return [{ name, start: key.range[0], value: inner, notes }];
        const merged = (
          inner.kind === "list" ? inner.members.map((member) => member.value) : [inner]
        ).flatMap((map) => map.members);
        spend(merged.length * 16);
        return merged.map((member) => ({ ...member, isMerged: true }));
      });
      // A map's own keys win over those that it merges, and the first merge over the later.
      const taken = new Set(members.flatMap(({ name, isMerged }) => (isMerged ? [] : name)));
      const kept = members.filter(({ name, isMerged }) => !isMerged || (!taken.has(name) && taken.add(name)));
      result = { kind: "map", start, end, members: kept, isFlow: !!node.flow };
    } else {
      const members = node.items.map((item, index): TreeMember => {
        const value = convert(item, start, depth + 1);
        return { name: `${index}`, start: value.start, value };
      });
      result = { kind: "list", start, end, members, isFlow: !!node.flow };
    }
    if (node.anchor) anchors.set(node.anchor, result);
    return result;
  };
  return document
    ? convert(document.contents, 0, 1)
    : { kind: "map", start: text.length, end: text.length, members: [] };
};

/** YAML. */
export const yaml: Container = {
  extensions: [".yaml", ".yml"],
  blank: () => "",
  read(input) {
    const source = input.decode();
    const tree = readTree(parseYaml(source, input), input, source);
    return {
      ...tree,
      habits: () => conventionsOf(tree.tables[0]!),
      ...editableTree(source, yamlDialect(source)),
    };
  },
};
