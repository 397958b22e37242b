import { chmodSync, readFileSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createProject } from "../support/cli.ts";
import { editOf, initializedSite } from "../support/init-site.ts";

const IMPORT = 'import { withVerbind } from "verbind/next";';
const REQUIRE = 'const { withVerbind } = require("verbind/next");';
const PROXY = 'export { proxy } from "verbind/next/proxy";\n';
const PROVIDER = 'import { getI18n, I18nProvider } from "verbind/next";';

const manifest = (next = "16.4.3", more = {}) => ({ dependencies: { next, react: "19", ...more } });
const withOptions = (options) => ({ "next.config.mjs": `export default { ${options} };\n` });

const BASE = { "package.json": manifest(), "tsconfig.json": "{}" };
const ROUTES = { "app/layout.tsx": "mine", "app/page.tsx": "mine" };
const APP = { ...BASE, ...ROUTES, ...withOptions("") };

describe("a new app", () => {
  const STARTER = {
    ...APP,
    "app/layout.tsx": 'export default function RootLayout({ children }: LayoutProps<"/">) {}',
    "app/blog/[id]/page.tsx": 'export default function Post(props: PageProps<"/blog/[id]">) {}',
    "app/blog/layout.tsx": "mine",
    "app/api/route.ts": "mine",
    "app/favicon.ico": "mine",
    "app/globals.css": "mine",
  };

  test("gets its messages, types and proxy, and only its config changes", async () => {
    const { stdout, created, changed, read } = await initializedSite(STARTER);
    expect(created).toEqual(["locales/en.json", "proxy.ts", "verbind-env.d.ts"]);
    expect(changed).toEqual(["next.config.mjs"]);
    expect(read("proxy.ts")).toBe(PROXY);
    expect(read("verbind-env.d.ts")).toContain('"hello"');
    expect(stdout).toMatch(/^Found Next\.js, and no translation files\./);
    expect(stdout).toContain("Changed next.config.mjs: wrapped the config in withVerbind\n");
  });

  test("is told what to move, and what to change in the root layout", async () => {
    const { stdout } = await initializedSite(STARTER);
    expect(stdout).toContain("app/[locale]:\n    blog/, globals.css, layout.tsx, page.tsx\n");
    expect(stdout).toContain('In layout.tsx, change LayoutProps<"/"> to LayoutProps<"/[locale]">.');
    expect(stdout).toContain('to PageProps<"/[locale]/blog/[id]">.');
    expect(stdout).toContain(`in app/[locale]/layout.tsx, and give it the language:\n    ${PROVIDER}`);
  });

  test("is warned about its rewrites, if it has any", async () => {
    const rewriting = await initializedSite({ ...APP, ...withOptions("async rewrites() {}") });
    expect(rewriting.stdout).toContain("the paths of your rewrites");
    expect((await initializedSite(APP)).stdout).not.toContain("rewrites");
  });

  test("has no step left once its layout has the provider", async () => {
    const { run, write } = await initializedSite(APP);
    write("app/layout.tsx", PROVIDER);
    expect((await run("init")).stdout).toBe("Found Next.js, and 1 translation file in en.\n");
  });

  test("gets JavaScript in src, and a config if it has none", async () => {
    const { created, read } = await initializedSite({
      "package.json": manifest(),
      "src/app/page.js": "mine",
    });
    expect(created).toEqual([
      "next.config.mjs",
      "src/locales/en.json",
      "src/proxy.js",
      "src/verbind-env.d.ts",
    ]);
    expect(read("next.config.mjs")).toContain("export default withVerbind({});");
  });

  test("gets no Vite config for the Vite of its tests", async () => {
    const { created } = await initializedSite({ ...APP, "package.json": manifest("16.4.3", { vite: "8" }) });
    expect(created).toEqual(["locales/en.json", "proxy.ts", "verbind-env.d.ts"]);
  });
});

