import { readFileSync, rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { eventually, useBrowser } from "../support/browser.ts";
import { serve, staticFiles } from "../support/server.ts";
import { createApp, verbindPlugin } from "../support/vite.ts";

const APP = {
  "index.html":
    '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/src/main.js"></script><p data-t="a"></p><p data-t="b"></p><input><nav></nav>',
  "src/main.js": `
    import { createI18n } from "verbind";
    import { bindDocument, browserLocales } from "verbind/dom";
    import { options } from "virtual:verbind";
    const i18n = createI18n({ ...options, locale: browserLocales() });
    const list = () => (document.querySelector("nav").textContent = i18n.state.languages.map(({ name }) => name));
    i18n.on("error", () => {});
    i18n.subscribe(list);
    bindDocument(i18n);
    globalThis.i18n = i18n;`,
  "locales/en.json": { a: "Open", b: "Close" },
  "locales/de.yaml": "a: Öffnen\nb: Schließen\n",
  "locales/cy.po": 'msgid "a"\nmsgstr "Agor"\n',
};

/** Tests the plugin in a version of Vite, given as its module. */
export const describeVite = (vite) =>
  describe(`Vite ${vite.version}`, () => {
    const open = useBrowser();

    const build = async (app, options) => {
      const warnings = [];
      const customLogger = { ...vite.createLogger("silent"), warn: (text) => warnings.push(text) };
      await vite.build({
        root: app.root,
        configFile: false,
        logLevel: "warn",
        customLogger,
        plugins: [await verbindPlugin()],
        build: options,
      });
      return warnings.join("\n");
    };

    test("a visitor gets only their own chain, without the fallback if it is complete, and no reader", async () => {
      const app = createApp(APP);
      expect(await build(app)).toContain("1 translation is missing (1 in cy).");
      const server = await serve(staticFiles({}, app.path("dist")));
      onTestFinished(server.close);
      const visit = async (locale, texts) => {
        server.requests.length = 0;
        const page = await open(server.url, { locale });
        await eventually(() => page.locator("p").allInnerTexts()).toEqual(texts);
        const chunks = server.requests.flatMap(
          ({ url }) => /assets\/(\w\w)-[\w-]{8}\.js/.exec(url)?.[1] ?? [],
        );
        return { page, chunks: chunks.sort() };
      };
      expect((await visit("cy", ["Agor", "Close"])).chunks).toEqual(["cy", "en"]);
      const { page, chunks } = await visit("de-CH", ["Öffnen", "Schließen"]);
      expect(chunks).toEqual(["de"]);
      expect(await page.innerText("nav")).toBe("English,Cymraeg,Deutsch");
      await page.evaluate(() => globalThis.i18n.setLocale("en"));
      expect(await page.innerText("p")).toBe("Open");
      expect(
        app
          .list("dist")
          .map((path) => app.read(`dist/${path}`))
          .join(),
      ).not.toMatch(/msgid|YAML/);
    });

    test("the build fails for an error in the source locale, and warns of one in a translation", async () => {
      const app = createApp({ ...APP, "locales/de.yaml": 'a: "{oops"' });
      expect(await build(app)).toContain("locales/de.yaml:1: error invalid-message");
      app.write("locales/en.json", { a: "Open", b: "{oops" });
      await expect(build(app)).rejects.toThrow("locales/en.json:3: error invalid-message");
    });

    test("a build for the server runs in Node", async () => {
      const app = createApp({
        ...APP,
        "src/server.js":
          'import { createI18n } from "verbind"; import { options } from "virtual:verbind"; export const i18n = createI18n({ ...options, locale: "de" });',
      });
      await build(app, { ssr: "src/server.js" });
      const { i18n } = await import(pathToFileURL(app.path("dist/server.js")).href);
      await i18n.ready;
      expect(i18n.t("a")).toBe("Öffnen");
    });

    test("a project with many catalogs lists them for each locale, and not in its entry", async () => {
      const channels = Array.from({ length: 70 }, (_, index) => `part${index}`);
      const catalogs = ["en", "de", "fr"].flatMap((locale) =>
        channels.map((channel) => [`locales/${locale}/${channel}.json`, { a: `${locale} ${channel}` }]),
      );
      const app = createApp({
        ...Object.fromEntries(catalogs),
        "locales/en/extra.json": { a: "Only English" },
        "server.js": 'export { options } from "virtual:verbind"; export { createI18n } from "verbind";',
      });
      await build(app, { ssr: "server.js" });
      expect(app.read("dist/server.js")).not.toContain("de-part7");
      const { createI18n, options } = await import(pathToFileURL(app.path("dist/server.js")).href);
      const { ready, t } = createI18n({ ...options, locale: "de" });
      await ready;
      expect(["part7", "extra"].map((channel) => t("a", {}, { channel }))).toEqual([
        "de part7",
        "Only English",
      ]);
    });

    test("edits change text, languages and types with no reload, and an error shows in the overlay and recovers", async () => {
      const app = createApp(APP);
      const server = await vite.createServer({
        root: app.root,
        configFile: false,
        logLevel: "silent",
        plugins: [await verbindPlugin()],
        server: { host: "127.0.0.1", port: 0 },
      });
      onTestFinished(() => server.close());
      await server.listen();
      const page = await open(server.resolvedUrls.local[0], { locale: "de" });
      const texts = () => page.locator("p, nav").allInnerTexts();
      await eventually(texts).toEqual(["Öffnen", "Schließen", "English,Cymraeg,Deutsch"]);
      await page.fill("input", "typed");

      app.write("locales/de.yaml", "a: Öffnen\nb: *nothing\n");
      await eventually(() => page.locator("vite-error-overlay .message-body").innerText()).toContain(
        "locales/de.yaml:2",
      );
      expect(await page.locator("p").allInnerTexts()).toEqual(["Öffnen", "Schließen"]);
      app.write("locales/de.yaml", "a: Auf\n");
      await eventually(texts).toEqual(["Auf", "Close", "English,Cymraeg,Deutsch"]);
      await eventually(() => page.locator("vite-error-overlay").count()).toBe(0);

      app.write("locales/en.json", { a: "Open", b: "Shut", added: "{n, number}" });
      app.write("locales/fr.json", { a: "Ouvrir" });
      rmSync(app.path("locales/cy.po"));
      await eventually(texts).toEqual(["Auf", "Shut", "English,Deutsch,français"]);
      expect(readFileSync(app.path("src/verbind-env.d.ts"), "utf8")).toContain(
        '"added": { n: number | bigint };',
      );
      await page.evaluate(() => globalThis.i18n.setLocale("fr"));
      expect(await page.innerText("p")).toBe("Ouvrir");
      expect(await page.inputValue("input")).toBe("typed");
    });
  });
