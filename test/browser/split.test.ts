import { existsSync, writeFileSync } from "node:fs";
import * as vite from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { eventually, useBrowser } from "../support/browser.ts";
import { buildApp, serveApp, SPLIT_APP } from "../support/split.ts";
import { createApp, verbindPlugin } from "../support/vite.ts";
import { describeSplit } from "./split-scenarios.ts";

describeSplit(vite);

const open = useBrowser();

const SHOP = { de: "Laden|Kaufen,New,2 Dinge", fr: "Magasin|Acheter,Nouveau,2 items" };

const start = async (files = {}, options = {}) => {
  const app = createApp({ ...SPLIT_APP, ...files });
  await buildApp(vite, app);
  const server = await serveApp(app);
  const page = await open(`${server.url}/?options=${encodeURIComponent(JSON.stringify(options))}`);
  await eventually(() => page.evaluate("frames.length")).toBe(1);
  const frames = () => page.evaluate("frames");
  /** The browser logs each failed request. */
  const excuseFailures = () => {
    page.problems = page.problems.filter((line) => !line.includes("503"));
  };
  return { app, server, page, frames, excuseFailures };
};

describe("a switch", () => {
  test("loads the parts that are loaded, and commits once", async () => {
    const { server, page, frames } = await start();
    await page.evaluate("go('shop')");
    await page.evaluate("i18n.setLocale('fr')");
    expect(await frames()).toEqual(["Laden", SHOP.de, SHOP.fr]);
    expect(server.locales()).toEqual(["de", "de", "fr", "fr"]);
    expect(server.text()).not.toContain("Payer");
  });

  test("back to an earlier language gets the routes that have loaded since", async () => {
    const { server, page, frames } = await start();
    await page.evaluate("i18n.setLocale('fr')");
    await page.evaluate("go('shop')");
    expect(server.locales()).toEqual(["de", "fr", "fr"]);
    await page.evaluate("i18n.setLocale('de')");
    await page.evaluate("i18n.setLocale('en')");
    expect(await frames()).toEqual(["Laden", "Magasin", SHOP.fr, SHOP.de, "Store|Buy,New,2 items"]);
  });

  test("waits for a route that arrives during it", async () => {
    const { server, page, frames } = await start();
    const french = server.hold(/text\/fr/);
    await page.evaluate("void i18n.setLocale('fr')");
    await page.evaluate("go('shop')");
    french.release();
    await eventually(frames).toEqual(["Laden", SHOP.de, SHOP.fr]);
  });

  test("that overtakes a route has the route shown in the new language", async () => {
    const { server, page, frames } = await start();
    const german = server.hold(/text\/de/);
    await page.evaluate("void go('shop')");
    await page.evaluate("i18n.setLocale('fr')");
    german.release();
    await eventually(frames).toEqual(["Laden", "Magasin", SHOP.fr]);
  });

  test("that fails leaves the page as it was, and can be retried", async () => {
    const { server, page, frames, excuseFailures } = await start();
    await page.evaluate("go('shop')");
    const piece = server.hold(/text\/fr.*\/[^0]\.json/);
    const failure = page.evaluate("i18n.setLocale('fr').catch(({ code }) => code)");
    await eventually(server.locales).toHaveLength(4);
    piece.fail();
    expect(await failure).toBe("load-failed");
    await page.evaluate("i18n.setLocale('fr')");
    expect(await frames()).toEqual(["Laden", SHOP.de, SHOP.fr]);
    excuseFailures();
  });
});

test("a route comes with its text for forks and pinned locales too", async () => {
  const { page } = await start();
  await page.evaluate("(globalThis.fork = i18n.fork({ locale: 'fr' })).ready");
  await page.evaluate("i18n.translator({ locale: 'en' }).pending");
  const texts = "go('shop').then(() => [fork.t('shop.buy'), i18n.t('shop.buy', {}, { locale: 'en' })])";
  expect(await page.evaluate(texts)).toEqual(["Acheter", "Buy"]);
});

test("a locale that has been loaded in advance gets the text of later routes", async () => {
  const { page } = await start();
  await page.evaluate("i18n.load({ locale: 'fr' })");
  expect(await page.evaluate("go('shop').then(() => i18n.t('shop.buy', {}, { locale: 'fr' }))")).toBe(
    "Acheter",
  );
});

