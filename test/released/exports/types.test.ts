import { cpSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ENTRIES } from "../support/names.ts";
import { RELEASES } from "../support/stored.ts";

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

const reexport = ({ entry, values, types }, index) => {
  const names = [...values, ...types].map((name) => `${name} as ${name}${index}`);
  return `export type { ${names.join(", ")} } from "${entry}";`;
};

test.each(RELEASES)(
  "every name, and the programs in `types`, compile with the schema that $version generated",
  (release) => {
    const project = release.copyProject();
    project.install("@types/react", "lit", "vite", "vue");
    cpSync(join(import.meta.dirname, "../types"), project.path("src/types"), { recursive: true });
    project.write("src/types/names.ts", ENTRIES.map(reexport).join("\n"));
    const program = ts.createProgram(ts.sys.readDirectory(project.path("src/types")), OPTIONS);
    const report = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(OPTIONS));
    expect(report).toBe("");
  },
);
