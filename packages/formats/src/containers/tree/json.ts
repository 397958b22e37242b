import type { Container } from "../../model/container.ts";
import { conventionsOf, editableTree } from "./edit.ts";
import { flowDialect, parseJson } from "./json-tree.ts";
import type { TreeValue } from "./node.ts";
import { readTree } from "./shapes.ts";

const isArb = (path: string): boolean => /\.arb$/i.test(path);

const describe = (name: string, notes: string[]): [string, TreeValue] => [
  `@${name}`,
  new Map([["description", notes.join("\n")]]),
];

/** JSON, JSON with comments, and Flutter's ARB. */
export const json: Container = {
  extensions: [".json", ".jsonc", ".arb"],
  blank: ({ path, locale }) =>
    isArb(path) ? `{\n  "@@locale": ${JSON.stringify(locale.replaceAll("-", "_"))}\n}\n` : "{}\n",
  read(input) {
    const source = input.decode();
    const tree = readTree(parseJson(source), input, source);
    return {
      ...tree,
      habits: () => conventionsOf(tree.tables[0]!),
      ...editableTree(source, flowDialect(source), isArb(input.path) ? describe : undefined),
    };
  },
};
