import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { forRequest } from "verbind/server";
import { describe, expect, test } from "vitest";
import { restoreStorage, useBrowser } from "../support/browser.ts";
import { openWork, PACKAGE, waitFor } from "../support/project.ts";
import { RELEASES } from "../support/stored.ts";
import { createStore } from "../support/texts.ts";

const newPage = useBrowser();

/** An empty page that can import the build. Every request is answered here, or fails. */
const openApp = async () => {
  const page = await newPage();
  await page.route("**", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname.startsWith("/dist/")) return route.fulfill({ path: join(PACKAGE, pathname) });
    if (pathname === "/") return route.fulfill({ contentType: "text/html", body: "<!doctype html>" });
    return route.abort();
  });
  await page.goto("https://notes.example/");
  return page;
};

// Code for the page is text, because Vitest rewrites `import()` in a function.
const localesIn = (page, options) =>
  page.evaluate(`import("/dist/dom.js").then((dom) => dom.browserLocales(${JSON.stringify(options)}))`);

const SHOW_REMOTE_TEXT = `(async () => {
  const { createI18n } = await import("/dist/index.js");
  const { remoteProvider } = await import("/dist/remote.js");
  const i18n = createI18n({ locale: "de", providers: [remoteProvider({ url: "/locales/{locale}.json", locales: ["de"] })] });
  await i18n.ready;
  return i18n.t("open");
})()`;

describe.each(RELEASES)("what $version left in a browser", (release) => {
  test("the choice in localStorage comes first", async () => {
    const page = await openApp();
    await restoreStorage(page, release.json("browser/choice-storage.json"));
    expect(await localesIn(page, {})).toEqual(["de-CH", "en-US"]);
  });

  test("the choice in a cookie comes first, in the browser and on the server", async () => {
    const cookie = release.read("browser/choice-cookie.txt");
    const page = await openApp();
    await page.evaluate((saved) => {
      document.cookie = saved;
    }, cookie);
    expect(await localesIn(page, { cookie: "lang" })).toEqual(["de-CH", "en-US"]);
    expect((await forRequest(createStore(), { headers: { cookie } })).locale).toBe("de-CH");
  });

  test("the offline copy in the Cache API serves without the server", async () => {
    const page = await openApp();
    await page.evaluate(async (entries) => {
      for (const entry of entries) {
        const cache = await caches.open(entry.cache);
        await cache.put(entry.url, new Response(entry.body));
      }
    }, release.json("browser/caches.json"));
    expect(await page.evaluate(SHOW_REMOTE_TEXT)).toBe("Öffnen");
  });

  /** Opens the project's pack with the stored progress, and checks that all of that progress reaches the project. */
  const expectProgressToArrive = async (project) => {
    const page = await newPage();
    await page.goto(pathToFileURL(project.path("job.html")).href);
    await restoreStorage(page, release.json("browser/pack-progress.json"));
    await page.reload();

    await page.getByRole("option", { name: "files" }).first().click();
    const typedTexts = () =>
      page.locator("textarea").evaluateAll((fields) => fields.map((field) => field.value));
    await waitFor(async () => expect(await typedTexts()).toContain("{count} Datei"));

    const started = page.waitForEvent("download");
    await page.getByRole("button", { name: /download/i }).click();
    const download = await started;
    await download.saveAs(project.path("answers.json"));
    // The first round has landed meanwhile. Only the progress knows that its text may be replaced.
    await project.succeed("unpack", release.path("packs/first-round.translated.json"));
    await project.succeed("unpack", "answers.json");
    expect(project.json("locales/de.json").open).toBe("Öffnen");
    expect(project.read("locales/tooltip.de.yaml")).toBe("open: Notiz öffnen\n");
    expect(await openWork(project)).not.toContain("de default delete outdated");
  };

  test("the progress in its own HTML pack is delivered", async () => {
    const project = release.copyProject();
    project.write("job.html", release.read("packs/job.html"));
    await expectProgressToArrive(project);
  });

  test("the progress is taken over by a new HTML pack, which replaces the old one", async () => {
    const project = release.copyProject();
    project.write("job.html", release.read("packs/job.html"));
    await project.succeed("pack", "--locale", "de", "--out", "job.html");
    await expectProgressToArrive(project);
  });
});
