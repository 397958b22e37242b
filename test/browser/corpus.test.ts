import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { eventually, useBrowser } from "../support/browser.ts";
import { bundle } from "../support/bundle.ts";
import { hasCorpus, readIcuCorpus } from "../support/corpus.ts";
import { pageWith, serve, staticFiles } from "../support/server.ts";

const open = useBrowser();
const FRAMEWORKS = ["#react", "#vue", "#lit"];

/** The core's text for each row, without the tags that the page has as elements. */
const coreTexts = (rows) => {
  const textOf = (parts) => parts.map((part) => (part.children ? textOf(part.children) : part)).join("");
  return rows.map(([key, values]) => textOf(globalThis.i18n.parts(key, values)));
};

test.skipIf(!hasCorpus)("all three frameworks show 1,259 real messages in eight languages", async () => {
  const catalogs = readIcuCorpus();
  const rows = Object.entries(catalogs.en).map(([key, message]) => [
    key,
    Object.fromEntries([...message.matchAll(/{\s*(\w+)/g)].map(([, name]) => [name, 21])),
  ]);
  const server = await serve(
    staticFiles({
      "/index.html": pageWith('<div id="react"></div><div id="vue"></div><lit-rows id="lit"></lit-rows>'),
      "/main.js": await bundle(join(import.meta.dirname, "pages/corpus.jsx")),
      "/rows.json": JSON.stringify({ locales: Object.keys(catalogs), rows }),
      ...Object.fromEntries(
        Object.entries(catalogs).map(([name, all]) => [`/${name}.json`, JSON.stringify(all)]),
      ),
    }),
  );
  onTestFinished(server.close);
  const page = await open(server.url);
  for (const id of FRAMEWORKS) await page.fill(`${id} input`, "typed");

  const languages = await page.$$eval("#react option", (options) => options.map(({ value }) => value));
  const shown = {};
  expect([rows.length, languages.length]).toEqual([1259, 8]);
  for (const [index, locale] of languages.entries()) {
    await page.selectOption(`${FRAMEWORKS[index % 3]} select`, locale);
    await eventually(() => page.evaluate(() => globalThis.i18n.locale)).toBe(locale);
    expect(await page.evaluate(() => globalThis.i18n.state.dir)).toBe(locale === "ar" ? "rtl" : "ltr");
    shown[locale] = await page.evaluate(coreTexts, rows);
    for (const id of FRAMEWORKS) {
      await eventually(() => page.locator(`${id} p`).allTextContents()).toEqual(shown[locale]);
      expect([await page.inputValue(`${id} select`), await page.inputValue(`${id} input`)]).toEqual([
        locale,
        "typed",
      ]);
    }
  }
  expect(new Set(Object.values(shown).map(String)).size).toBe(8);

  const invalid = (await page.evaluate(() => globalThis.errors)).filter(
    ({ code }) => code === "invalid-message",
  );
  const textIn = (locale, key) => shown[locale][rows.findIndex(([other]) => other === key)];
  expect(invalid).toHaveLength(4);
  expect(invalid.map(({ locale, key }) => textIn(locale, key))).toEqual(
    invalid.map(({ key }) => textIn("en", key)),
  );
});
