// The site of docs/start-nuxt.md, with the further pages and options of test/nuxt/app, from the packed package.
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { hydrated, nuxt, record, serveBuild, serveDev, serveFiles, shownOn } from "../nuxt/site.ts";
import { installed, run, useTarball } from "../package/consumer.ts";
import { eventually, useBrowser } from "../support/browser.ts";
import { stepsOf, writeStep } from "./steps.ts";

const open = useBrowser();
const packed = useTarball();

const FILES = stepsOf("docs/start-nuxt.md").filter(({ file }) => file);

const TEXTS = {
  en: { dir: "ltr", home: "Home", about: "About us", hello: (name) => `Hello, ${name}!` },
  de: { dir: "ltr", home: "Startseite", about: "Über uns", hello: (name) => `Hallo, ${name}!` },
  ar: { dir: "rtl", home: "الرئيسية", about: "من نحن", hello: (name) => `مرحبا يا ${name}!` },
};

/** A text of each catalog that no other file has. */
const MARKS = { en: "Add a message", de: "Nachricht hinzufügen", ar: "أضف رسالة" };

const pageIn = (locale, path, title, heading) => {
  const { dir, home } = TEXTS[locale];
  return { path, lang: `${locale} ${dir}`, title, heading, link: home, picker: locale };
};
const home = (locale, path) => pageIn(locale, path, TEXTS[locale].home, TEXTS[locale].hello("Ada"));
const about = (locale, path) => pageIn(locale, path, TEXTS[locale].about, TEXTS[locale].about);
const post = (locale, path, id) => pageIn(locale, path, TEXTS[locale].hello(id), TEXTS[locale].hello(id));

const expectPage = (page, expected) => eventually(() => shownOn(page)).toMatchObject(expected);

const visit = async (url, options) => {
  const page = await open(undefined, options);
  const traffic = record(page);
  await page.goto(url);
  await hydrated(page);
  return { page, traffic };
};

const languagesFetched = async ({ page, traffic }) => {
  await page.waitForLoadState("networkidle");
  const text = await traffic.text();
  return Object.keys(MARKS).filter((locale) => text.includes(MARKS[locale]));
};

const linksIn = (page) =>
  page.$$eval("link[rel=canonical], link[rel=alternate]", (links) =>
    Object.fromEntries(links.map((link) => [link.hreflang || link.rel, decodeURI(link.href)])),
  );

/** The browser logs every response with the status 404. */
const allowNotFound = (page) => {
  page.problems = page.problems.filter((problem) => !problem.includes("status of 404"));
};

let app;

beforeAll(async () => {
  const tools = [await installed("typescript"), "vue-tsc@3"];
  // With unstorage 1.17.6, which later versions of Nitro need, Nuxt 4.3 cannot generate any site.
  const pinned = ["nitropack@2.13.4", "unstorage@1.17.5"];
  app = await packed.install("nuxt/app", [packed.tarball, "nuxt@4.3", ...pinned, ...tools]);
  for (const step of FILES) await writeStep(app, step);
});

test("the set-up in the docs takes at most 5 lines", () => {
  const setUp = FILES.filter(({ file }) => !/^locales\/|\.vue$/.test(file));
  expect(setUp.map(({ file }) => file)).toEqual(["nuxt.config.ts"]);
  expect(setUp[0].code.trim().split("\n").length).toBeLessThanOrEqual(5);
});

test("keys are typed in the auto-imports, before any build has run", async () => {
  const code = `<script setup lang="ts">\nuseT()("helo");\n</script>\n<template>{{ $t("abuot") }}</template>`;
  await writeStep(app, { file: "app/pages/wrong.vue", code });
  onTestFinished(() => rm(join(app, "app/pages/wrong.vue")));
  await nuxt(app, "prepare");
  const output = await run(app, "npx", "vue-tsc", "--noEmit").catch(({ message }) => message);
  expect(output.match(/^\S+: error TS.*/gm)).toEqual([
    expect.stringMatching(/wrong\.vue.*"helo"/),
    expect.stringMatching(/wrong\.vue.*"abuot"/),
  ]);
});

