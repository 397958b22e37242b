import { describe, expect, test } from "vitest";
import { createProject } from "../support/cli.ts";
import { editOf, initializedSite } from "../support/init-site.ts";

const BASE = { "package.json": { dependencies: { nuxt: "^4.3.1", vue: "^3.5.0" } }, "app/app.vue": "mine" };

const defined = (body) => `export default defineNuxtConfig(${body});\n`;
const withConfig = (text) => ({ ...BASE, "nuxt.config.ts": text });

test("sets a new app up, with no step left", async () => {
  const { before, after } = editOf(`// https://nuxt.com/docs/api/configuration/nuxt-config
export default defineNuxtConfig({
  compatibilityDate: '2025-07-15',
  devtools: { enabled: true }«,
  modules: ['verbind/nuxt']»
})
`);
  const { stdout, created, read } = await initializedSite(withConfig(before));
  expect(stdout).toBe(`Found Nuxt, and no translation files.
Created locales/en.json
Created verbind.config.json
Changed nuxt.config.ts: added "verbind/nuxt" to modules
`);
  expect(created).toEqual(["locales/en.json", "verbind.config.json"]);
  expect(read("nuxt.config.ts")).toBe(after);
});

test("creates a config if there is none", async () => {
  const { created, read } = await initializedSite(BASE);
  expect(created).toEqual(["locales/en.json", "nuxt.config.ts", "verbind.config.json"]);
  expect(read("nuxt.config.ts")).toContain('modules: ["verbind/nuxt"]');
});

test("finds a config in .config", async () => {
  const { created, changed } = await initializedSite({ ...BASE, ".config/nuxt.ts": defined("{}") });
  expect([created, changed]).toEqual([["locales/en.json", "verbind.config.json"], [".config/nuxt.ts"]]);
});

describe("the module", () => {
  test.each([
    ["an empty config", defined('{« modules: ["verbind/nuxt"] »}')],
    ["a config with only a comment", defined('{«\n  modules: ["verbind/nuxt"],»\n  // Later\n}')],
    ["an empty list", defined('{ modules: [«"verbind/nuxt"»] }')],
    ["a list on one line", defined('{ "modules": ["a", ["b", {}]«, "verbind/nuxt"»] }')],
    [
      "a list with comments",
      defined('{\n\tmodules: [\n\t\t"a", // Why«\n\t\t"verbind/nuxt",»\n\t\t// "b",\n\t],\n}'),
    ],
    [
      "a list without a last comma",
      defined('{\n  modules: [\n    "a"«,» // Why, oh«\n    "verbind/nuxt"»\n  ]\n}'),
    ],
    ["a list after a spread", defined('{ ...base, modules: [...base.modules«, "verbind/nuxt"»] }')],
    ["a variable", `const modules = ["a"«, "verbind/nuxt"»];\n${defined("{ modules }")}`],
    [
      "a config in a variable",
      'const config = defineNuxtConfig({ ssr: true«, modules: ["verbind/nuxt"]» });\nexport default config;',
    ],
    ["a config with satisfies", 'export default { modules: ["a"«, "verbind/nuxt"»] } satisfies NuxtConfig;'],
    ["CommonJS", 'module.exports = { modules: ["a"«, "verbind/nuxt"»] };'],
    ["a config with inner modules", defined('{ nitro: { modules: ["a"] }«, modules: ["verbind/nuxt"]» }')],
    [
      "CRLF and a BOM",
      `\uFEFF${defined('{\n  ssr: true,«\n  modules: ["verbind/nuxt"],»\n}')}`.replaceAll("\n", "\r\n"),
    ],
  ])("is added to %s", async (_, marked) => {
    const { before, after } = editOf(marked);
    const { read } = await initializedSite(withConfig(before));
    expect(read("nuxt.config.ts")).toBe(after);
  });

  test.each([
    ["an imported list", `import { modules } from "./shared";\n${defined("{ modules }")}`],
    ["a list that other code uses", `const modules = ["a"];\n${defined("{ modules, nitro: { modules } }")}`],
    ["a computed list", defined('{ modules: ["a", isCi && "b"].filter(Boolean) }')],
    ["a list that ends in parentheses", defined('{ modules: [(isCi ? "a" : "b")] }')],
    ["a spread that may have modules", defined("{ ...base, ssr: true }")],
    ["a spread that may replace them", defined("{ modules: [], ...base }")],
    ["a computed name", defined("{ [name]: [] }")],
    ["another function", "export default merge({ modules: [] }, base);"],
    ["a syntax error", "export default defineNuxtConfig({"],
  ])("is left to the user with %s", async (_, text) => {
    const { stdout, changed } = await initializedSite(withConfig(text));
    expect(changed).toEqual([]);
    expect(stdout).toContain(
      'In nuxt.config.ts, add Verbind to the modules that you have:\n    modules: ["verbind/nuxt"]',
    );
  });

  test("is not added again where it has options", async () => {
    const { stdout } = await initializedSite(withConfig(defined('{ modules: [["verbind/nuxt", {}]] }')));
    expect(stdout).toBe("Found Nuxt, and no translation files.\nCreated locales/en.json\n");
  });

  test("is not added beside @nuxtjs/i18n, whose translations are found", async () => {
    const { stdout, changed, created } = await initializedSite({
      ...withConfig(defined('{ modules: ["@nuxtjs/i18n"] }')),
      "i18n/locales/en.json": { a: "Yes" },
    });
    expect([...changed, ...created]).toEqual(["verbind.config.json"]);
    expect(stdout).toMatch(/1 translation file in en[^]*Your app has @nuxtjs\/i18n\./);
  });
});

test.each([
  ["middleware", { ...withConfig(defined("{}")), "app/middleware/auth.global.ts": "mine" }],
  ["route rules", withConfig(defined('{ routeRules: { "/admin/**": { ssr: false } } }'))],
])("warns an app with %s that its paths change", async (_, files) => {
  expect((await initializedSite(files)).stdout).toContain("/admin becomes /en/admin");
});

test.each([
  [
    "Nuxt 3",
    { ...withConfig(defined("{}")), "package.json": { dependencies: { nuxt: "^3.17.0" } } },
    "Nuxt 4 or later",
  ],
  ["webpack", withConfig(defined('{ builder: "webpack" }')), "Nuxt's Vite builder"],
])("compiles for an app on %s", async (_, files, need) => {
  const { stdout, changed, created } = await initializedSite(files);
  expect(stdout).toContain(`verbind/nuxt needs ${need}`);
  expect(stdout).toContain("verbind compile --out verbind\n");
  expect(changed).toEqual([]);
  expect(created).toContain("verbind/index.js");
});

test("creates nothing above a Nuxt app", async () => {
  const { run } = createProject({
    "web/package.json": { dependencies: { nuxt: "4" } },
    "web/locales/en.json": { a: "Yes" },
  });
  expect((await run("init")).stderr).toContain("belong to one: web.");
});
