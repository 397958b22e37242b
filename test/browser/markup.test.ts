import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { eventually, useBrowser } from "../support/browser.ts";
import { bundle } from "../support/bundle.ts";
import { pageWith, serve, staticFiles } from "../support/server.ts";

const open = useBrowser();

test("HTML in a catalog renders alike in all three frameworks, and sets no attribute", async () => {
  const server = await serve(
    staticFiles({
      "/index.html": pageWith('<div id="react"></div><div id="vue"></div><div id="lit"></div>'),
      "/main.js": await bundle(join(import.meta.dirname, "pages/markup.jsx")),
    }),
  );
  onTestFinished(server.close);
  const page = await open(server.url);
  const markup = () =>
    page
      .locator("div")
      .evaluateAll((roots) => roots.map((root) => root.innerHTML.replace(/<!--.*?-->/g, "")));

  const english = `<p>Dear Zara,<br>due on May 6, 2031.</p><ul><li><a href="/bills/4">€7</a></li><li>Bo and Cy</li></ul>`;
  await eventually(markup).toEqual([english, english, english]);

  await page.evaluate(() => globalThis.i18n.setLocale("de"));
  const german = `<ol><li><a href="/rechnungen/4">6. Mai 2031</a></li></ol>&lt;img src="x"&gt;`;
  await eventually(markup).toEqual([german, german, german]);
  expect(await page.locator("img").count()).toBe(0);
});