describe("on a server", () => {
  let server;
  const get = (path, headers) => fetch(server.origin + path, { headers, redirect: "manual" });

  beforeAll(async () => {
    await nuxt(app, "build");
    server = await serveBuild(app);
  });
  afterAll(() => server?.stop());

  test("a first visit redirects once, hydrates, and fetches no other language", async () => {
    const { page, traffic } = await visit(`${server.origin}/?x=1`, { locale: "de-AT" });
    await expectPage(page, home("de", "/de?x=1"));
    expect(traffic.redirects).toEqual(["/de?x=1"]);
    await page.click("button");
    await eventually(() => page.innerText("p b")).toBe("2 Nachrichten");
    expect(await languagesFetched({ page, traffic })).toEqual(["de"]);
  });

  test("a redirect leads to the translated path, and says what it depends on", async () => {
    const { status, headers } = await get("/about?x=%26", { "Accept-Language": "ar", Cookie: "lang=de" });
    expect([status, headers.get("location")]).toEqual([307, "/de/%C3%BCber-uns?x=%26"]);
    expect(headers.get("vary")).toBe("Accept-Language, Cookie");
    expect((await get("/de/about")).headers.get("location")).toBe("/de/%C3%BCber-uns");
  });

  test("/de/… is German with JavaScript off, and names its other languages", async () => {
    const page = await open(`${server.origin}/de/über-uns?x=1`, { javaScriptEnabled: false });
    expect(await shownOn(page)).toEqual(about("de", "/de/über-uns?x=1"));
    expect(await linksIn(page)).toEqual({
      canonical: "https://example.test/de/über-uns",
      ar: "https://example.test/ar/about",
      de: "https://example.test/de/über-uns",
      en: "https://example.test/en/about",
      "x-default": "https://example.test/en/about",
    });
    await page.click("nav a");
    await expectPage(page, home("de", "/de"));
  });

  test("the picker, Back and Forward keep the URL, the title, <html lang> and the text in agreement", async () => {
    const { page } = await visit(`${server.origin}/en`);
    const trail = [
      home("en", "/en"),
      about("en", "/en/about"),
      about("de", "/de/über-uns"),
      about("ar", "/ar/about"),
    ];
    await page.evaluate(() => Object.assign(window, { isSameDocument: true }));
    await page.click("text=About us");
    await expectPage(page, trail[1]);
    await page.selectOption("select", "de");
    await expectPage(page, trail[2]);
    await eventually(() => linksIn(page)).toMatchObject({ canonical: "https://example.test/de/über-uns" });
    await page.selectOption("select", "ar");
    await expectPage(page, trail[3]);
    for (const expected of trail.slice(0, -1).reverse()) {
      await page.goBack();
      await expectPage(page, expected);
    }
    for (const expected of trail.slice(1)) {
      await page.goForward();
      await expectPage(page, expected);
    }
    expect(await page.evaluate("isSameDocument")).toBe(true);
  });

  test("a later visit goes to the language that was shown last", async () => {
    const { page } = await visit(`${server.origin}/ar`);
    await page.selectOption("select", "de");
    await expectPage(page, home("de", "/de"));
    await page.goBack();
    await expectPage(page, home("ar", "/ar"));
    await page.goto(`${server.origin}/about`);
    await expectPage(page, about("ar", "/ar/about"));
  });

  test("200 interleaved requests never mix", async () => {
    const paths = { en: "/en/post", de: "/de/beitrag", ar: "/ar/post" };
    const locales = Array.from({ length: 200 }, (_, index) => Object.keys(paths)[index % 3]);
    const read = async (locale, id) => {
      const html = await (await get(`${paths[locale]}/${id}`)).text();
      const parts = [/<html[^>]* lang="(\w+)"/, /<title>(.*?)</, /<h1>(.*?)</, /<nav><a[^>]* href="(.*?)"/];
      const catalogs = Object.keys(MARKS).filter((other) => html.includes(MARKS[other]));
      return [...parts.map((part) => part.exec(html)?.[1]), ...catalogs];
    };
    expect(await Promise.all(locales.map(read))).toEqual(
      locales.map((locale, id) => [
        locale,
        TEXTS[locale].hello(id),
        TEXTS[locale].hello(id),
        `/${locale}`,
        locale,
      ]),
    );
  });

  test("links lead to the current language, or to the one that they name", async () => {
    const { page, traffic } = await visit(`${server.origin}/de/links`);
    const hrefs = await page.$$eval("main a", (links) => links.map((link) => link.getAttribute("href")));
    expect(hrefs).toEqual([
      "/de/beitrag/7?x=1#top",
      "/de/beitrag/8",
      "/de/links?page=2",
      "/en/links",
      "/ar/about",
      "/robots.txt",
      "#top",
    ]);
    expect(await languagesFetched({ page, traffic })).toEqual(["de"]);
    await page.click("#english");
    await expectPage(page, { path: "/en/links", heading: "Home" });
    await page.click("#arabic");
    await expectPage(page, about("ar", "/ar/about"));
  });

  test("a link to this page in another language is never active", async () => {
    const { page } = await visit(`${server.origin}/de/links`);
    expect(await page.getAttribute("#english", "aria-current")).toBe("false");
    expect(await page.locator("#english.active").count()).toBe(0);
    expect(await page.locator("samp").allInnerTexts()).toEqual(["de true", "en false"]);
    await page.selectOption("select", "en");
    await eventually(() => page.locator("samp").allInnerTexts()).toEqual(["de false", "en true"]);
    expect(await page.locator("#english.active").count()).toBe(1);
  });

  test("useRouting works in an event handler", async () => {
    const { page } = await visit(`${server.origin}/de/links`);
    await page.click("#href");
    await eventually(() => page.innerText("#href")).toBe("/de/über-uns");
  });

  test("a page's own redirect keeps the language of the URL", async () => {
    const locationOf = async (path) => (await get(path, { "Accept-Language": "ar" })).headers.get("location");
    expect(await locationOf("/de/moved?x=1")).toBe("/de/%C3%BCber-uns?x=1");
    expect(await locationOf("/moved")).toBe("/ar/about");
  });

  test.each([true, false])("a fixed <html lang> gives way, with JavaScript %s", async (javaScriptEnabled) => {
    const page = await open(`${server.origin}/ar/existing`, { javaScriptEnabled });
    if (javaScriptEnabled) {
      await hydrated(page);
      await page.selectOption("select", "de");
    }
    await expectPage(page, { lang: javaScriptEnabled ? "de ltr" : "ar rtl" });
    expect(await page.getAttribute("html", "class")).toBe("dark");
  });

  test("the app's own composable keeps its name", async () => {
    const { page } = await visit(`${server.origin}/de/existing`);
    expect(await page.innerText("h1")).toBe("The app's own");
  });

  test("navigateTo keeps the language, and setLocale navigates", async () => {
    const { page } = await visit(`${server.origin}/de/links`);
    await page.click("#navigate");
    await expectPage(page, about("de", "/de/über-uns"));
    await page.goBack();
    await page.click("#switch");
    await expectPage(page, { path: "/ar/links", heading: TEXTS.ar.home });
  });

  test("a switch that a guard refuses, or whose text does not load, leaves the page as it was", async () => {
    const { page } = await visit(`${server.origin}/de/links`);
    const before = await shownOn(page);
    await page.check("#lock");
    await Promise.all([page.waitForResponse(/\.js$/), page.selectOption("select", "en")]);
    await expectPage(page, before);

    await page.uncheck("#lock");
    await page.route(/\.js$/, (route) =>
      route.fulfill({ contentType: "text/javascript", body: "throw Error()" }),
    );
    await Promise.all([page.waitForResponse(/\.js$/), page.selectOption("select", "ar")]);
    await expectPage(page, before);
    page.problems = page.problems.filter((problem) => !problem.includes("load-failed"));
  });

  test("data is fetched again in the new language", async () => {
    const { page } = await visit(`${server.origin}/en/post/7`);
    await page.selectOption("select", "de");
    await expectPage(page, post("de", "/de/beitrag/7", 7));
    await eventually(() => page.innerText("output")).toBe("post 7 in de");
  });

  test("a nested page has a translated path, and keeps its name", async () => {
    const { page } = await visit(`${server.origin}/de/doku/einrichtung`);
    expect(await page.innerText("section h1")).toBe("docs-setup /docs/setup");
  });

  test("a route rule holds in every language, and its middleware redirects within the language", async () => {
    const { headers } = await get("/de/account", { "Accept-Language": "en" });
    expect(headers.get("location")).toBe("/de/%C3%BCber-uns");
  });

  test.each(["cached", "client"])("a %s page sends each visitor to their own language", async (name) => {
    for (const locale of ["de", "ar"]) {
      const { page, traffic } = await visit(`${server.origin}/rules/${name}`, { locale });
      await expectPage(page, { ...about(locale, `/${locale}/rules/${name}`), title: "" });
      expect(await languagesFetched({ page, traffic })).toEqual([locale]);
    }
  });

  test("the options of verbind.options.ts reach the store", async () => {
    expect(await (await get("/de/missing")).text()).toContain("<p>nowhere is missing in de</p>");
  });

  test.each([
    ["/nowhere", "de"],
    ["/de/nowhere", "en"],
  ])("%s is a German 404 for a browser in %s", async (path, locale) => {
    const { status } = await get(path, { Accept: "text/html", "Accept-Language": locale });
    expect(status).toBe(404);
    const { page } = await visit(server.origin + path, { locale });
    await expectPage(page, { path, lang: "de ltr", heading: "Seite nicht gefunden" });
    expect(await linksIn(page)).toEqual({});
    await page.click("a");
    await expectPage(page, home("de", "/de"));
    allowNotFound(page);
  });

  test("assets and the API are not redirected", async () => {
    const paths = ["/robots.txt", "/api/post?id=1", "/api/nowhere", "/nowhere.png", "/_nuxt/nowhere.js"];
    const responses = await Promise.all(paths.map((path) => get(path, { "Accept-Language": "de" })));
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 404, 404, 404]);
  });
});

