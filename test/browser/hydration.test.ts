import { writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createFolder } from "../package/consumer.ts";
import { eventually, useBrowser } from "../support/browser.ts";
import { bundle } from "../support/bundle.ts";
import { pageWith, serve, staticFiles } from "../support/server.ts";

const open = useBrowser();
const APPS = ["#react", "#vue", "#lit"];
const PAGES = join(import.meta.dirname, "pages/hydration");

// The translations are model-written.
const CATALOGS = {
  "/en/default.json": {
    terms: "Read <link>the <b>terms</b></link>, {name}",
    items: "{count, plural, one {# item} other {# items}}",
    at: "{at, date, ::yMd}",
    unused: "</script><script>alert(1)</script><!--",
  },
  "/en/tooltip.json": { file: "Open files" },
  "/de/default.json": { terms: "{name}, lies <link>die <b>Regeln</b></link>" },
  "/de/tooltip.json": { file: "Dateien öffnen" },
  "/ru/default.json": { file: "Файл" },
};
const GERMAN = ["<Zara>, lies die Regeln", "21 items", "1.1.2027", "Dateien öffnen", "Файл", "5,00\u00a0€"];

let folder, server, i18n, kit;

beforeAll(async () => {
  folder = await createFolder();
  const path = join(folder.path, "server.cjs");
  await writeFile(path, await bundle(join(PAGES, "server.js"), { platform: "node", format: "cjs" }));
  kit = createRequire(import.meta.url)(path);
  const load = async ({ locale, channel }) => CATALOGS[`/${locale}/${channel}.json`];
  i18n = kit.createI18n({
    timeZone: "Asia/Tokyo",
    providers: [{ locales: ["en", "de", "ru", "cy"], channels: ["default", "tooltip"], load }],
  });

  const files = staticFiles({
    "/main.js": await bundle(join(PAGES, "client.js"), { alias: { vue: "vue/dist/vue.esm-bundler.js" } }),
    "/cy/default.json": "{}",
    "/cy/tooltip.json": "{}",
  });
  server = await serve(async (request, response) => {
    if (request.url !== "/") return files(request, response);
    const local = await kit.forRequest(i18n, request);
    await local.load({ locale: "ru" });
    const apps = await kit.renderApps(local);
    const snapshot = kit.serialize(kit.dehydrate(local, { locales: ["ru"] }));
    response.writeHead(200, { "content-type": "text/html; charset=utf-8", ...kit.languageHeaders(local) });
    response.end(pageWith(`${apps}<script type="application/json" id="snapshot">${snapshot}</script>`));
  });
});

afterAll(() => Promise.all([server?.close(), folder?.remove()]));

const texts = (page) => Promise.all(APPS.map((app) => page.locator(`${app} p`).allInnerTexts()));
const thrice = (value) => Array(3).fill(value);

test("the server's page is whole without a script", async () => {
  const page = await open(server.url, { locale: "de-DE", javaScriptEnabled: false });
  expect(await texts(page)).toEqual(thrice(GERMAN));
  expect(await Promise.all(APPS.map((app) => page.inputValue(`${app} select`)))).toEqual(thrice("de"));
});

test("all three frameworks hydrate with no warning and no request, in another time zone, and then switch", async () => {
  const page = await open(server.url, { locale: "de-DE", timezoneId: "America/Los_Angeles" });
  await page.waitForFunction(() => globalThis.i18n && document.querySelector("lit-page").hasUpdated);
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
  expect(await texts(page)).toEqual(thrice(GERMAN));
  expect(server.requests.filter(({ url }) => url.endsWith(".json"))).toEqual([]);

  await page.selectOption("#lit select", "en");
  await eventually(() => texts(page)).toEqual(
    thrice(["Read the terms, <Zara>", "21 items", "1/1/2027", "Open files", "Файл", "€5.00"]),
  );
  await page.selectOption("#react select", "cy");
  await eventually(() => page.evaluate(() => globalThis.i18n.locale)).toBe("cy");
  expect(await page.evaluate(() => globalThis.isServersPage())).toBe(true);
});

test("rendering on the server subscribes to nothing", async () => {
  const local = await kit.forRequest(i18n, { headers: {} });
  await local.load({ locale: "ru" });
  let subscriptions = 0;
  local.subscribe = () => {
    subscriptions++;
    return () => {};
  };
  expect(await kit.renderApps(local)).toContain("Open files");
  expect(subscriptions, "subscriptions").toBe(0);
});
