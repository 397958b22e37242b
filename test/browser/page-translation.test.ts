import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { eventually, useBrowser } from "../support/browser.ts";
import { bundle } from "../support/bundle.ts";
import { pageWith, serve, staticFiles } from "../support/server.ts";

const open = useBrowser();

/** What a browser's translation does: it puts a <font> with a new text node in the place of each text node. */
const translatePage = () => {
  for (const node of [...document.querySelectorAll("p, b")].flatMap((element) => [...element.childNodes])) {
    if (node.nodeType === Node.TEXT_NODE && node.data) {
      node.replaceWith(Object.assign(document.createElement("font"), { textContent: "translated" }));
    }
  }
};

test("<Trans as> survives a browser's page translation, again and again", async () => {
  const server = await serve(
    staticFiles({
      "/index.html": pageWith('<div id="react"></div><div id="vue"></div>'),
      "/main.js": await bundle(join(import.meta.dirname, "pages/page-translation.jsx")),
    }),
  );
  onTestFinished(server.close);
  const page = await open(server.url);
  await eventually(() => page.locator("p").count()).toBe(4);

  for (const [locale, texts] of [
    ["de", ["Die Regeln lesen", "Datei"]],
    ["en", ["Read the terms first", "File"]],
  ]) {
    await page.evaluate(translatePage);
    expect(await page.locator("font").count()).toBeGreaterThan(4);
    await page.evaluate((next) => globalThis.i18n.setLocale(next), locale);
    await eventually(() => page.locator("p").allTextContents()).toEqual([...texts, ...texts]);
  }
});