test("a route is shown although its text for a fork has failed", async () => {
  const { server, page, frames, excuseFailures } = await start();
  await page.evaluate("(globalThis.fork = i18n.fork({ locale: 'fr' })).ready");
  const piece = server.hold(/text\/fr/);
  await page.evaluate("void go('help')");
  await eventually(server.locales).toHaveLength(4);
  piece.fail();
  await eventually(frames).toEqual(["Laden", "Laden|Zahlen"]);
  expect(await page.evaluate("errors")).toEqual(["load-failed"]);
  await eventually(() => page.evaluate("fork.t('help.pay')")).toBe("Payer");
  excuseFailures();
});

test("a first route is shown in the fallback locale if its own fails", async () => {
  const main = `${SPLIT_APP["main.js"]}
    Promise.all([routes.help(), i18n.ready]).then(([route]) => show(route.default));`;
  const app = createApp({ ...SPLIT_APP, "main.js": main });
  await buildApp(vite, app);
  const server = await serveApp(app);
  const german = server.hold(/text\/de/);
  const page = await open(server.url);
  await eventually(server.locales).toHaveLength(2);
  german.fail();
  await eventually(() => page.evaluate("frames")).toEqual(["Store", "Store|Paying"]);
  page.problems = page.problems.filter((line) => !line.includes("503"));
});

test("a route whose text fails is rejected, and loads on the next try", async () => {
  const { server, page, frames, excuseFailures } = await start();
  const piece = server.hold(/text/);
  const failure = page.evaluate("go('help').catch(({ code }) => code)");
  await eventually(server.locales).toHaveLength(2);
  piece.fail();
  expect(await failure).toBe("load-failed");
  expect(await page.evaluate("errors")).toEqual(["load-failed"]);
  await page.evaluate("go('help')");
  expect(await frames()).toEqual(["Laden", "Laden|Zahlen"]);
  excuseFailures();
});

describe("a key that the page has not foreseen", () => {
  test("is blank until it has loaded, and then comes with every switch", async () => {
    const { page, frames } = await start();
    await page.evaluate("show(() => i18n.t('status.late') + ',' + i18n.t('status.lost'))");
    await eventually(frames).toEqual(["Laden", "Laden|,", "Laden|Verspätet,Lost"]);
    await page.evaluate("i18n.setLocale('fr')");
    expect((await frames()).slice(3)).toEqual(["Magasin|En retard,Lost"]);
    expect(await page.evaluate("errors")).toEqual([]);
  });

  test("is reported only once it is known not to exist", async () => {
    const { page, frames } = await start();
    await page.evaluate("show(() => i18n.t('status.none'))");
    await eventually(frames).toEqual(["Laden", "Laden|", "Laden|status.none"]);
    expect(await page.evaluate("errors")).toEqual(["missing-key"]);
  });

  test("is asked for once if that fails, and again by reload", async () => {
    const { server, page, frames, excuseFailures } = await start();
    const rest = server.hold(/text/);
    await page.evaluate("show(() => i18n.t('status.late'))");
    await eventually(server.locales).toHaveLength(2);
    rest.fail();
    await eventually(() => page.evaluate("errors")).toEqual(["load-failed"]);
    await page.evaluate("show(() => i18n.t('status.lost'))");
    expect(server.locales()).toHaveLength(2);
    await page.evaluate("i18n.reload()");
    expect((await frames()).at(-1)).toBe("Laden|Verspätet|Lost");
    excuseFailures();
  });

  test("is there at once if the setting always names it", async () => {
    const { server, page } = await start({ "verbind.config.json": { split: { always: ["status.*"] } } });
    expect(await page.evaluate("i18n.t('status.late')")).toBe("Verspätet");
    expect(server.locales()).toEqual(["de"]);
  });
});

test("the build warns of a pattern in always that matches no key", async () => {
  const app = createApp({
    ...SPLIT_APP,
    "verbind.config.json": { split: { always: ["status.*", "typo.*"] } },
  });
  const warnings = [];
  await buildApp(vite, app, {
    build: { rollupOptions: { onwarn: ({ message }) => warnings.push(message) } },
  });
  expect(warnings.join().match(/"\S+" in split.always.*?\./g)).toEqual([
    '"typo.*" in split.always matches no key.',
  ]);
});

