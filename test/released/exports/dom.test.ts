// @vitest-environment jsdom
import { bindDocument, browserLocales, followBrowser, syncBrowser } from "verbind/dom";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { createStore, errorsOf, markupOf } from "../support/texts.ts";

beforeEach(() => {
  localStorage.clear();
  history.replaceState(null, "", "/");
  vi.spyOn(navigator, "languages", "get").mockReturnValue(["en-GB"]);
});

test("browserLocales gives the query, the saved choice and the browser's languages", () => {
  history.replaceState(null, "", "/?lang=fr&hl=es");
  localStorage.setItem("verbind.locale", "de");
  localStorage.setItem("choice", "it");
  document.cookie = "saved=pt";
  expect(browserLocales()).toEqual(["fr", "de", "en-GB"]);
  expect(browserLocales({ parameter: "hl", storage: "choice" })).toEqual(["es", "it", "en-GB"]);
  expect(browserLocales({ parameter: false, storage: false })).toEqual(["en-GB"]);
  expect(browserLocales({ cookie: "saved" })).toEqual(["fr", "pt", "en-GB"]);
});

test("syncBrowser updates <html> and saves the choice until it is stopped", async () => {
  history.replaceState(null, "", "/?hl=en&page=2");
  const i18n = createStore({ messages: { en: {}, ar: {} } });
  const stop = syncBrowser(i18n, { parameter: "hl", storage: "choice" });
  await i18n.setLocale("ar");
  stop();
  await i18n.setLocale("en");
  expect(document.documentElement.lang).toBe("ar");
  expect(document.documentElement.dir).toBe("rtl");
  expect(localStorage.getItem("choice")).toBe("ar");
  expect(location.search).toBe("?page=2");
});

test("syncBrowser saves the choice in a cookie", async () => {
  const i18n = createStore();
  onTestFinished(syncBrowser(i18n, { cookie: "lang" }));
  await i18n.setLocale("de-CH");
  expect(document.cookie.split("; ")).toContain("lang=de-CH");
});

test("followBrowser forgets the choice", async () => {
  const i18n = createStore();
  onTestFinished(syncBrowser(i18n));
  await i18n.setLocale("de");
  expect(localStorage.getItem("verbind.locale")).toBe("de");
  await followBrowser(i18n);
  expect(i18n.locale).toBe("en-GB");
  expect(localStorage.getItem("verbind.locale")).toBeNull();
});

test("bindDocument binds every data-t attribute until it is stopped", async () => {
  document.body.innerHTML = `
    <button data-t="open" data-t-title="open" data-t-channel="tooltip"></button>
    <input data-t-placeholder="open" data-t-placeholder-channel="tooltip">
    <p data-t="terms" data-t-values='{ "name": "Zara" }'><a data-t-tag="link" href="/terms"></a></p>
    <aside data-t-locale="en"><span data-t="open"></span></aside>`;
  const i18n = createStore();
  const stop = bindDocument(i18n);
  await i18n.setLocale("de");
  await expect.poll(() => document.querySelector("button").textContent).toBe("Öffnen");
  stop();
  await i18n.setLocale("en");
  expect(document.querySelector("button").title).toBe("Notiz öffnen");
  expect(document.querySelector("input").placeholder).toBe("Notiz öffnen");
  expect(document.querySelector("p").textContent).toBe("Zara, lies die Regeln");
  expect(document.querySelector("p > a[href='/terms']").textContent).toBe("Regeln");
  expect(markupOf(document.querySelector("span"))).toBe("Open");
});

test("bindDocument keeps to its root, binds later elements, and reports invalid-binding", async () => {
  document.body.innerHTML = '<h1 data-t="open"></h1><main></main>';
  const main = document.querySelector("main");
  const i18n = createStore();
  const errors = errorsOf(i18n);
  onTestFinished(bindDocument(i18n, main));
  main.innerHTML = '<a data-t="open" data-t-href="open"></a>';
  await expect.poll(() => main.textContent).toBe("Open");
  expect(document.querySelector("h1").textContent).toBe("");
  expect(main.querySelector("a").hasAttribute("href")).toBe(false);
  expect(errors).toMatchObject([{ code: "invalid-binding" }]);
});