describe('with prefix: "as-needed" and a base path', () => {
  let server;

  beforeAll(async () => {
    await nuxt(app, "build", { SITE_PREFIX: "as-needed" });
    server = await serveBuild(app, { NUXT_APP_BASE_URL: "/shop/" });
  });
  afterAll(() => server?.stop());

  test("the source language has no prefix", async () => {
    const { page, traffic } = await visit(`${server.origin}/shop/about`);
    await expectPage(page, about("en", "/shop/about"));
    expect(traffic.redirects).toEqual([]);
    expect(await linksIn(page)).toMatchObject({
      canonical: "https://example.test/shop/about",
      de: "https://example.test/shop/de/über-uns",
    });
  });

  test("a German visitor is redirected once, and can choose English for good", async () => {
    const { page, traffic } = await visit(`${server.origin}/shop/about`, { locale: "de" });
    await expectPage(page, about("de", "/shop/de/über-uns"));
    await page.selectOption("select", "en");
    await expectPage(page, about("en", "/shop/about"));
    await page.goBack();
    await expectPage(page, about("de", "/shop/de/über-uns"));
    await page.goForward();
    await expectPage(page, about("en", "/shop/about"));
    await page.reload();
    await hydrated(page);
    await expectPage(page, about("en", "/shop/about"));
    expect(traffic.redirects).toEqual(["/shop/de/über-uns"]);
  });

  test("a path without a prefix keeps the language within the app", async () => {
    const { page } = await visit(`${server.origin}/shop/de/links`);
    await page.click("#navigate");
    await expectPage(page, about("de", "/shop/de/über-uns"));
    await page.goBack();
    await page.click("#english");
    await expectPage(page, { path: "/shop/links", heading: "Home" });
  });

  test("a link to the source language works with JavaScript off", async () => {
    const page = await open(`${server.origin}/shop/de/links`, { locale: "de", javaScriptEnabled: false });
    await page.click("#english");
    await expectPage(page, { path: "/shop/en/links", heading: "Home" });
  });

  test("an unknown path is a 404 in the visitor's language", async () => {
    const { page } = await visit(`${server.origin}/shop/nowhere`, { locale: "de" });
    await expectPage(page, { path: "/shop/nowhere", heading: "Seite nicht gefunden" });
    allowNotFound(page);
  });
});