test("a watching build follows the config", async () => {
  const app = createApp({ ...SPLIT_APP, "verbind.config.json": { split: false } });
  const plugins = [await verbindPlugin()];
  const config = { root: app.root, configFile: false, logLevel: "silent", css: { postcss: {} } };
  const watcher = await vite.build({ ...config, plugins, build: { watch: {} } });
  onTestFinished(() => watcher.close());
  await new Promise((resolve) => watcher.on("event", ({ code }) => code === "END" && resolve()));
  writeFileSync(app.path("verbind.config.json"), '{ "split": true }');
  await eventually(() => existsSync(app.path("dist/assets/text"))).toBe(true);
});

test("a key that code names and no catalog has is missing at once", async () => {
  const { server, page, frames } = await start({ "help.js": 'export default () => i18n.t("help.typo");' });
  await page.evaluate("go('help')");
  expect(await frames()).toEqual(["Laden", "Laden|help.typo"]);
  expect(server.text()).not.toContain("Kaufen");
});

test("a key that code builds and no catalog has is missing at once", async () => {
  const { server, page, frames } = await start();
  await page.evaluate("location.hash = 'undefined', go('help')");
  expect(await frames()).toEqual(["Laden", "Laden|help.undefined"]);
  expect(server.text()).not.toContain("Kaufen");
});

describe("fallback text", () => {
  const shopWith = async (files, options) => {
    const { server, page } = await start(files, options);
    await page.evaluate("go('shop')");
    return [await page.innerText("body"), [...new Set(server.locales())].sort()];
  };

  test("comes from a parent locale in the same files", async () => {
    const files = { "locales/de-CH.json": { title: "Lädeli" } };
    expect(await shopWith(files, { locale: "de-CH" })).toEqual(["Lädeli|Kaufen,New,2 Dinge", ["de-CH"]]);
  });

  test("follows the store's fallbacks", async () => {
    const options = { fallbacks: { de: ["fr"] } };
    expect(await shopWith({}, options)).toEqual(["Laden|Kaufen,Nouveau,2 Dinge", ["de", "fr"]]);
  });

  test("takes the place of an empty text, unless the store keeps those", async () => {
    const files = { "locales/de.json": { title: "Laden", shop: { buy: "", new: "{oops" } } };
    expect((await shopWith(files, {}))[0]).toBe("Laden|Buy,New,2 items");
    expect((await shopWith(files, { keepEmpty: true }))[0]).toBe("Laden|,New,2 items");
  });

  test("keeps the plural rules of its own language", async () => {
    const files = { "shop.js": 'export default () => i18n.t("shop.items", { count: 0 });' };
    expect((await shopWith(files, { locale: "fr" }))[0]).toBe("Magasin|0 items");
  });
});

describe("the files", () => {
  const textFiles = (app) => app.list("dist").filter((path) => path.includes("text/"));

  test("of other languages stay as they are when a German text changes", async () => {
    const app = createApp(SPLIT_APP);
    const build = async () => {
      await buildApp(vite, app);
      return textFiles(app).map((path) => [path, app.read(`dist/${path}`)]);
    };
    const before = await build();
    app.write("locales/de.json", { title: "Geschäft", shop: { new: "Neu ".repeat(900) } });
    const after = await build();
    const isGerman = ([path]) => path.includes("text/de-");
    expect(after.filter((file) => !isGerman(file))).toEqual(before.filter((file) => !isGerman(file)));
    expect(after.find(isGerman)[0]).not.toBe(before.find(isGerman)[0]);
  });

  test("of tiny routes are merged", async () => {
    const { server, page } = await start({
      "locales/en.json": { title: "Store", shop: { buy: "Buy" }, help: { pay: "Paying" } },
    });
    await page.evaluate("go('shop').then(() => go('help'))");
    expect(server.locales()).toEqual(["de", "de"]);
  });

  test("are whole catalogs without the setting, and on a server", async () => {
    const app = createApp({ ...SPLIT_APP, "verbind.config.json": {} });
    await buildApp(vite, app);
    expect(textFiles(app)).toEqual([]);

    app.write("verbind.config.json", { split: true });
    app.write("server.js", 'export { options } from "virtual:verbind";');
    await buildApp(vite, app, { build: { ssr: "server.js" } });
    const { options } = await import(app.path("dist/server.js"));
    expect(await options.providers[0].load({ locale: "fr", channel: "default" })).toMatchObject({
      "help.pay": "Payer",
    });
  });
});
