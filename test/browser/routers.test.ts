// Runs the recipes of docs/routing.md as they stand in the page.
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compileScript, parse } from "vue/compiler-sfc";
import { eventually, useBrowser } from "../support/browser.ts";
import { bundle, BUILT } from "../support/bundle.ts";
import { SAMPLES } from "../support/docs.ts";
import { pageWith, serve, staticFiles } from "../support/server.ts";

const open = useBrowser();
const PAGES = join(import.meta.dirname, "pages/routers");

// The translations are model-written.
const CATALOGS = {
  "/en.json": '{ "home": "Home", "about": "About us", "post": "Post {id}" }',
  "/de.json": '{ "home": "Start", "about": "Über uns", "post": "Beitrag {id}" }',
  "/ar.json": '{ "home": "الرئيسية", "about": "من نحن", "post": "مقال {id}" }',
};

const RECIPES = {
  "React Router": { main: "main.jsx", pages: "react-pages.jsx", root: "root" },
  "Vue Router": { main: "main.js", pages: "vue-pages.js", root: "app" },
};

/** The sample whose first line names this file. */
const sampleOf = (file) =>
  SAMPLES.find(({ path, code }) => path === "docs/routing.md" && code.split(/\s/)[1] === `src/${file}`).code;

/** Serves a recipe's app at every path. `options` is text that is added to the options of `createRouting`. */
const serveRecipe = async ({ main, pages, root }, options = "") => {
  const sources = {
    main: sampleOf(main),
    "./routing": sampleOf("routing.js").replace("createRouting(i18n, {", `$&${options}`),
    "./App.vue": compileScript(parse(sampleOf("App.vue")).descriptor, { id: "app", inlineTemplate: true })
      .content,
  };
  const fixtures = { "./pages": pages, "virtual:verbind": "options.js" };
  const samples = {
    name: "samples",
    setup: ({ onResolve, onLoad }) => {
      onResolve({ filter: /./ }, ({ path, kind, namespace }) => {
        if (kind !== "entry-point" && namespace !== "sample") return undefined;
        if (path in fixtures) return { path: join(PAGES, fixtures[path]) };
        return path in sources ? { path, namespace: "sample" } : undefined;
      });
      onLoad({ filter: /./, namespace: "sample" }, ({ path }) => ({
        contents: sources[path],
        loader: "jsx",
        resolveDir: PAGES,
      }));
    },
  };
  const files = { ...CATALOGS, "/main.js": await bundle("main", { plugins: [samples, BUILT] }) };
  return serve((request, response) => {
    if (request.url in files) return staticFiles(files)(request, response);
    response.writeHead(200, { "content-type": "text/html; charset=utf-8" });
    return response.end(pageWith(`<div id="${root}"></div>`));
  });
};

/** Everything that must agree: the URL, `<html lang dir>`, the picker, the heading and the links. */
const lookOf = (page) =>
  page.evaluate(() => ({
    url: decodeURI(location.href.slice(location.origin.length)),
    language: `${document.documentElement.lang} ${document.dir} ${document.querySelector("select")?.value}`,
    heading: document.querySelector("h1")?.textContent,
    links: [...document.links].map((link) => `${link.text} ${decodeURI(link.pathname)}`),
  }));

const LANGUAGES = {
  en: { language: "en ltr en", links: ["Home /en", "About us /en/about"] },
  de: { language: "de ltr de", links: ["Start /de", "Über uns /de/über-uns"] },
  ar: { language: "ar rtl ar", links: ["الرئيسية /ar", "من نحن /ar/about"] },
};

const expectPage = (page, url, heading) =>
  eventually(() => lookOf(page)).toEqual({ url, heading, ...LANGUAGES[url.slice(1, 3)] });

const pick = (page, locale) => page.getByRole("combobox").selectOption(locale);

