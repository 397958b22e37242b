import fc from "fast-check";
import { createI18n } from "verbind";
import { forRequest, languageHeaders } from "verbind/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { serve } from "../../../test/support/server.ts";
import { settle } from "../../../test/support/stores.ts";

const LOCALES = ["en", "de", "fr", "zh_Hant"];

const create = (options) => {
  const load = vi.fn(async ({ locale }) => {
    await settle();
    return { a: locale };
  });
  return { load, i18n: createI18n({ providers: [{ locales: LOCALES, load }], ...options }) };
};
const { i18n } = create();

const localeFor = async (headers, url = "/", options) =>
  (await forRequest(i18n, new Request(`http://127.0.0.1${url}`, { headers }), options)).locale;

test.each([
  ["de-CH,de;q=0.9,en;q=0.8", "de-CH"],
  ["en;q=0.5, fr;q=0.9 , de ; Q = 0.9", "fr"],
  ["ko, ZH-tw;q=0.1", "zh-TW"],
  ["de;q=0, fr;q=0.001", "fr"],
  ["de;q=0.000", "en"],
  ["ko, *;q=0.5, fr;q=0.1", "en"],
  ["*, en;q=0", "de"],
  ["*;q=0.9, en;q=0.1, de;q=0.1", "fr"],
  ["de;q=abc, de;q=2, de;q=-1, fr;q=0.1", "fr"],
  [",;;,=, <script>, constructor, de_AT", "de-AT"],
  ["de-DE-u-nu-arab-x-mine", "de-DE"],
  [`${"ko,".repeat(5000)}de`, "en"],
  ["", "en"],
])("Accept-Language %#", async (header, locale) => {
  expect(await localeFor({ "accept-language": header })).toBe(locale);
});

test("the query wins over the cookie, and that over the header, if they are supported", async () => {
  const headers = { "accept-language": "zh-TW", cookie: 'xlang=en; lang="fr"; mine=de%2DAT' };
  expect(await localeFor(headers, "/?a=1&lang=de")).toBe("de");
  expect(await localeFor(headers, "/?lang=ko")).toBe("fr");
  expect(await localeFor(headers, "/?lang=de&hl=en", { parameter: "hl" })).toBe("en");
  expect(await localeFor(headers, "/?lang=de", { parameter: false, cookie: "mine" })).toBe("de-AT");
  expect(await localeFor(headers, "/", { cookie: false })).toBe("zh-TW");
  expect(await localeFor({ ...headers, cookie: "lang=%E0" }, "/?lang=%")).toBe("zh-TW");
});

test("with nothing asked for, it is the fallback locale and not the store's", async () => {
  expect((await forRequest(create({ locale: "de" }).i18n, { headers: {} })).t("a")).toBe("en");
});

test("a plain object's header names are in any case", async () => {
  expect((await forRequest(i18n, { headers: { "Accept-Language": "de" } })).locale).toBe("de");
});

test("any header gives a supported language, and response headers that are valid", async () => {
  const junk = fc
    .array(fc.oneof(fc.string(), fc.constantFrom(..."de fr * , ; q= 0 .5 - x \r\n lang=".split(" "))))
    .map((all) => all.join(""));
  const check = async (header, cookie, url) => {
    const local = await forRequest(i18n, { url, headers: { "accept-language": header, cookie } });
    expect(LOCALES).toContain(local.t("a"));
    expect(languageHeaders(local)["Content-Language"]).toMatch(/^[\w-]+$/);
  };
  await fc.assert(fc.asyncProperty(junk, junk, junk, check), { seed: 1, numRuns: 300 });
});

test("a language that fails to load gives the fallback, and is tried again", async () => {
  const { i18n: shared, load } = create();
  shared.on("error", () => {});
  await shared.ready;
  load.mockRejectedValueOnce(Error("offline"));
  const request = { headers: { "accept-language": "de" } };
  expect((await forRequest(shared, request)).locale).toBe("en");
  expect((await forRequest(shared, request)).locale).toBe("de");
});

test("the headers name the language of the text", () => {
  const local = createI18n({ locale: "gl", fallbacks: { gl: ["es"] }, messages: { es: {} } });
  expect(languageHeaders(local)).toEqual({ "Content-Language": "es", Vary: "Accept-Language, Cookie" });
  expect(languageHeaders(local, { cookie: false }).Vary).toBe("Accept-Language");
});

test(
  "500 interleaved requests never mix locales, load each catalog once, and leave nothing behind",
  { timeout: 60_000 },
  async () => {
    const { i18n: shared, load } = create();
    const translators = [];
    const server = await serve(async (request, response) => {
      const local = await forRequest(shared, request);
      translators.push(new WeakRef(local.translator()));
      await settle();
      response.writeHead(200, languageHeaders(local)).end(local.t("a"));
    });
    onTestFinished(server.close);
    const wanted = Array.from({ length: 500 }, (_, index) => LOCALES[index % 4]);
    const answers = wanted.map(async (locale) => {
      const response = await fetch(server.url, { headers: { "accept-language": locale } });
      return [await response.text(), response.headers.get("content-language")];
    });
    expect(await Promise.all(answers)).toEqual(wanted.map((locale) => [locale, locale.replace("_", "-")]));
    expect(load).toHaveBeenCalledTimes(4);
    await settle();
    globalThis.gc();
    expect(translators).toHaveLength(500);
    expect(translators.filter((reference) => reference.deref())).toHaveLength(0);
  },
);
