import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { allInstalled, installed, ROOT, run, tool, useTarball } from "./consumer.ts";
import { describeTypes, RENDERED, renderIn } from "./scenarios.ts";

const packed = useTarball();

test("the tarball renders in all three frameworks", async () => {
  const react = await allInstalled("react", "react-dom");
  expect(await renderIn(packed, [packed.tarball, ...react])).toEqual({ react: "19", ...RENDERED });
});

describe("with no framework installed", () => {
  let app;

  beforeAll(async () => {
    app = await packed.install("package/app", [packed.tarball]);
  });

  test("the core runs", async () => {
    const script = `import { createI18n } from "verbind"; console.log(createI18n({ messages: { en: { a: "b" } } }).t("a"))`;
    expect(await run(app, "node", "--input-type=module", "--eval", script)).toBe("b\n");
    expect(await readdir(join(app, "node_modules"))).not.toContain("react");
  });

  test("the command and verbind/node run from the tarball", async () => {
    await mkdir(join(app, "locales"));
    await writeFile(join(app, "locales/en.yml"), "a: '%{n}'");
    const script = `import { fileProvider } from "verbind/node"; console.log((await fileProvider()).locales[0])`;
    expect(JSON.parse(await run(app, "npx", "--no", "verbind", "convert", "locales/en.yml"))).toEqual({
      a: "{n}",
    });
    expect(await run(app, "node", "--input-type=module", "--eval", script)).toBe("en\n");
  });
});

test("the tarball installs and compiles beside versions that it does not support", async () => {
  const older = ["vite@4", "react@17", "@types/react@17", "vue@3.4", "lit@2"];
  const app = await packed.install("package/app", [packed.tarball, ...older]);
  // `npm ls` fails if a version does not fit a peer's range.
  const tree = await run(app, "npm", "ls");
  expect(older.filter((name) => !tree.includes(`${name}.`))).toEqual([]);

  await mkdir(join(app, "locales"));
  await writeFile(join(app, "locales/en.json"), '{ "a": "b" }');
  await run(app, "npx", "--no", "verbind", "compile", "--out", "compiled");
  const script = `
    import { createI18n } from "verbind";
    import { options } from "./compiled/index.js";
    const i18n = createI18n(options);
    await i18n.ready;
    console.log(i18n.t("a"));`;
  expect(await run(app, "node", "--input-type=module", "--eval", script)).toBe("b\n");
});

test("the core, verbind/server and rich text run under the react-server condition", async () => {
  const app = await packed.install("package/app", [packed.tarball, await installed("react")]);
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

test("publint finds nothing", async () => {
  expect(await run(ROOT, tool("publint"), "--strict", packed.tarball)).toContain("All good");
});

const TYPES_ONLY = ["client", "client/i18next", "client/vue-i18n"];

test("attw finds nothing", async () => {
  expect(
    await run(
      ROOT,
      tool("attw"),
      "--profile=esm-only",
      "--exclude-entrypoints",
      ...TYPES_ONLY,
      "--",
      packed.tarball,
    ),
  ).toContain("node16 (from ESM)");
});

describeTypes(packed, 19);

test("the React entry is marked for the client, and the core is not", async () => {
  const start = async (file) => (await readFile(join(ROOT, "dist", file), "utf8")).slice(0, 12);
  expect(await start("react.js")).toBe('"use client"');
  expect(await start("index.js")).not.toContain("use");
});