describe("as static files under a base path", () => {
  let site;
  let host;

  beforeAll(async () => {
    await nuxt(app, "generate", { NUXT_APP_BASE_URL: "/site/" });
    host = await serveFiles(app, "/site");
    site = `${host.origin}/site`;
  });
  afterAll(() => host?.stop());

  test("the root sends the visitor to their language, and fetches no other", async () => {
    const { page, traffic } = await visit(`${site}/`, { locale: "de-AT" });
    await expectPage(page, home("de", "/site/de"));
    expect(await languagesFetched({ page, traffic })).toEqual(["de"]);
    await page.selectOption("select", "ar");
    await expectPage(page, home("ar", "/site/ar"));
    await page.goto(`${site}/about?x=1`);
    await expectPage(page, about("ar", "/site/ar/about?x=1"));
  });

  test("with JavaScript off, every language is there, and the root leads to the source language", async () => {
    const page = await open(`${site}/`, { javaScriptEnabled: false });
    await expectPage(page, home("en", "/site/en"));
    for (const expected of [about("de", "/site/de/über-uns"), post("ar", "/site/ar/post/8", 8)]) {
      await page.goto(host.origin + expected.path);
      expect(await shownOn(page)).toEqual(expected);
    }
  });

  test("the picker, Back and Forward bring each language's own data", async () => {
    const { page } = await visit(`${site}/de/beitrag/8`);
    const expectPost = async (locale, path) => {
      await expectPage(page, post(locale, path, 8));
      await eventually(() => page.innerText("output")).toBe(`post 8 in ${locale}`);
    };
    await page.selectOption("select", "en");
    await expectPost("en", "/site/en/post/8");
    await page.goBack();
    await expectPost("de", "/site/de/beitrag/8");
    await page.goForward();
    await expectPost("en", "/site/en/post/8");
  });

  test("a page's own redirect keeps the language of the URL", async () => {
    const response = await fetch(`${site}/de/moved`);
    expect(response.status).toBe(200);
    expect(await response.text()).toContain("url=/site/de/%C3%BCber-uns");
  });

  test("a page whose translated path is not ASCII gets its data", async () => {
    const { page } = await visit(`${site}/en/latest`);
    await page.selectOption("select", "de");
    await expectPage(page, { path: "/site/de/beiträge" });
    await eventually(() => page.innerText("output")).toBe("post 9 in de");
  });

  test("the 404 page is in the visitor's language", async () => {
    const { page } = await visit(`${site}/nowhere`, { locale: "de" });
    await expectPage(page, { lang: "de ltr", heading: "Seite nicht gefunden" });
    allowNotFound(page);
    // Nuxt logs the error of a page that starts in the browser.
    page.problems = page.problems.filter((problem) => !problem.includes("Page not found"));
  });
});

