// The keys that `verbind compile` finds for the browser.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { createProject } from "../support/cli.ts";

const KEYS = ["alpha", "beta", "gamma", "tab.one", "tab.two"];

const PAGE = 'import { getI18n } from "verbind/next"; const { t } = await getI18n(); t("alpha");';

const clientKeysOf = async (files) => {
  const catalog = Object.fromEntries(KEYS.map((key) => [key, "Text"]));
  const { root, run } = createProject({ "locales/en.json": catalog, "app/page.jsx": PAGE, ...files });
  expect(await run("compile", "--out", "out")).toMatchObject({ code: 0, stderr: "" });
  return (await import(pathToFileURL(join(root, "out/client-keys.js")))).clientKeys;
};

const BETA = 'export const label = (t) => t("beta");';

test("an app with only Server Components has none", async () => {
  expect(await clientKeysOf({})).toEqual({});
});

test("in an app without Server Components, all code counts", async () => {
  expect(await clientKeysOf({ "app/page.jsx": 't("alpha");', "lib/label.js": BETA })).toEqual({
    default: ["alpha", "beta"],
  });
});

test.each([
  "'use client'\n",
  '// A comment.\r\n/* Another,\r\n of two lines. */\r\n"use strict";\r\n"use client";',
  '\uFEFF"use client";',
])("a file that begins with %j is client code", async (start) => {
  const files = { "app/tabs.jsx": `${start}t(\`tab.\${name}\`);` };
  expect(await clientKeysOf(files)).toEqual({ default: ["tab.one", "tab.two"] });
});

test("a file that only mentions the directive is not", async () => {
  expect(
    await clientKeysOf({ "app/notes.js": `// "use client"\n${BETA} const note = "use client";` }),
  ).toEqual({});
});

test.each([
  ['import { label } from "../lib/label";', "lib/label.ts"],
  ['import { label } from "../lib/label.js";', "lib/label.ts"],
  ['export * from "../lib";', "lib/index.tsx"],
  ['import ".";', "app/index.js"],
  ['import { type Props, label } from "@/lib/label";', "src/lib/label.ts"],
  ['import { label } from "~lib";', "src/lib/index.ts"],
  ['import { label } from "lib/label";', "src/lib/label.ts"],
  ['const { label } = require("#lib/label");', "lib/label.cjs"],
  ['import(/* webpackChunkName: "label" */ "../lib/label");', "lib/label.js"],
  ["import(`../lib/${name}.js`);", "lib/label.js"],
])("client code includes what %s leads to", async (code, path) => {
  const files = { "app/widget.tsx": `"use client"; ${code}`, [path]: BETA, "other/thing.js": 't("gamma");' };
  expect(await clientKeysOf(files)).toEqual({ default: ["beta"] });
});

test("imports are followed through files and circles, but not into types or Server Actions", async () => {
  const files = {
    "app/widget.tsx":
      '"use client"; import type { Props } from "./page"; import "./actions"; import "./one";',
    "app/actions.ts": '"use server"; t("gamma");',
    "app/one.ts": 'import "./two";',
    "app/two.ts": `import "./one"; ${BETA}`,
  };
  expect(await clientKeysOf(files)).toEqual({ default: ["beta"] });
});

test("a key that the server hands to a Client Component counts", async () => {
  const files = {
    "app/label.jsx":
      '"use client"; export const Label = ({ name }) => { const t = useT(); return t(name); };',
    "app/layout.jsx": 'export default () => <Label name="gamma" />;',
  };
  expect(await clientKeysOf(files)).toEqual({ default: ["gamma"] });
});

test("keys are listed by channel", async () => {
  const files = {
    "locales/tips.en.json": { hint: "H", other: "O" },
    "app/widget.jsx": '"use client"; useT("tips")("hint");',
  };
  expect(await clientKeysOf(files)).toEqual({ tips: ["hint"] });
});

test("check finds a wrong key in what getI18n gives", async () => {
  const { run } = createProject({ "locales/en.json": { beta: "B" }, "app/page.jsx": PAGE });
  expect(await run("check")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/page.jsx:1: error .*"alpha"/),
  });
});
