import { createI18n } from "verbind";
import { dehydrate, forRequest, languageHeaders, serialize } from "verbind/server";
import { expect, test } from "vitest";
import { createStore, messages } from "../support/texts.ts";

const createServerStore = () =>
  createStore({ providers: [{ locales: ["fr"], load: async () => ({ open: "Ouvrir" }) }] });

test.each([
  { url: "/?lang=fr", options: undefined, open: "Ouvrir" },
  { url: "/?hl=fr", options: { parameter: "hl" }, open: "Ouvrir" },
  { url: "/?lang=fr", options: { parameter: false }, open: "Öffnen" },
  { url: "/", options: { cookie: "choice" }, open: "Ouvrir" },
  { url: "/", options: { cookie: false }, open: "Open" },
])("forRequest reads Node's request for $url with $options", async ({ url, options, open }) => {
  const headers = { cookie: "lang=de; choice=fr", "accept-language": "en" };
  const local = await forRequest(createServerStore(), { url, headers }, options);
  expect(local.t("open")).toBe(open);
});

test("forRequest reads a web request by its q-values, and leaves the store alone", async () => {
  const i18n = createServerStore();
  const headers = new Headers({ "accept-language": "de;q=0.5, ja, fr-CA;q=0.8" });
  expect((await forRequest(i18n, new Request("https://notes.example/", { headers }))).locale).toBe("fr-CA");
  expect((await forRequest(i18n, { headers })).t("open")).toBe("Ouvrir");
  expect(i18n.locale).toBe("en");
});

test("languageHeaders names the locale and what it depends on", () => {
  const i18n = createStore({ locale: "de" });
  expect(languageHeaders(i18n)).toMatchObject({ "Content-Language": "de", Vary: "Accept-Language, Cookie" });
  expect(languageHeaders(i18n, { cookie: false }).Vary).toBe("Accept-Language");
});

test("dehydrate gives the options of a store that shows the same text", async () => {
  const i18n = createServerStore().fork({ locale: "de", timeZone: "UTC" });
  await i18n.load({ locale: "fr" });
  const snapshot = dehydrate(i18n, { locales: ["fr"] });
  expect(snapshot).toMatchObject({ locale: "de", fallbackLocale: "en", timeZone: "UTC" });
  expect(dehydrate(i18n).loaded.default).toMatchObject(messages);
  expect(serialize(dehydrate(i18n))).not.toContain("Ouvrir");
  const hydrated = createI18n(JSON.parse(serialize(snapshot)));
  expect(hydrated.t("open")).toBe("Öffnen");
  expect(hydrated.t("open", undefined, { locale: "fr" })).toBe("Ouvrir");
});

test("serialize writes JSON that cannot end a script element", () => {
  const value = { text: "</script><!--" };
  expect(serialize(value)).not.toContain("<");
  expect(JSON.parse(serialize(value))).toEqual(value);
});
