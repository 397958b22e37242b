import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createApp, createFolder, installed, pack, ROOT, run, tool } from "./consumer.ts";

let folder, tarball;

beforeAll(async () => {
  folder = await createFolder();
  tarball = await pack(folder.path);
});

afterAll(() => folder.remove());

const frameworks = (...names) => Promise.all(names.map(installed));
const RENDERED = { before: Array(3).fill("2 items"), after: Array(3).fill("2 Dinge") };

const renderIn = async (name, packages) => {
  const app = join(folder.path, name);
  await createApp(app, "app", [...packages, ...(await frameworks("vue", "lit", "jsdom"))]);
  return JSON.parse(await run(app, "node", "--conditions=browser", "--import=./dom.js", "main.js"));
};

test("the tarball renders in all three frameworks", async () => {
  expect(await renderIn("packed", [tarball, ...(await frameworks("react", "react-dom"))])).toEqual({
    react: "19",
    ...RENDERED,
  });
});

test("a git URL installs, and renders in all three frameworks with React 18", async () => {
  const url = `git+${pathToFileURL(join(folder.path, "repository"))}`;
  expect(await renderIn("git", [url, "react@18", "react-dom@18"])).toEqual({ react: "18", ...RENDERED });
});

test("the core runs with no framework installed", async () => {
  const app = join(folder.path, "bare");
  await createApp(app, "app", [tarball]);
  const script = `import { createI18n } from "verbind"; console.log(createI18n({ messages: { en: { a: "b" } } }).t("a"))`;
  expect(await run(app, "node", "--input-type=module", "--eval", script)).toBe("b\n");
  expect(await readdir(join(app, "node_modules"))).not.toContain("react");
});

test("the core, verbind/server and rich text run under the react-server condition", async () => {
  const app = join(folder.path, "server-components");
  await createApp(app, "app", [tarball, await installed("react")]);
  const script = `
    import * as React from "react";
    import { createI18n } from "verbind";
    import { richText } from "verbind/react/server";
    import { forRequest } from "verbind/server";
    const { parts } = await forRequest(createI18n({ messages: { en: { a: "x <b>y</b>" } } }), { headers: {} });
    const [text, tag] = richText(parts("a"));
    console.log(JSON.stringify([typeof React.createContext, text, tag.props.children.type]));`;
  const output = await run(app, "node", "--conditions=react-server", "--input-type=module", "--eval", script);
  expect(JSON.parse(output)).toEqual(["undefined", "x ", "b"]);
});

test("the command and verbind/node run from the tarball", async () => {
  const app = join(folder.path, "bare");
  await createApp(app, "app", [tarball]);
  await mkdir(join(app, "locales"));
  await writeFile(join(app, "locales/en.yml"), "a: '%{n}'");
  const script = `import { fileProvider } from "verbind/node"; console.log((await fileProvider()).locales[0])`;
  expect(JSON.parse(await run(app, "npx", "--no", "verbind", "convert", "locales/en.yml"))).toEqual({
    a: "{n}",
  });
  expect(await run(app, "node", "--input-type=module", "--eval", script)).toBe("en\n");
});

test("publint finds nothing", async () => {
  expect(await run(ROOT, tool("publint"), "--strict", tarball)).toContain("All good");
});

test("attw finds nothing", async () => {
  expect(
    await run(ROOT, tool("attw"), "--profile=esm-only", "--exclude-entrypoints=client", "--", tarball),
  ).toContain("node16 (from ESM)");
});

describe.each([19, 18])("with the types of React %i", (major) => {
  let app;

  beforeAll(async () => {
    app = join(folder.path, `types-${major}`);
    await createApp(app, "types", [tarball, `@types/react@${major}`, ...(await frameworks("vue", "lit"))]);
  });

  // Each wrong use in these files is marked as an expected error, so a use that is let through fails the check.
  test("a registered schema rejects wrong keys, channels and values, in templates too", async () => {
    expect(await run(app, tool("vue-tsc"))).toBe("");
  });

  test("without a schema, every string is a key", async () => {
    expect(await run(app, tool("vue-tsc"), "--project", "tsconfig.untyped.json")).toBe("");
  });
});

describe("an app with the Vite plugin", () => {
  let app;

  beforeAll(async () => {
    app = join(folder.path, "vite-app");
    await createApp(app, "vite-app", [
      tarball,
      "typescript@7",
      ...(await frameworks("vite", "vitest", "vue", "lit", "@types/react")),
    ]);
    await run(app, "npx", "--no", "verbind", "init");
  });

  test("has its text under vitest", async () => {
    expect(await run(app, "npx", "--no", "vitest", "run")).toMatch(/1 passed/);
  });

  test("rejects wrong keys, channels, values and tags by its generated types, on TypeScript 5.9 and 7", async () => {
    expect([await run(app, tool("vue-tsc")), await run(app, "npx", "--no", "tsc")]).toEqual(["", ""]);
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

test("the React entry is marked for the client, and the core is not", async () => {
  const start = async (file) => (await readFile(join(ROOT, "dist", file), "utf8")).slice(0, 12);
  expect([await start("react.js"), await start("index.js")]).toEqual([
    '"use client"',
    expect.not.stringContaining("use"),
  ]);
});
