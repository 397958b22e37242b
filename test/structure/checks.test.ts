// The checks in this folder pass by finding nothing, so these tests show that they do find faults.
import { describe, expect, test } from "vitest";
import { fileCircles, folderCircles } from "./graph.ts";
import { importsIn, typeNamesIn } from "./sources.ts";

const graph = (imports) => new Map(Object.entries(imports));

describe("circles between files", () => {
  test("two ways to the same file are no circle", () => {
    expect(fileCircles(graph({ a: ["b", "c"], b: ["d"], c: ["d"], d: ["data.json"] }))).toEqual([]);
  });

  test("each circle is named once, without the files that only lead to it", () => {
    const files = graph({ start: ["a"], a: ["b"], b: ["c"], c: ["a", "self"], self: ["self"] });
    expect(fileCircles(files)).toEqual(["a -> b -> c -> a", "self -> self"]);
  });
});

describe("circles between folders", () => {
  test("are found where the files have none, and name an import for each step", () => {
    const files = graph({ "src/a/1.ts": ["src/b/deep/1.ts"], "src/b/2.ts": ["src/a/2.ts"] });
    expect(fileCircles(files)).toEqual([]);
    expect(folderCircles(files, "src", [])).toEqual([
      "a/ -> b/ -> a/ (a/1.ts imports b/deep/1.ts; b/2.ts imports a/2.ts)",
    ]);
  });

  test("may lead through a file at the top, unless it is an entry point", () => {
    const files = graph({ "src/a/1.ts": ["src/top.ts"], "src/top.ts": ["src/a/2.ts"] });
    expect(folderCircles(files, "src", [])).toEqual([expect.stringContaining("a/ -> top.ts -> a/")]);
    expect(folderCircles(files, "src", ["src/top.ts"])).toEqual([]);
  });

  test("are not made by imports within a folder", () => {
    const files = graph({ "src/a/x/1.ts": ["src/a/y/1.ts"], "src/a/y/2.ts": ["src/a/x/2.ts", "src/b/1.ts"] });
    expect(folderCircles(files, "src", [])).toEqual([]);
    expect(folderCircles(files, "src/a", [])).toEqual([expect.stringContaining("x/ -> y/ -> x/")]);
  });
});

test("type-only imports, re-exports and dynamic imports count as imports", () => {
  const code = `
    import type { A } from "./a.ts";
    import { type B } from "./b.ts";
    export type { C } from "./c.ts";
    export * from "./d.ts";
    type E = import("./e.ts").E;
    const load = () => import("./f.ts?raw");`;
  expect(importsIn(code)).toEqual(["./a.ts", "./b.ts", "./c.ts", "./d.ts", "./e.ts", "./f.ts"]);
});

test("types, interfaces and classes count as declarations, and imports and augmentations do not", () => {
  const code = `
    import type { Imported } from "./a.ts";
    type Alias = Imported;
    export interface Shape {}
    const create = () => { class Inner {} };
    namespace Space { type Nested = string; }
    declare global { interface Window {} }
    declare module "vue" { interface ComponentCustomProperties {} }`;
  expect(typeNamesIn(code)).toEqual(["Alias", "Shape", "Inner", "Nested"]);
});