describe("with the setting split", () => {
  let server;
  const config = () => join(app, "verbind.config.json");
  const STATUS_PAGE = "<template><h1>{{ $t($route.query.key) }}</h1></template>";

  beforeAll(async () => {
    await writeFile(config(), '{ "split": true }');
    await writeStep(app, { file: "app/pages/status.vue", code: STATUS_PAGE });
    for (const [locale, late] of Object.entries({ en: "Late", de: "Verspätet" })) {
      const file = join(app, `locales/${locale}.json`);
      const messages = JSON.parse(await readFile(file, "utf8"));
      await writeFile(file, JSON.stringify({ ...messages, late }, null, 2));
    }
    await nuxt(app, "build");
    server = await serveBuild(app);
  });
  afterAll(() => Promise.all([rm(config()), server?.stop()]));

  test("the payload has only the text that the server has shown", async () => {
    const html = await (await fetch(`${server.origin}/de/über-uns`)).text();
    expect(html).toContain("<h1>Über uns</h1>");
    expect(html).not.toMatch(/Hallo|Nachricht|Hello/);
  });

  test("a page has its own text before it shows it, and a route and a switch bring theirs", async () => {
    const { page, traffic } = await visit(`${server.origin}/de/über-uns`);
    await expectPage(page, about("de", "/de/über-uns"));
    await page.click("nav a");
    await expectPage(page, home("de", "/de"));
    await page.click("button");
    await eventually(() => page.innerText("p b")).toBe("2 Nachrichten");
    expect(await languagesFetched({ page, traffic })).toEqual(["de"]);
    await page.selectOption("select", "ar");
    await expectPage(page, home("ar", "/ar"));
    await page.goBack();
    await page.goBack();
    await expectPage(page, about("de", "/de/über-uns"));
  });

  test("a key that comes from the URL hydrates, and switches", async () => {
    const { page } = await visit(`${server.origin}/de/status?key=late`);
    expect(await page.innerText("h1")).toBe("Verspätet");
    await page.selectOption("select", "en");
    await eventually(() => page.innerText("h1")).toBe("Late");
  });
});

