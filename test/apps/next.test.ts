// Follows docs/start-next.md with the packed package, and visits the app in each way that Next.js can serve it.
import { cp, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { runNext, serveNext } from "../next/next.ts";
import { allInstalled, ROOT, run, useTarball } from "../package/consumer.ts";
import { eventually, useBrowser } from "../support/browser.ts";
import { stepsOf, writeStep } from "./steps.ts";

const open = useBrowser();
const packed = useTarball();

const STEPS = stepsOf("docs/start-next.md");
const ENGLISH = { lang: "en", title: "Inbox", heading: "Hello, Ada!", button: "0 clicks", picked: "en" };
const GERMAN = { lang: "de", title: "Posteingang", heading: "Hallo, Ada!", button: "0 Klicks", picked: "de" };

let app;

beforeAll(async () => {
  const packages = await allInstalled(
    "next",
    "react",
    "react-dom",
    "typescript",
    "@types/react",
    "@types/node",
  );
  app = await packed.install("next/app", [packed.tarball, ...packages]);
  for (const step of STEPS) await writeStep(app, step);
  // oxlint-disable-next-line vitest/no-standalone-expect
  expect(await runNext(app, "telemetry", "status")).toMatch(/Status: \S*Disabled/);
});

const addFiles = (fixture) => cp(join(ROOT, "test/next", fixture), app, { recursive: true });

const shownOn = (page) =>
  page.evaluate(() => ({
    path: decodeURI(location.pathname + location.search),
    lang: document.documentElement.lang,
    title: document.title,
    heading: document.querySelector("h1")?.textContent,
    button: document.querySelector("button")?.textContent,
    picked: document.querySelector("select")?.value,
  }));

/** The provider writes the cookie in an effect, so by then the page has hydrated. */
const openHydrated = async (url, options) => {
  const page = await open(url, options);
  await page.waitForFunction(() => document.cookie.includes("lang="));
  return page;
};

/** Picks English on the German home page, and goes back and forward again. */
const expectPickAndReturn = async (page, { de, en }) => {
  await eventually(() => shownOn(page)).toEqual({ ...GERMAN, path: de });
  await page.selectOption("select", "en");
  await eventually(() => shownOn(page)).toEqual({ ...ENGLISH, path: en });
  await page.goBack();
  await eventually(() => shownOn(page)).toEqual({ ...GERMAN, path: de });
  await page.goForward();
  await eventually(() => shownOn(page)).toEqual({ ...ENGLISH, path: en });
};

test("the set-up takes at most 20 lines", () => {
  const setUp = STEPS.filter(({ section }) => section.includes("Set Verbind up"));
  expect(setUp.map(({ file }) => file)).toEqual(["next.config.ts", "proxy.ts", "app/[locale]/layout.tsx"]);
  expect(setUp.flatMap(({ code }) => code.split("\n").filter(Boolean)).length).toBeLessThanOrEqual(20);
});

describe("next build and next start", () => {
  let output;
  let server;
  const get = (path, headers) => fetch(server.origin + path, { headers, redirect: "manual" });

  beforeAll(async () => {
    output = await runNext(app, "build");
    server = await serveNext(app, "start");
  });
  afterAll(() => server?.stop());

  test("pages that call getI18n stay static", () => {
    for (const path of ["/en", "/de", "/en/about", "/de/about"])
      expect(output).toMatch(RegExp(`● ${path}\\s`));
  });

  test("a first visit redirects once, and the next follows the choice", async () => {
    const page = await open(undefined, { locale: "de-AT" });
    const request = (await page.goto(`${server.origin}/?x=1`)).request();
    expect(request.url()).toBe(`${server.origin}/de?x=1`);
    expect(request.redirectedFrom().redirectedFrom()).toBeNull();
    expect((await request.redirectedFrom().response()).headers().vary).toContain("Accept-Language, Cookie");

    await page.waitForFunction(() => document.cookie.includes("lang=de"));
    await page.selectOption("select", "en");
    await page.waitForURL("**/en?x=1");
    await page.goto(server.origin);
    expect(await shownOn(page)).toEqual({ ...ENGLISH, path: "/en" });
  });

  test("/de is German with JavaScript off", async () => {
    const page = await open(`${server.origin}/de`, { javaScriptEnabled: false });
    expect(await shownOn(page)).toEqual({ ...GERMAN, path: "/de" });
    await page.click("a");
    expect(await shownOn(page)).toMatchObject({ path: "/de/about", heading: "Über uns" });
  });

  test("picker, Back and Forward keep everything in agreement, and no catalog is downloaded", async () => {
    const page = await open();
    const scripts = [];
    page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
    await page.goto(`${server.origin}/de`);
    await page.waitForFunction(() => document.cookie.includes("lang="));
    await expectPickAndReturn(page, { de: "/de", en: "/en" });
    await page.click("button");
    expect(await page.innerText("button")).toBe("1 click");
    expect(scripts).not.toHaveLength(0);
    expect((await Promise.all(scripts)).filter((code) => /Posteingang|Inbox/.test(code))).toEqual([]);
  });

  test("a page carries the messages of Client Components, and not those of the server", async () => {
    const html = await (await get("/de/about")).text();
    expect(html).toContain("# Klicks");
    expect(html).not.toMatch(/Hallo|Posteingang|# clicks/);
  });

  test("a key that comes from data loads the rest of the catalog", async () => {
    const page = await openHydrated(`${server.origin}/de/post/1`);
    await page.click("[value=data]");
    await eventually(() => page.innerText("output")).toBe("Posteingang");
  });

  test("a Server Action has the language of its page, and not that of the cookie", async () => {
    const page = await openHydrated(`${server.origin}/de/post/1`);
    await page.context().addCookies([{ name: "lang", value: "en", url: server.origin }]);
    await page.click("[value=greet]");
    await eventually(() => page.innerText("output")).toBe("Hallo, Action!");
    await page.click("[value=leave]");
    await eventually(() => shownOn(page)).toMatchObject({ path: "/de/about", heading: "Über uns" });
  });

  test("200 interleaved requests never mix", async () => {
    const visit = async (_, id) => {
      const html = await (await get(`/${id % 2 ? "de" : "en"}/post/${id}`)).text();
      return /<html lang="(\w+)".*<h1>(.*?)<\/h1><p>(.*?)<\/p>/s.exec(html).slice(1).join(" ");
    };
    const expected = (_, id) => (id % 2 ? `de Hallo, ${id}! 2 Klicks` : `en Hello, ${id}! 2 clicks`);
    expect(await Promise.all(Array.from({ length: 200 }, visit))).toEqual(
      Array.from({ length: 200 }, expected),
    );
  });

  test("files and routes outside the segment are not redirected, and what is unknown is not found", async () => {
    expect(await (await get("/images/note.txt")).text()).toBe("A public file\n");
    expect(await (await get("/health", { "accept-language": "de" })).text()).toBe("Über uns");
    expect((await get("/robots.txt")).status).toBe(404);
    expect((await get("/xx/about")).headers.get("location")).toBe("/en/xx/about");
    expect((await get("/en/xx/about")).status).toBe(404);
  });

  test("links to files, to routes outside the segment and to other sites get no language", async () => {
    const page = await open(`${server.origin}/de/links`, { javaScriptEnabled: false });
    expect(await page.$$eval("a", (links) => links.map((link) => link.getAttribute("href")))).toEqual([
      "/de/about?x=1",
      "/images/note.txt",
      "/health",
      "https://example.test/about",
    ]);
  });

  test("a sitemap with the alternates of every language is static", async () => {
    expect(output).toMatch(/○ \/sitemap\.xml\s/);
    expect(await (await get("/sitemap.xml")).text()).toContain('hreflang="de" href="/de/about"');
  });

  test("verbind check finds no problem", async () => {
    expect(await run(app, "npx", "verbind", "check")).toContain("0 errors, 0 warnings");
  });
});

describe("next dev", () => {
  let server;

  beforeAll(async () => {
    server = await serveNext(app, "dev");
  });
  afterAll(() => server?.stop());

  test("hydrates with no warning, and shows a catalog edit without losing state", async () => {
    const page = await openHydrated(`${server.origin}/de`);
    await page.click("main button");
    await eventually(() => page.innerText("main button")).toBe("1 Klick");

    const file = join(app, "locales/de.json");
    const original = await readFile(file, "utf8");
    await writeFile(file, original.replace("Hallo", "Servus").replace("# Klick}", "# Mausklick}"));
    await eventually(() => shownOn(page)).toMatchObject({ heading: "Servus, Ada!", button: "1 Mausklick" });
    await writeFile(file, original);
    await eventually(() => shownOn(page)).toMatchObject({ heading: "Hallo, Ada!", button: "1 Klick" });
  });

  test("serves a route that is added outside the segment, with no restart", async () => {
    await cp(join(app, "app/health"), join(app, "app/status"), { recursive: true });
    onTestFinished(() => rm(join(app, "app/status"), { recursive: true }));
    await eventually(
      async () => (await fetch(`${server.origin}/status`, { redirect: "manual" })).status,
    ).toBe(200);
  });
});

describe("webpack, with translated paths, a base path and no prefix for English", () => {
  let server;

  beforeAll(async () => {
    await addFiles("site");
    await runNext(app, "build", "--webpack");
    server = await serveNext(app, "start");
  });
  afterAll(() => server?.stop());

  test("picker, Back and Forward keep everything in agreement", async () => {
    const page = await openHydrated(`${server.origin}/shop`, { locale: "de" });
    await expectPickAndReturn(page, { de: "/shop/de", en: "/shop" });
  });

  test("links, the router and the picker use the translated paths", async () => {
    const page = await openHydrated(`${server.origin}/shop/post/7`, { locale: "de" });
    expect(await shownOn(page)).toMatchObject({ path: "/shop/de/beitrag/7", heading: "Hallo, 7!" });
    expect(await page.innerText("code")).toBe("/post/7");
    await page.click("[value=push]");
    await eventually(() => shownOn(page)).toMatchObject({
      path: "/shop/de/über-uns?from=post",
      heading: "Über uns",
    });
    await page.selectOption("select", "en");
    await eventually(() => shownOn(page)).toMatchObject({
      path: "/shop/about?from=post",
      heading: "About us",
    });
  });

  test("a link to the unprefixed language wins over the visitor's preference", async () => {
    const page = await open(`${server.origin}/shop/de/beitrag/7`, { locale: "de", javaScriptEnabled: false });
    await page.click("a[hreflang=en]");
    expect(await shownOn(page)).toMatchObject({ path: "/shop/about", heading: "About us" });
  });

  test("a page has its canonical and hreflang links", async () => {
    const page = await open(`${server.origin}/shop/de/beitrag/7`);
    const links = () =>
      page.$$eval("link[rel=canonical], link[hreflang]", (all) =>
        all.map((link) => `${link.hreflang} ${link.href}`),
      );
    await eventually(links).toEqual([
      " https://example.test/shop/de/beitrag/7",
      "en https://example.test/shop/post/7",
      "de https://example.test/shop/de/beitrag/7",
      "x-default https://example.test/shop/post/7",
    ]);
  });

  test("a Server Action redirects from one translated path to another", async () => {
    const page = await openHydrated(`${server.origin}/shop/de/beitrag/7`);
    await page.click("[value=leave]");
    await eventually(() => shownOn(page)).toMatchObject({ path: "/shop/de/über-uns", heading: "Über uns" });
  });

  test("a server on 127.0.0.1, which runs the proxy again after a rewrite, does not redirect in a loop", async () => {
    const { origin, stop } = await serveNext(app, "start", "127.0.0.1");
    onTestFinished(stop);
    for (const path of ["/shop", "/shop/about", "/shop/de/über-uns"])
      expect((await fetch(origin + path, { redirect: "manual" })).status, `the status of ${path}`).toBe(200);
  });

  test("the store has the app's own options", async () => {
    const response = await fetch(`${server.origin}/shop/health?key=nowhere`);
    expect(await response.text()).toBe("[nowhere]");
  });
});

describe("the static export", () => {
  let server;

  beforeAll(async () => {
    for (const path of [
      "proxy.ts",
      "app/health",
      "app/sitemap.ts",
      "app/[locale]/post",
      "app/[locale]/links",
      ".next",
    ])
      await rm(join(app, path), { recursive: true });
    await addFiles("export");
    await runNext(app, "build");
    const options = { root: app, configFile: false, appType: "mpa", build: { outDir: "out" } };
    server = await preview({ ...options, preview: { host: "127.0.0.1", port: 0 } });
  });
  afterAll(() => server?.close());

  test("the root page sends a visitor to their language, and the picker works", async () => {
    const page = await openHydrated(server.resolvedUrls.local[0], { locale: "de-AT" });
    await expectPickAndReturn(page, { de: "/de/", en: "/en/" });
  });

  test("with JavaScript off, the root page links to the languages", async () => {
    const page = await open(server.resolvedUrls.local[0], { javaScriptEnabled: false });
    await page.getByRole("link", { name: "Deutsch" }).click();
    expect(await shownOn(page)).toEqual({ ...GERMAN, path: "/de/" });
  });
});

describe("an app with no language in its URLs", () => {
  let server;

  beforeAll(async () => {
    for (const path of ["app/(root)", ".next"]) await rm(join(app, path), { recursive: true });
    await rename(join(app, "app/[locale]"), join(app, "app/(site)"));
    await addFiles("cookie");
    await runNext(app, "build");
    server = await serveNext(app, "start");
  });
  afterAll(() => server?.stop());

  test("follows the browser, and then the picker", async () => {
    const page = await openHydrated(server.origin, { locale: "de" });
    await eventually(() => shownOn(page)).toEqual({ ...GERMAN, path: "/" });
    await page.selectOption("select", "en");
    await eventually(() => shownOn(page)).toEqual({ ...ENGLISH, path: "/" });
    await page.click("a");
    await eventually(() => shownOn(page)).toMatchObject({ path: "/about", heading: "About us" });
  });

  test("the router's option locale switches the language", async () => {
    const page = await openHydrated(`${server.origin}/switch`);
    await page.click("[value=German]");
    await eventually(() => shownOn(page)).toEqual({ ...GERMAN, path: "/" });
  });
});