describe("the config", () => {
  const TYPE = 'import type { NextConfig } from "next";';

  test.each([
    [
      "of create-next-app",
      "ts",
      `${TYPE}«\n${IMPORT}»\n\nconst nextConfig: NextConfig = {\n  /* options */\n};\n\nexport default «withVerbind(»nextConfig«)»;\n`,
    ],
    [
      "with satisfies",
      "ts",
      `${TYPE}«\n${IMPORT}»\nexport default «withVerbind(»({}) satisfies NextConfig«)»;`,
    ],
    ["in place", "ts", `«${IMPORT}\n\n»export default «withVerbind(»{ output: "standalone" }«)»;`],
    [
      "within other plugins",
      "mjs",
      `import mdx from "@next/mdx"; // Docs«\n${IMPORT}»\nexport default «withVerbind(»withSentry(mdx()({}), { org: "a" })«)»;`,
    ],
    ["as an async arrow", "mjs", `«${IMPORT}\n\n»export default «withVerbind(»async (phase) => ({})«)»;`],
    [
      "as an async function",
      "ts",
      `${TYPE}«\n${IMPORT}»\nexport default «withVerbind(»async function config(): Promise<NextConfig> {\n  return {};\n}«);»\n`,
    ],
    [
      "in CommonJS, with comments that must stay in place",
      "js",
      `// @ts-check\n«${REQUIRE}\n\n»/** @type {import("next").NextConfig} */\nconst config = {};\nmodule.exports = «withVerbind(»config«)»;\n`,
    ],
    [
      "with single quotes and no semicolons",
      "js",
      `'use strict'\nconst analyze = require('analyzer')({})«\nconst { withVerbind } = require('verbind/next')»\nmodule.exports = «withVerbind(»analyze({})«)»\n`,
    ],
    [
      "with CRLF",
      "ts",
      `${TYPE}«\r\n${IMPORT}»\r\n\r\nexport default «withVerbind(»{} as NextConfig«)»;\r\n`,
    ],
    ["with a BOM", "mjs", `\uFEFF«${IMPORT}\n\n»// Größe 😀\nexport default «withVerbind(»{}«)»;\n`],
    ["without a space", "js", `«${IMPORT}\n\n»export default« withVerbind(»{}«)»;`],
    [
      "with Verbind in a comment",
      "mjs",
      `// ${IMPORT}\n\n«${IMPORT}\n\n»export default «withVerbind(»{}«)»;`,
    ],
  ])("is wrapped: %s", async (_, extension, marked) => {
    const path = `next.config.${extension}`;
    const { before, after } = editOf(marked);
    const { read } = await initializedSite({ ...BASE, ...ROUTES, [path]: before });
    expect(read(path)).toBe(after);
  });

  test.each([
    ["a syntax error", "mjs", "export default {", IMPORT],
    ["a renamed export", "mjs", "const config = {};\nexport { config as default };", IMPORT],
    ["a function that other code uses", "mjs", "export default function config() {}\nconfig.a = 1;", IMPORT],
    ["a sequence", "mjs", "export default (prepare(), {});", IMPORT],
    ["the name taken", "mjs", "const withVerbind = (a) => a;\nexport default withVerbind({});", IMPORT],
    ["no type", "ts", 'const config = { output: "standalone" };\nexport default config;', "type NextConfig"],
    ["a later change", "js", "module.exports = {};\nmodule.exports.basePath = '/a';", REQUIRE],
    ["an export under a condition", "js", "if (a) module.exports = {};", REQUIRE],
  ])("is left to the user with %s, and so is the proxy", async (_, extension, text, line) => {
    const path = `next.config.${extension}`;
    const { stdout, changed, created } = await initializedSite({ ...BASE, ...ROUTES, [path]: text });
    expect(changed).toEqual([]);
    expect(created).not.toContain("proxy.ts");
    expect(stdout).toContain(`In ${path}, wrap the exported config`);
    expect(stdout).toContain(line);
    expect(stdout).toContain("Once the config has withVerbind, create proxy.ts:");
  });

  test.each([
    ["read-only", ({ path }) => chmodSync(path("next.config.mjs"), 0o444), "next.config.mjs"],
    ["a link", ({ path }) => symlinkSync("next.config.mjs", path("next.config.js")), "next.config.js"],
    [
      "not UTF-8",
      ({ write }) => write("next.config.mjs", Buffer.from("// Größe\nexport default {};", "latin1")),
      "next.config.mjs",
    ],
  ])("is left to the user if it is %s", async (_, prepare, path) => {
    const project = createProject(APP);
    prepare(project);
    const before = readFileSync(project.path(path));
    expect((await project.run("init")).stdout).toContain(`In ${path}, wrap`);
    expect(readFileSync(project.path(path))).toEqual(before);
  });

  test.each([
    ["a broken message", { "locales/en.json": { a: "{count, plural," } }, "The source locale has errors"],
    ["a missing setting", { "messages/en.json": { a: "Yes" }, "verbind.config.json": "{}" }, "No folder of"],
  ])("is not changed while %s would fail the build", async (_, files, reason) => {
    const { stdout, changed, created } = await initializedSite({ ...APP, ...files });
    expect(changed).toEqual([]);
    expect(created).not.toContain("proxy.ts");
    expect(stdout).toContain(`run this command again:\n    ${reason}`);
  });

  test("is not changed in an app that has its own store", async () => {
    const { stdout, changed, created } = await initializedSite({
      ...APP,
      "locales/en.json": { a: "Yes" },
      "i18n.ts": 'import { createI18n } from "verbind";',
    });
    expect([...changed, ...created]).toEqual([]);
    expect(stdout).toContain("i18n.ts creates a store, so verbind/next was not set up.");
  });
});

