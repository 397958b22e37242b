import { chromium } from "playwright-core";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { findChromium } from "../../support/chromium.ts";

/** Starts a browser for the tests of a file. The result opens an offline page in a new profile. */
export const useBrowser = () => {
  let browser;
  beforeAll(async () => {
    const args = ["--disable-background-networking", "--disable-component-update"];
    browser = await chromium.launch({ executablePath: await findChromium(), args });
  });
  afterAll(() => browser?.close());

  return async () => {
    const page = await browser.newPage({ locale: "en-US", offline: true });
    onTestFinished(() => page.close());
    return page;
  };
};

/** Puts stored items into the page's `localStorage`. */
export const restoreStorage = (page, items) =>
  page.evaluate((saved) => {
    for (const [key, value] of Object.entries(saved)) localStorage.setItem(key, value);
  }, items);
