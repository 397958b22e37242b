import { join } from "node:path";
import axe from "axe-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createFolder, ROOT, run } from "../package/consumer.ts";
import { eventually, useBrowser } from "../support/browser.ts";
import { serve, staticFiles } from "../support/server.ts";

const open = useBrowser();
const APPS = ["#react", "#vue", "#lit"];
const PICKER = "header select";
let folder, server;

beforeAll(async () => {
  folder = await createFolder();
  await run(join(ROOT, "playground"), "npm", "run", "build", "--", "--outDir", folder.path);
  // The server sends `script-src 'self'`, and a refused script is logged as an error.
  server = await serve(staticFiles({}, folder.path));
});

afterAll(() => Promise.all([server?.close(), folder?.remove()]));

const openPlayground = async (options) => {
  const page = await open(server.url, options);
  for (const app of APPS) await page.waitForSelector(`${app} .summary`);
  return page;
};

const pick = async (page, locale) => {
  await page.selectOption(PICKER, locale);
  await page.waitForSelector(`html[lang=${locale}]`);
};

/** What each app shows, without the bidi isolates. */
const shown = (page, selector, attribute) =>
  Promise.all(
    APPS.map(async (app) => {
      const element = page.locator(`${app} ${selector}`).first();
      const text = await (attribute ? element.getAttribute(attribute) : element.innerText());
      return text.replace(/[\u2068\u2069]/g, "").replace(/\s+/g, " ");
    }),
  );
const thrice = (text) => Array(3).fill(text);

test("the three apps say the same in every language, and keep what was typed", async () => {
  const page = await openPlayground();
  for (const app of APPS) {
    await page.fill(`${app} [type=number]`, "21");
    await page.selectOption(`${app} select`, { label: "Omar" });
    await page.fill(`${app} [placeholder]`, "typed");
  }
  const summaries = {
    de: "21 Nachrichten von Omar. Er ist online.",
    ru: "Omar прислал 21 сообщение и сейчас в сети.",
    ar: expect.stringContaining("رسالة من Omar"),
    ja: expect.stringContaining("21件"),
    en: "21 messages from Omar. He is online.",
  };
  for (const [locale, summary] of Object.entries(summaries)) {
    await pick(page, locale);
    await eventually(() => shown(page, ".summary")).toEqual(thrice(summary));
    const paragraphs = await Promise.all(APPS.map((app) => page.locator(`${app} p`).allInnerTexts()));
    expect(paragraphs).toEqual(thrice(paragraphs[0]));
    expect(await shown(page, "small")).toEqual(thrice("This notice is pinned to English."));
    expect(await page.getAttribute("html", "dir")).toBe(locale === "ar" ? "rtl" : "ltr");
  }
  expect(await Promise.all(APPS.map((app) => page.inputValue(`${app} [placeholder]`)))).toEqual(
    thrice("typed"),
  );
});

test("a language is fetched when it is picked, and what it lacks is in English", async () => {
  const page = await openPlayground();
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await pick(page, "ja");
  expect(fetched.map((url) => /ja(-tooltip|\.json|)/.exec(url)[0]).sort()).toEqual([
    "ja",
    "ja-tooltip",
    "ja.json",
  ]);
  await eventually(() => shown(page, "summary", "title")).toEqual(thrice("作成、保存、印刷"));
  expect(await shown(page, "a > b")).toEqual(thrice("terms of use"));
});

test("a language that fails to load is announced, and the picker goes back", async () => {
  const page = await openPlayground();
  await page.route(`${server.url}/**`, (route) => route.fulfill({ status: 404 }));
  await page.selectOption(PICKER, "de");
  await eventually(() => page.innerText("header [role=alert]")).toBe("That language could not be loaded.");
  await eventually(() => page.inputValue(PICKER)).toBe("en");
  await eventually(() => page.problems.filter((problem) => problem.includes("load-failed"))).toHaveLength(3);
  page.problems.length = 0;
});

