import { afterEach, describe, expect, test, vi } from "vitest";
import { createFiles } from "../../../../test/support/files.ts";
import { withVerbind } from "./with-verbind.ts";

const BUILD = "phase-production-build";

const APP = {
  "package.json": {},
  "locales/en.json": { title: "Inbox", save: "Save" },
  "locales/de.json": { title: "Posteingang", save: "Speichern" },
  "app/[locale]/layout.tsx": "",
  "proxy.ts": "",
};

/** An app, and a function that loads its config as Next.js does. `undefined` leaves a file out. */
const createApp = (files = {}) => {
  const app = createFiles(
    Object.fromEntries(Object.entries({ ...APP, ...files }).filter(([, content]) => content !== undefined)),
  );
  const warnings = [];
  vi.spyOn(console, "warn").mockImplementation((line) => warnings.push(line));
  vi.stubEnv("VERBIND_COMPILED_APP", undefined);
  const defaultConfig = { experimental: { optimisticRouting: true } };
  const load = (config = {}, options = {}, phase = BUILD) =>
    withVerbind(config, { root: app.root, ...options })(phase, { defaultConfig });
  const settings = () => JSON.parse(/settings = (.+);/s.exec(app.read(".verbind/app.js"))[1]);
  return { ...app, load, settings, warnings };
};

afterEach(() => vi.unstubAllEnvs());

describe("a build", () => {
  test("compiles the catalogs and the types, in a folder that git ignores", async () => {
    const app = createApp();
    await app.load();
    expect(app.read(".verbind/catalogs/de.js")).toContain("Posteingang");
    expect(app.read("verbind-env.d.ts")).toContain("title");
    expect(app.read(".verbind/.gitignore")).toBe("*\n");
    expect(app.warnings).toEqual([]);
  });

  test("lists the keys of Client Components, and not those of Server Components", async () => {
    const app = createApp({
      "app/[locale]/page.tsx": `import { getI18n } from "verbind/next";
        export default async () => (await getI18n()).t("title");`,
      "app/[locale]/save.tsx": `"use client";
        import { useT } from "verbind/react";
        export const Save = () => useT()("save");`,
    });
    await app.load();
    expect(app.read(".verbind/client-keys.js")).toContain('"save"');
    expect(app.read(".verbind/client-keys.js")).not.toContain('"title"');
  });

  test("gives the app its routing, with the base path and the trailing slash of Next's config", async () => {
    const app = createApp();
    await app.load({ basePath: "/shop", trailingSlash: true }, { cookie: "NEXT_LOCALE" });
    expect(app.settings()).toMatchObject({
      segment: "locale",
      routing: { cookie: "NEXT_LOCALE" },
      basePath: "/shop",
      trailingSlash: true,
    });
  });

  test("compiles once, although Next.js loads the config again in its workers", async () => {
    const app = createApp();
    await app.load();
    app.write("locales/de.json", { title: "Post" });
    await app.load();
    expect(app.read(".verbind/catalogs/de.js")).toContain("Posteingang");
  });

  test("fails for a broken message in the source locale", async () => {
    const app = createApp({ "locales/en.json": { title: "{count, plural, one {#}", save: "Save" } });
    await expect(app.load()).rejects.toThrow(/The source locale has errors:.*title/s);
  });

  test("only warns of a broken translation", async () => {
    const app = createApp({ "locales/de.json": { title: "{count, plural, one {#}", save: "Speichern" } });
    await app.load();
    expect(app.warnings.join("\n")).toContain("de.json");
  });

  test.each([
    [{}, { store: "./store.ts" }, "which does not exist"],
    [{}, { paths: { "/post/:id": { de: "/beitrag" } } }, "must have the same parameters"],
    [{ output: "export" }, { prefix: "as-needed" }, "need the proxy"],
    [{ output: "export" }, { paths: { "/about": { de: "/info" } } }, "need the proxy"],
  ])("fails for the config %j with the options %j", async (config, options, message) => {
    await expect(createApp().load(config, options)).rejects.toThrow(message);
  });
});

describe("the set-up", () => {
  test.each([
    ["a missing proxy", { "proxy.ts": undefined }, {}, "create proxy.ts"],
    ["a layout above the locale's folder", { "app/layout.tsx": "" }, {}, "is above [locale]"],
    [
      "options that need a folder for the locale",
      { "app/[locale]/layout.tsx": undefined, "app/layout.tsx": "" },
      { prefix: "always" },
      "have no effect",
    ],
  ])("gets a warning for %s", async (_, files, options, warning) => {
    const app = createApp(files);
    await app.load({}, options);
    expect(app.warnings).toEqual([expect.stringContaining(warning)]);
  });

  test.each([
    ["middleware in place of the proxy", { "proxy.ts": undefined, "middleware.ts": "" }, {}],
    ["a static export", { "proxy.ts": undefined, "app/(root)/layout.tsx": "" }, { output: "export" }],
    ["URLs without a language", { "proxy.ts": undefined, "app/[locale]/layout.tsx": undefined }, {}],
  ])("gets no warning for %s", async (_, files, config) => {
    const app = createApp(files);
    await app.load(config);
    expect(app.warnings).toEqual([]);
  });
});

describe("the config", () => {
  test("keeps the app's own settings and aliases, in both bundlers", async () => {
    const app = createApp();
    const config = await app.load({
      reactStrictMode: true,
      turbopack: { resolveAlias: { old: "new" } },
      webpack: (given, { dev }) => ({ ...given, dev }),
    });
    expect(config).toMatchObject({
      reactStrictMode: true,
      turbopack: { resolveAlias: { old: "new", "#verbind/app": "./.verbind/app.js" } },
    });
    expect(config.webpack({ resolve: { alias: { old: "new" } } }, { dev: true })).toMatchObject({
      dev: true,
      resolve: { alias: { old: "new", "#verbind/app": app.path(".verbind/app.js") } },
    });
  });

  test("may be an async function of the phase", async () => {
    const app = createApp();
    expect(await app.load(async (phase) => ({ env: { phase } }))).toMatchObject({ env: { phase: BUILD } });
  });

  test("turns off Next's guessing of routes only for rewritten URLs, and unless the app asks for it", async () => {
    const app = createApp();
    const guesses = async (...args) => (await app.load(...args)).experimental?.optimisticRouting;
    expect(await guesses({}, {})).toBeUndefined();
    expect(await guesses({}, { prefix: "as-needed" })).toBe(false);
    expect(await guesses({ experimental: { optimisticRouting: true } }, { prefix: "as-needed" })).toBe(true);
  });

  test("has next/jest transform Verbind", async () => {
    const config = await createApp().load({ transpilePackages: ["ui"] }, {}, "phase-test");
    expect(config.transpilePackages).toEqual(["ui", "verbind"]);
  });

  test.each(["phase-production-server", "phase-test"])("writes nothing in %s", async (phase) => {
    const app = createApp();
    await app.load({}, {}, phase);
    expect(app.list()).toEqual(Object.keys(APP).sort());
  });
});
