// The ways in which apps and frameworks set the plugin up.
import { realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { eventually, useBrowser } from "../support/browser.ts";
import { serve, staticFiles } from "../support/server.ts";
import { createApp, verbindPlugin } from "../support/vite.ts";

const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script><p></p>';

const APP = {
  "index.html": PAGE,
  "main.js": `
    import { createI18n } from "verbind";
    import { options } from "virtual:verbind";
    const i18n = createI18n({ ...options, locale: "de" });
    globalThis.problems = [];
    i18n.on("error", ({ code }) => problems.push(code));
    i18n.subscribe(() => (document.querySelector("p").textContent = i18n.t("a") + " " + i18n.t("b")));`,
  "locales/en.json": { a: "Open", b: "Close" },
  "locales/de.json": { a: "Öffnen" },
};

/** An app on i18next, which is still installed, and which one of its dependencies uses too. */
const COMPAT_APP = {
  "index.html": PAGE,
  "main.js":
    'import { text } from "./text.js"; text().then((shown) => (document.querySelector("p").textContent = shown));',
  "text.js": `
    import i18next, { t } from "i18next";
    import { useTranslation } from "react-i18next";
    import { createI18n } from "verbind";
    import * as layer from "verbind/i18next";
    import { options } from "virtual:verbind";
    import { library } from "widget";
    export const text = async () => {
      layer.attach(createI18n(options), { defaultNS: "common" });
      await i18next.changeLanguage("de");
      return [t("hello", { name: "Ada" }), useTranslation === layer.useTranslation, library].join();
    };`,
  "verbind.config.json": { compat: "i18next", defaultChannel: "common" },
  "locales/en/common.json": { hello: "Hello {{name}}" },
  "locales/de/common.json": { hello: "Hallo {{name}}" },
  "node_modules/i18next/package.json": { name: "i18next", type: "module", exports: "./index.js" },
  "node_modules/i18next/index.js": 'export default "the real one";',
  "node_modules/widget/package.json": { name: "widget", type: "module", exports: "./index.js" },
  "node_modules/widget/index.js": 'export { default as library } from "i18next";',
};

/** Left to itself, Vite may still be looking for a PostCSS config when a test has removed its app. */
export const QUIET = { configFile: false, logLevel: "silent", css: { postcss: {} } };

const COMPAT_TEXT = "Hallo Ada,true,the real one";

const createCompatApp = () => {
  const app = createApp(COMPAT_APP);
  symlinkSync(
    realpathSync(join(import.meta.dirname, "../node_modules/react")),
    app.path("node_modules/react"),
  );
  return app;
};

/** Tests the plugin in a version of Vite, given as its module. */
export const describeViteSetups = (vite) =>
  describe(`setting up Vite ${vite.version}`, () => {
    const open = useBrowser();
    const configOf = (root, ...plugins) => ({ ...QUIET, root, plugins });

    const start = async (config, server = {}) => {
      const started = await vite.createServer({
        ...config,
        server: { host: "127.0.0.1", port: 0, ...server },
      });
      onTestFinished(() => started.close());
      return server.middlewareMode ? started : started.listen();
    };
    const openServer = (server) => open(server.resolvedUrls.local[0]);
    const builtCode = (app, folder = "dist") =>
      app
        .list(folder)
        .map((path) => app.read(`${folder}/${path}`))
        .join();

    test("a build after a dev server with the same plugin has no editor, and still checks the files", async () => {
      const app = createApp(APP);
      const config = configOf(app.root, await verbindPlugin());
      const server = await start(config);
      await vite.build(config);
      expect(builtCode(app)).toContain("Öffnen");
      expect(builtCode(app)).not.toMatch(/token=|@verbind\/editor/);
      expect(JSON.stringify(await server.pluginContainer.load("\0virtual:verbind"))).toContain("token=");
      app.write("locales/en.json", { a: "{oops" });
      await expect(vite.build(config)).rejects.toThrow("The source locale has errors");
    });

    test("two servers with the same plugin both update, and the last missing text logs no missing key", async () => {
      const app = createApp({ ...APP, "server.js": 'export { options } from "virtual:verbind";' });
      const config = configOf(app.root, await verbindPlugin());
      const client = await start(config);
      const server = await start(config, { middlewareMode: true, hmr: false, ws: false });
      const onServer = async () => {
        const { options } = await server.ssrLoadModule("/server.js");
        return options.providers[0].load({ locale: "de", channel: "default" });
      };
      const page = await openServer(client);
      await eventually(() => page.innerText("p")).toBe("Öffnen Close");
      expect(await onServer()).toEqual({ a: "Öffnen" });

      app.write("locales/de.json", { a: "Öffnen", b: "Schließen" });
      await eventually(() => page.innerText("p")).toBe("Öffnen Schließen");
      await eventually(onServer).toEqual({ a: "Öffnen", b: "Schließen" });
      expect(await page.evaluate("problems")).toEqual([]);
    });

    test("the config above Vite's root applies, unless the app has other translations of its own", async () => {
      const app = createApp({
        "verbind.config.json": { dir: "texts" },
        "texts/en.json": { a: "From above" },
        "app/index.html": PAGE,
        "app/main.js": APP["main.js"],
      });
      await vite.build(configOf(app.path("app"), await verbindPlugin()));
      expect(builtCode(app, "app/dist")).toContain("From above");
      app.write("app/locales/en.json", { a: "Its own" });
      await vite.build(configOf(app.path("app"), await verbindPlugin()));
      expect(builtCode(app, "app/dist")).toContain("Its own");
    });

    test("two of the plugin in one config are an error", async () => {
      const config = configOf(createApp(APP).root, await verbindPlugin(), await verbindPlugin());
      await expect(vite.build(config)).rejects.toThrow("verbind() is in the Vite config twice");
    });

    test("with compat, the app's own imports get the layer, in the browser", async () => {
      const app = createCompatApp();
      const config = configOf(app.root, await verbindPlugin());
      const inDevelopment = await openServer(await start(config));
      await eventually(() => inDevelopment.innerText("p")).toBe(COMPAT_TEXT);

      await vite.build(config);
      const server = await serve(staticFiles({}, app.path("dist")));
      onTestFinished(server.close);
      const built = await open(server.url);
      await eventually(() => built.innerText("p")).toBe(COMPAT_TEXT);
    });

    test("with compat, the app's own imports get the layer, on a server", async () => {
      const app = createCompatApp();
      const config = configOf(app.root, await verbindPlugin());
      const server = await start(config, { middlewareMode: true, hmr: false, ws: false });
      expect(await (await server.ssrLoadModule("/text.js")).text()).toBe(COMPAT_TEXT);

      await vite.build({ ...config, build: { ssr: "text.js" } });
      expect(await (await import(pathToFileURL(app.path("dist/text.js")).href)).text()).toBe(COMPAT_TEXT);
    });
  });
