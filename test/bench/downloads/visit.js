// Opens a built app in Chromium, checks what it shows, and counts what it downloads.
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".json": "application/json" };
const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
];

/** Starts the Chromium in `CHROMIUM`, or else one on `PATH`. */
export const launch = (chromium) => {
  const onPath = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  const executablePath = process.env.CHROMIUM || onPath;
  if (!executablePath) throw new Error("No Chromium found: set CHROMIUM to its executable.");
  return chromium.launch({ executablePath, args: QUIET });
};

/** Serves a folder with gzip. `downloads` lists the file and the size of the body of each answer. */
const serve = async (folder) => {
  const downloads = [];
  const server = createServer((request, response) => {
    const file = new URL(request.url, "http://127.0.0.1").pathname.slice(1) || "index.html";
    if (!existsSync(join(folder, file))) return response.writeHead(404).end();
    const body = gzipSync(readFileSync(join(folder, file)));
    downloads.push({ file, bytes: body.length });
    return response
      .writeHead(200, { "content-type": TYPES[extname(file)], "content-encoding": "gzip" })
      .end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/`, downloads, close };
};

const expectTexts = async (page, texts) => {
  const isShown = (wanted) =>
    JSON.stringify([...document.querySelectorAll("p")].map((label) => label.textContent)) === wanted;
  try {
    await page.waitForFunction(isShown, JSON.stringify(texts), { timeout: 20_000 });
  } catch (cause) {
    const shown = await page.locator("p").allTextContents();
    const index = texts.findIndex((text, position) => text !== shown[position]);
    const errors = (await page.pageErrors()).join("\n");
    throw new Error(`${page.url()} shows "${shown[index]}" instead of "${texts[index]}". ${errors}`, {
      cause,
    });
  }
};

const expectSwitchInPlace = async (page, texts) => {
  const label = await page.locator("p").last().elementHandle();
  await page.selectOption("select", "en");
  await expectTexts(page, texts);
  if (!(await label.evaluate(({ isConnected }) => isConnected)))
    throw new Error(`The switch has remounted ${page.url()}.`);
};

/**
 * Opens a route in German with an empty cache, and returns its downloads. It throws unless the page shows
 * `textsIn("de")`, and then switches to English in place. A contender that `reloads` is not asked to switch.
 */
export const visit = async (browser, folder, route, textsIn, { reloads }) => {
  const server = await serve(folder);
  const context = await browser.newContext({ locale: "de" });
  try {
    const page = await context.newPage();
    await page.route(
      (url) => !url.href.startsWith(server.url),
      (request) => request.abort(),
    );
    await page.goto(`${server.url}#${route}`);
    await expectTexts(page, textsIn("de"));
    await page.waitForLoadState("networkidle");
    const downloads = [...server.downloads];
    if (!reloads) await expectSwitchInPlace(page, textsIn("en"));
    return downloads;
  } finally {
    await context.close();
    server.close();
  }
};
