import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { exports } from "../../package.json";
import { page, PAGES, ROOT } from "../support/docs.ts";

const entries = Object.entries(exports)
  .map(([name, target]) => [name, target.default ?? target])
  .filter(([, path]) => `${path}`.endsWith(".js"))
  .map(([name, path]) => [join("verbind", name), join(ROOT, path)]);

const typesOf = (path) => path.replace(/\.js$/, ".d.ts");
const program = ts.createProgram(
  entries.map(([, path]) => typesOf(path)),
  { module: ts.ModuleKind.NodeNext },
);
const checker = program.getTypeChecker();

const listed = new Map(
  [...page("docs/exports.md").matchAll(/^\| `(\S+)` \|(.*)\|(.*)\|$/gm)].map(([, name, ...cells]) => [
    name,
    cells.map((cell) => (cell.match(/\w+/g) ?? []).sort()),
  ]),
);

test("every entry is listed", () => {
  expect([...listed.keys()]).toEqual(entries.map(([name]) => name));
});

test.each(entries)("%s exports what is listed, each with a doc comment", async (name, path) => {
  const symbols = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(typesOf(path))),
  );
  const values = Object.keys(await import(path)).sort();
  const types = symbols.map((symbol) => symbol.name).filter((other) => !values.includes(other));
  expect([values, types.sort()]).toEqual(listed.get(name));
  const bare = symbols.filter(
    (symbol) => !checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length,
  );
  expect(bare.map((symbol) => symbol.name)).toEqual([]);
});

test("every value is explained on some other page", () => {
  const words = new Set(
    PAGES.filter((path) => !path.includes("exports")).flatMap((path) => page(path).match(/\w+/g)),
  );
  expect([...listed.values()].flatMap(([values]) => values).filter((name) => !words.has(name))).toEqual([]);
});
