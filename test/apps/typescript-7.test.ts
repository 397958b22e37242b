import { join } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { allInstalled, run, tool, useTarball } from "../package/consumer.ts";

const packed = useTarball();

describe("an app with the Vite plugin", () => {
  let app;

  beforeAll(async () => {
    app = await packed.install("apps/vite-app", [
      packed.tarball,
      "typescript@7",
      ...(await allInstalled("vite", "vitest", "vue", "lit", "@types/react")),
    ]);
    await run(app, "npx", "--no", "verbind", "init");
  });

  test("has its text under vitest", async () => {
    expect(await run(app, "npx", "--no", "vitest", "run")).toMatch(/1 passed/);
  });

  test("rejects wrong keys, channels, values and tags by its generated types, on TypeScript 5.9 and 7", async () => {
    expect(await run(app, tool("vue-tsc")), "TypeScript 5.9").toBe("");
    expect(await run(app, "npx", "--no", "tsc"), "TypeScript 7").toBe("");
  });

  test("shows a key's text where it is hovered", () => {
    const path = join(app, "src/uses.tsx");
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ module: ts.ModuleKind.Preserve, jsx: ts.JsxEmit.ReactJSX }),
      getScriptFileNames: () => [path, join(app, "src/verbind-env.d.ts")],
      getScriptVersion: () => "1",
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
    const { documentation } = service.getQuickInfoAtPosition(
      path,
      ts.sys.readFile(path).indexOf('strings["menu') + 10,
    );
    expect(documentation[0].text).toContain("File");
  });
});
