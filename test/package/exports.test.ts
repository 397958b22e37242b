import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { exports } from "../../package.json";
import { page, PAGES, ROOT } from "../support/docs.ts";

const entries = Object.entries(exports).flatMap(([name, target]) => {
  const code = `${target.default ?? target}`;
  const types = target.types ?? code.replace(/\.js$/, ".d.ts");
  return code.endsWith(".js") ? [[join("verbind", name), join(ROOT, code), join(ROOT, types)]] : [];
});

const program = ts.createProgram(
  entries.map(([, , types]) => types),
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

const isValue = (symbol) => checker.getAliasedSymbol(symbol).flags & ts.SymbolFlags.Value;

test.each(entries)("%s exports what is listed, each with a doc comment", async (name, path, typesPath) => {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(typesPath)));
  // The code for Next.js loads only in an app, where test/apps imports each of its names.
  const values = name.startsWith("verbind/next")
    ? symbols
        .filter(isValue)
        .map((symbol) => symbol.name)
        .sort()
    : Object.keys(await import(path)).sort();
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