describe("the proxy", () => {
  const proxiesIn = ({ created }) => created.filter((path) => path.includes("proxy"));

  test.each([
    ["beside app, though there is a src", { "src/lib.ts": "mine" }, "proxy.ts"],
    ["for a standalone server", withOptions('output: "standalone"'), "proxy.ts"],
    ["with MDX", withOptions('pageExtensions: ["js", "mdx", "tsx", "ts"]'), "proxy.ts"],
    ["with a page extension", withOptions('pageExtensions: ["page.tsx", "page.ts"]'), "proxy.page.ts"],
    ["beside a test of that name", { "proxy.test.ts": "mine" }, "proxy.ts"],
  ])("is created %s", async (_, files, path) => {
    expect(proxiesIn(await initializedSite({ ...APP, ...files }))).toEqual([path]);
  });

  test.each([
    ["a proxy", { "proxy.js": "mine" }, "Call Verbind's proxy in proxy.js"],
    ["middleware", { "middleware.ts": "mine" }, "Call Verbind's proxy in middleware.ts"],
    ["a static export", withOptions('output: "export"'), "LanguageRedirect"],
    ["a static export at times", withOptions('output: isCi ? "export" : undefined'), "LanguageRedirect"],
    ["an unknown output", withOptions("output: process.env.OUTPUT"), "Unless your output is a static export"],
    ["unknown page extensions", withOptions("pageExtensions"), "With an ending from your pageExtensions"],
    [
      "localized routes",
      { "app/(site)/[lang]/page.tsx": "mine" },
      "Once Verbind has every language of [lang]",
    ],
  ])("is not created in an app with %s", async (_, files, step) => {
    const project = await initializedSite({ ...APP, ...files });
    expect(proxiesIn(project)).toEqual([]);
    expect(project.changed).toEqual(["next.config.mjs"]);
    expect(project.stdout).toContain(step);
  });
});

test("uses the messages of an app on next-intl, and leaves its routes and middleware alone", async () => {
  const { stdout, created, changed, read } = await initializedSite({
    ...BASE,
    "next.config.mjs": 'import intl from "next-intl/plugin";\nexport default intl()({});',
    "messages/en.json": { Home: { title: "Hello, {name}!" } },
    "messages/de.json": { Home: { title: "Hallo, {name}!" } },
    "src/i18n/request.ts": "mine",
    "src/middleware.ts": "mine",
    "src/app/[locale]/layout.tsx": "mine",
  });
  expect(created).toEqual(["src/verbind-env.d.ts", "verbind.config.json"]);
  expect(changed).toEqual(["next.config.mjs"]);
  expect(JSON.parse(read("verbind.config.json")).dir).toBe("messages");
  expect(stdout).toMatch(/proxy in src\/middleware\.ts[^]*async, in src\/app\/\[locale\]\/layout\.tsx,/);
  expect(stdout).not.toContain("To put the language in the URL");
});

test("says to move a root layout that lies above the locale's segment", async () => {
  const { stdout } = await initializedSite({ ...APP, "app/[lang]/layout.tsx": "mine" });
  expect(stdout).toContain("Move the root layout, with its <html>, from app into app/[lang].");
});

describe("an app that verbind/next does not support", () => {
  const installed = (version) => ({ "node_modules/next/package.json": { version } });
  const OLD = "needs Next.js 16.3 or later";

  test.each([
    ["15", { ...APP, "package.json": manifest("^15.1.0", { vite: "8" }) }, OLD],
    ["pinned to 16.2", { ...APP, "package.json": manifest("16.2.9") }, OLD],
    ["installed as 16.2", { ...APP, "package.json": manifest("^16.0.0"), ...installed("16.2.0") }, OLD],
    [
      "with pages only",
      { ...BASE, "pages/index.tsx": "mine", "app/store.ts": "mine" },
      "only the Pages Router",
    ],
  ])("is compiled instead: %s", async (_, files, reason) => {
    const { stdout, changed, created } = await initializedSite(files);
    expect(stdout).toContain(reason);
    expect(stdout).toContain("verbind compile --out verbind\n");
    expect(changed).toEqual([]);
    expect(created.filter((path) => !path.startsWith("verbind/"))).toEqual(["locales/en.json"]);
    expect(created).toContain("verbind/index.js");
  });

  test.each(["16.3.0", "^16.0.0", "16", "canary"])("is not one with the range %s", async (range) => {
    const { changed } = await initializedSite({ ...APP, "package.json": manifest(range) });
    expect(changed).toEqual(["next.config.mjs"]);
  });
});

test("takes a Vite app that depends on next for a Vite app", async () => {
  const { stdout } = await initializedSite({ ...BASE, ...ROUTES, "vite.config.ts": "mine" });
  expect(stdout).toMatch(/^Found react,[^]*Add the plugin to vite\.config\.ts/);
});