describe.each(Object.entries(RECIPES))("%s", (name, recipe) => {
  let server;
  beforeAll(async () => {
    server = await serveRecipe(recipe);
  });
  afterAll(() => server.close());

  test("links, the picker, Back and Forward keep the URL and the text in agreement", async () => {
    const page = await open(`${server.url}/en`);
    await page.getByRole("link", { name: "About us" }).click();
    await expectPage(page, "/en/about", "About us");
    const picker = await page.getByRole("combobox").elementHandle();
    await pick(page, "de");
    await expectPage(page, "/de/über-uns", "Über uns");
    await page.getByRole("link", { name: "Start" }).click();
    await expectPage(page, "/de", "Start");
    await pick(page, "ar");
    await expectPage(page, "/ar", "الرئيسية");

    await page.goBack();
    await expectPage(page, "/de", "Start");
    await page.goBack();
    await expectPage(page, "/de/über-uns", "Über uns");
    expect(await page.locator("[aria-current=page]").allTextContents()).toEqual(["Über uns"]);
    await page.goBack();
    await expectPage(page, "/en/about", "About us");
    await page.goForward();
    await expectPage(page, "/de/über-uns", "Über uns");
    expect(await picker.evaluate((select) => select.isConnected), "nothing has remounted").toBe(true);
    await page.reload();
    await expectPage(page, "/de/über-uns", "Über uns");
  });

  test("the URL wins over the browser, and the picker keeps parameters, query and hash", async () => {
    const page = await open(`${server.url}/de/beitrag/ü%207?q=1#top`, { locale: "ar" });
    await expectPage(page, "/de/beitrag/ü 7?q=1#top", "Beitrag ü 7");
    await pick(page, "en");
    await expectPage(page, "/en/post/ü 7?q=1#top", "Post ü 7");
  });

  test("a URL without a language gets the browser's, and later the saved choice", async () => {
    const page = await open(`${server.url}/about?q=1#top`, { locale: "de-AT" });
    await expectPage(page, "/de/über-uns?q=1#top", "Über uns");
    await pick(page, "en");
    await expectPage(page, "/en/about?q=1#top", "About us");
    await page.goto(server.url);
    await expectPage(page, "/en", "Home");
  });

  test("a language that arrives after the user has gone on is not shown", async () => {
    const page = await open(`${server.url}/en`);
    const held = [];
    await page.route("**/de.json", (route) => held.push(route));
    await pick(page, "de");
    await eventually(() => held.length).toBe(1);
    await page.getByRole("link", { name: "Home" }).click();
    await Promise.all([page.waitForEvent("requestfinished"), held[0].continue()]);
    // There is no event for a switch that does not happen.
    await page.waitForTimeout(300);
    await expectPage(page, "/en", "Home");
  });

  test("a language that fails to load is the router's error", async () => {
    const page = await open(`${server.url}/en`);
    await page.route("**/de.json", (route) => route.abort());
    await pick(page, "de");
    await eventually(() => page.problems.join()).toContain("load-failed");
    if (name === "Vue Router") await expectPage(page, "/en", "Home");
    else await page.getByText("Unexpected Application Error").waitFor();
    await page.close();
    page.problems.length = 0;
  });

  test("it works under a base, with no prefix for the fallback locale", async ({ onTestFinished }) => {
    const shop = await serveRecipe(recipe, 'base: "/shop", prefix: "as-needed",');
    onTestFinished(() => shop.close());
    const page = await open(`${shop.url}/shop/de/about`);
    const german = { url: "/shop/de/über-uns", language: "de ltr de", heading: "Über uns" };
    await eventually(() => lookOf(page)).toMatchObject(german);
    await pick(page, "en");
    await eventually(() => lookOf(page)).toEqual({
      url: "/shop/about",
      language: "en ltr en",
      heading: "About us",
      links: ["Home /shop", "About us /shop/about"],
    });
    await page.goBack();
    await eventually(() => lookOf(page)).toMatchObject(german);
  });
});
