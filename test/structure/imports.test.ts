// The direction of imports between packages is that of the table in docs/architecture.md.
import { describe, expect, test } from "vitest";
import { page } from "../support/docs.ts";
import { fileCircles, folderCircles } from "./graph.ts";
import { entriesOf, importGraphOf, importsIn, PACKAGES, read, resolveImport, sourcesOf } from "./sources.ts";

/** By package, what it may import of the others and of Node. */
const allowed = new Map(
  [...page("docs/architecture.md").matchAll(/^\| (`.+?`) \|.*\|(.*)\|$/gm)].flatMap(([, names, imports]) =>
    names.match(/[\w-]+/g).map((name) => [name, imports.toLowerCase().match(/[\w-]+/g) ?? []]),
  ),
);

describe.each(PACKAGES)("%s", (name) => {
  const files = importGraphOf(name);

  test("imports only what lies beneath it", () => {
    expect([...allowed.keys()], "the packages in docs/architecture.md").toContain(name);
    const isAllowed = (file, target) => {
      if (target.startsWith("."))
        return resolveImport(file, target).startsWith(`${name}/`) || target.endsWith(".json");
      const own = /^@verbind\/([\w-]+)|^(node):/.exec(target);
      if (own) return allowed.get(name).includes(own[1] ?? own[2]);
      return name !== "core" && !target.startsWith("verbind");
    };
    const faults = sourcesOf(name).flatMap((file) =>
      importsIn(read(file))
        .filter((target) => !isAllowed(file, target))
        .map((target) => `${file} imports ${target}`),
    );
    expect(faults).toEqual([]);
  });

  test("has no import circle between files", () => {
    expect(fileCircles(files)).toEqual([]);
  });

  test("has no import circle between folders", () => {
    const entriesAtTop = entriesOf(name).filter((path) => /^[^/]+\/src\/[^/]+$/.test(path));
    expect(folderCircles(files, `${name}/src`, entriesAtTop)).toEqual([]);
  });
});

test("the project's commands have no import circle between them", () => {
  const folder = "project/src/commands";
  const files = importGraphOf("project");
  const commands = [...files.keys()].filter((file) => file.startsWith(`${folder}/`));
  expect(commands, `the files in ${folder}`).not.toHaveLength(0);
  expect(folderCircles(files, folder, [`${folder}/index.ts`])).toEqual([]);
});

test("the store does not import what is shipped apart from it", () => {
  const files = importGraphOf("core");
  const reached = new Set(["core/src/store/create.ts"]);
  for (const file of reached) for (const target of files.get(file)) reached.add(target);
  expect(reached.size, "the number of files that the store imports").toBeGreaterThan(15);
  expect(
    [...reached].filter((file) => /src.(extras|adapters|store.inspect|internal|index)/.test(file)),
  ).toEqual([]);
});
