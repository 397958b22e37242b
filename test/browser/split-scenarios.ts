// What of the setting `split` depends on the bundler.
import { describe, expect, test } from "vitest";
import { eventually, useBrowser } from "../support/browser.ts";
import { buildApp, serveApp, SPLIT_APP } from "../support/split.ts";
import { createApp } from "../support/vite.ts";

/** Tests split builds in a version of Vite, given as its module. */
export const describeSplit = (vite) =>
  describe(`a split build in Vite ${vite.version}`, () => {
    const open = useBrowser();
    const start = async (files, config, path = "/") => {
      const app = createApp({ ...SPLIT_APP, ...files });
      const printed = await buildApp(vite, app, config);
      const server = await serveApp(app);
      const page = await open(server.url + path);
      await eventually(() => page.innerText("body")).toBe("Laden");
      return { app, printed, server, page };
    };

    test("a page downloads the text of its own code, and fallback text only for the gaps", async () => {
      const { server, page, printed } = await start();
      expect(server.text()).not.toMatch(/Kaufen|Zahlen|Verspätet|Store/);

      await page.evaluate("go('shop')");
      expect(await page.evaluate("frames")).toEqual(["Laden", "Laden|Kaufen,New,2 Dinge"]);
      expect(await page.evaluate("atImport")).toBe("Kaufen");
      expect(server.text()).not.toMatch(/Zahlen|Verspätet|Buy/);
      expect(server.locales()).toEqual(["de", "de"]);
      expect(await page.evaluate("errors")).toEqual([]);
      expect(printed).toMatch(/Every page +0\.\d+ kB in 1 file\n(.*\n)? +\+ shop\.js +0\.\d+ kB in 1 file/);
    });

    test("a route's text loads beside its code and styles, and the route waits for it", async () => {
      const { server, page } = await start();
      const [text, others] = [server.hold(/text/), server.hold(/shop-/)];
      await page.evaluate("void go('shop')");
      await eventually(() => [server.locales().length, server.paths(/shop-/).length]).toEqual([2, 2]);

      others.release();
      await eventually(() => page.evaluate("getComputedStyle(document.body).color")).toBe("rgb(0, 128, 0)");
      expect(await page.evaluate("globalThis.atImport")).toBeUndefined();
      text.release();
      await eventually(() => page.evaluate("frames")).toEqual(["Laden", "Laden|Kaufen,New,2 Dinge"]);
    });

    test("keys in a table, in data and in an inlined constant are foreseen", async () => {
      const { server, page } = await start({
        "help.js": `
          import { LATE } from "./constants.js";
          import menu from "./menu.json";
          export default () => [LATE, ...menu.items].map((key) => i18n.t(key)).join();`,
        "constants.js": 'export const LATE = "status.late";',
        "menu.json": { items: ["status.lost", "help.pay"] },
      });
      await page.evaluate("go('help')");
      expect(await page.evaluate("frames")).toEqual(["Laden", "Laden|Verspätet,Lost,Zahlen"]);
      expect(server.locales()).toEqual(["de", "de"]);
    });

    test("it works with a relative base, other file names, source maps and a store in a lazy chunk", async () => {
      const output = { chunkFileNames: "js/lazy/[name]-[hash].js", entryFileNames: "[name].js" };
      const { page } = await start(
        { "main.js": 'import("./app.js");', "app.js": SPLIT_APP["main.js"] },
        { base: "./", build: { outDir: "dist/sub", sourcemap: true, rollupOptions: { output } } },
        "/sub/",
      );
      await page.evaluate("go('help')");
      expect(await page.evaluate("frames")).toEqual(["Laden", "Laden|Zahlen"]);
    });

    test.each([
      'import(/* webpackChunkName: "shop" */ "./shop.js")',
      'import(\n  // The shop\n  "./shop.js", /* last */\n)',
      "import(`./shop.js`)",
    ])("%j brings its text", async (call) => {
      const { page } = await start({ "main.js": SPLIT_APP["main.js"].replace('import("./shop.js")', call) });
      await page.evaluate("go('shop')");
      expect(await page.evaluate("atImport")).toBe("Kaufen");
    });

    test("a bundle in one file keeps whole catalogs", async () => {
      const build = { rollupOptions: { output: { inlineDynamicImports: true } } };
      // Rollup runs an inlined module at the start, before any text has loaded.
      const { app, page } = await start({ "shop.js": 'export default () => i18n.t("shop.buy");' }, { build });
      await page.evaluate("go('shop')");
      expect(await page.innerText("body")).toBe("Laden|Kaufen");
      expect(app.list("dist").filter((path) => path.endsWith(".json"))).toEqual([]);
    });
  });