describe("in development", () => {
  let server;
  const htmlOf = async (path) => (await fetch(server.origin + path)).text();
  const german = () => join(app, "locales/de.json");

  beforeAll(async () => {
    server = await serveDev(app);
  });
  afterAll(() => server?.stop());

  test("a catalog edit shows on the open page, and in the server's HTML", async () => {
    const { page } = await visit(`${server.origin}/de`);
    await page.click("button");
    await writeFile(german(), (await readFile(german(), "utf8")).replace("Hallo", "Servus"));
    await eventually(() => page.innerText("h1")).toBe("Servus, Ada!");
    expect(await page.innerText("p b")).toBe("2 Nachrichten");
    await eventually(() => htmlOf("/de")).toContain("<h1>Servus, Ada!</h1>");
    await page.reload();
    await hydrated(page);
    expect(await page.innerText("h1")).toBe("Servus, Ada!");
  });

  test("Alt+click edits a message", async () => {
    const { page } = await visit(`${server.origin}/de/über-uns`);
    await page.click("h1", { modifiers: ["Alt"], position: { x: 5, y: 10 } });
    await page.frameLocator("dialog iframe").locator("textarea").fill("Wer wir sind");
    await page.keyboard.press("Enter");
    await expectPage(page, { heading: "Wer wir sind", title: "Wer wir sind" });
    expect(await readFile(german(), "utf8")).toContain('"about": "Wer wir sind"');
  });

  test("the server has logged no warning of Vue, its router or the auto-imports", () => {
    expect(server.output()).not.toMatch(/Vue (Router )?warn|Duplicated imports/);
  });

  test("a new language gets its URLs", async () => {
    await writeFile(join(app, "locales/fr.json"), '{ "about": "À propos" }');
    await eventually(() => htmlOf("/fr/about").catch(() => "")).toContain("<h1>À propos</h1>");
    const { page } = await visit(`${server.origin}/en/about`);
    await page.selectOption("select", "fr");
    await expectPage(page, { path: "/fr/about", heading: "À propos" });
  });
});