test("the keyboard reaches the picker, the menu with its tooltips, and the source", async () => {
  const page = await openPlayground();
  const focused = () => page.evaluate(() => document.activeElement.localName);
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await page.waitForSelector("html[lang=ar]");
  await page.keyboard.press("ArrowDown");
  await page.waitForSelector("html[lang=de]");
  expect(await focused()).toBe("select");

  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  const tooltip = () => page.evaluate(() => getComputedStyle(document.activeElement, "::after").content);
  await eventually(tooltip).toContain("Erstellen, speichern und drucken");
  await page.keyboard.press("Enter");
  const order = [];
  for (let step = 0; step < 6; step++) order.push(await page.keyboard.press("Tab").then(focused));
  expect(order).toEqual(["select", "input", "input", "a", "summary", "pre"]);
  expect(await page.innerText(":focus")).toContain('useStrings("tooltip")');
});

test("a choice is remembered, until the user goes back to following the browser", async () => {
  const page = await openPlayground({ locale: "ru" });
  await pick(page, "de");
  await page.reload();
  await eventually(() => page.innerText("h1")).toBe("Ein Store, drei Frameworks");
  await page.click("#follow");
  await eventually(() => page.inputValue(PICKER)).toBe("ru");
});

test("the cards show a correction, a request's locale and the helpers", async () => {
  const page = await openPlayground({ locale: "de" });
  await eventually(() => page.innerText("#remote .summary")).toContain("Korrektur");
  await page.route(`${server.url}/corrections/de.json`, (route) =>
    route.fulfill({ json: { "remote.sample": "Neu" } }),
  );
  await page.click("#remote button");
  await eventually(() => page.innerText("#remote .summary")).toBe("Neu");

  await page.fill("#server input", "ko, ja;q=0.5");
  await eventually(() => page.innerText("#server output")).toContain("Content-Language: ja");
  await page.fill("[name=amount]", "1.234,5");
  await page.fill("[name=date]", "31.2.26");
  expect(await page.innerText("#helpers output")).toMatch(
    /1\.234,50\s€[^]*Nicht verstanden[^]*Hund und Katze[^]*Gerät[^]*Nicht gefunden/,
  );
});

test("dropped files show their messages live, with values to edit, and their problems with lines", async () => {
  const page = await openPlayground();
  const files = {
    "ru.po":
      'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=n%10!=1 || n%100==11;"\nmsgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] "%d <img src=x> один"\nmsgstr[1] "%d много"',
    "de.yml": "a: 1\nb: *nothing",
  };
  await page.evaluate((texts) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) dataTransfer.items.add(new File([text], name));
    document
      .querySelector("h1")
      .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
  await eventually(() => page.innerText(".problems")).toContain("de.yml:2");
  await page.selectOption(".viewer select", { label: "ru" });
  await page.fill(".messages input", "21");
  await eventually(() => page.innerText(".messages .text")).toBe("21 <img src=x> один");

  await page.setInputFiles("[type=file]", {
    name: "t.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("key;fr\nhi;Salut {name}\nbye;Adieu"),
  });
  await page.getByLabel("Filter").fill("salut");
  await eventually(() => page.locator(".messages .text").allInnerTexts()).toEqual(["Salut name"]);
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => globalThis.axe.run())).violations).toEqual([]);
});

test.each([
  ["en", 1400, "light"],
  ["ar", 1400, "dark"],
  ["ru", 320, "light"],
  ["ar", 375, "light"],
])(
  "%s at %i pixels in %s is clean under axe, and does not scroll sideways",
  async (locale, width, colorScheme) => {
    const page = await openPlayground({ viewport: { width, height: 900 }, colorScheme });
    await pick(page, locale);
    await page.evaluate(axe.source);
    const { violations, passes } = await page.evaluate(() => globalThis.axe.run());
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
    expect(passes.length).toBeGreaterThan(20);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  },
);
