import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { findChromium } from "./chromium.ts";

const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

export const launch = async () => chromium.launch({ executablePath: await findChromium(), args: QUIET });

/**
 * A browser for the tests of a file. Its result opens a page in a new profile. What the page logs as an error or
 * warning, or throws, fails the test, unless the test takes it out of `page.problems`.
 */
export const useBrowser = () => {
  let browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());

  return async (url, options) => {
    const context = await browser.newContext({ locale: "en-US", timezoneId: "UTC", ...options });
    context.setDefaultTimeout(30_000);
    const page = Object.assign(await context.newPage(), { problems: [] });
    page.on("pageerror", (error) => page.problems.push(error.message));
    page.on("console", (line) => /error|warning/.test(line.type()) && page.problems.push(line.text()));
    onTestFinished(async () => {
      await context.close();
      // oxlint-disable-next-line vitest/no-standalone-expect
      expect(page.problems).toEqual([]);
    });
    if (url) await page.goto(url);
    return page;
  };
};

/** Waits until `read` gives what is expected. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });
