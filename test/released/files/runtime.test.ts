import { createI18n } from "verbind";
import { readProperties } from "verbind/formats";
import { remoteProvider } from "verbind/remote";
import { describe, expect, test, vi } from "vitest";
import { RELEASES } from "../support/stored.ts";

describe.each(RELEASES)("$version", (release) => {
  test("wrote a snapshot that gives its text, languages and settings without loading", async () => {
    const load = vi.fn();
    const providers = [{ locales: ["en", "de", "fr"], channels: ["default", "tooltip"], load }];
    const i18n = createI18n({ ...release.json("snapshot.json"), providers });
    expect(i18n.locale).toBe("de-CH");
    expect(i18n.state.languages.map(({ name }) => name)).toEqual([
      "English",
      "Deutsch",
      "español",
      "Französisch",
    ]);
    expect(i18n.t("greeting", { name: "Zara" })).toBe("Hallo, \u2068Zara\u2069!");
    expect(i18n.t("help")).toBe("");
    expect(i18n.t("open", undefined, { channel: "tooltip" })).toBe("Notiz aufmachen");
    expect(i18n.t("price", { amount: 1234.5, time: 0 })).toMatch(/€1,234\.50.* at .*09:00/);
    await i18n.setLocale("fr");
    expect(i18n.t("open")).toBe("Déplier");
    expect(i18n.t("delete")).toBe("Löschen");
    expect(load).not.toHaveBeenCalled();
  });

  test("wrote a snapshot whose every message arrives", () => {
    const { loaded } = release.json("snapshot.json");
    const i18n = createI18n(release.json("snapshot.json"));
    for (const channel of ["default", "tooltip"]) {
      for (const [locale, messages] of Object.entries(loaded[channel])) {
        const found = Object.keys(messages).map((key) => [
          key,
          i18n.resolve(key, { channel, locale }).message,
        ]);
        expect(Object.fromEntries(found)).toEqual(messages);
      }
    }
  });

  test.each([
    { locale: "de", encoding: "UTF-8", open: "Öffnen" },
    { locale: "fr", encoding: "Latin-1", open: "Déplier" },
  ])("wrote an offline copy in $encoding that serves without the server", async ({ locale, open }) => {
    const copies = release.json("offline-copies.json");
    const fetch = vi.fn(() => Promise.reject(new TypeError("offline")));
    const provider = remoteProvider({
      url: "https://notes.example/locales/{locale}.properties",
      locales: [locale],
      read: readProperties,
      storage: { getItem: (key) => copies[key], setItem: () => {} },
      retries: 0,
      fetch,
    });
    const i18n = createI18n({ locale, providers: [provider] });
    await i18n.ready;
    expect(i18n.t("open")).toBe(open);
    await expect.poll(() => fetch).toHaveBeenCalled();
    expect(new Headers(fetch.mock.calls[0][1].headers).get("if-none-match")).toBe(`"${locale}-1"`);
  });
});
