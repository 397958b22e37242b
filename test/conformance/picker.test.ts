// @vitest-environment jsdom
import { expect, test } from "vitest";
import { createSlowStore, createStore } from "../support/stores.ts";
import { bound, conformance, picker } from "./suite.ts";

conformance("the picker", ({ mount, act }) => {
  const open = async (i18n, label) => {
    const page = await mount(i18n, picker(label), bound("file"));
    const select = page.root.querySelector("select");
    const choose = (value) =>
      act(() => {
        select.value = value;
        select.dispatchEvent(new Event("change", { bubbles: true }));
      });
    return { select, choose, look: () => [select.value, select.getAttribute("aria-busy"), page.texts()[0]] };
  };

  test("names each language in itself, loaded or not", async () => {
    const { select } = await open(createSlowStore().i18n);
    expect([...select.options].map(({ value, lang, text }) => [value, lang, text])).toEqual([
      ["en", "en", "English"],
      ["de", "de", "Deutsch"],
      ["ru", "ru", "русский"],
      ["ar", "ar", "العربية"],
    ]);
  });

  test.each([
    [undefined, "Language"],
    ["Sprache", "Sprache"],
    ["", null],
  ])("given the label %j, is named %j", async (label, name) => {
    const { select } = await open(createStore().i18n, label);
    expect(select.getAttribute("aria-label")).toBe(name);
  });

  test("shows the language of a regional locale, and follows switches made elsewhere", async () => {
    const { i18n } = createStore({ locale: "de-CH" });
    const { select, choose } = await open(i18n);
    expect(select.value).toBe("de");
    await choose("ar");
    await act(() => i18n.setLocale("ru-KZ"));
    expect(select.value).toBe("ru");
  });

  test("is busy on the new choice while that loads", async () => {
    const { i18n, requests } = createSlowStore();
    const { choose, look } = await open(i18n);
    await choose("de");
    expect(look()).toEqual(["de", "true", "File"]);
    await act(() => requests.de.arrive());
    expect(look()).toEqual(["de", "false", "Datei"]);
  });

  test("shows the progress of a download beside the language's name", async () => {
    const { i18n, requests } = createSlowStore();
    const { select, choose } = await open(i18n);
    await choose("de");
    await act(() => requests.de.progress(0.405));
    expect(select.selectedOptions[0].text).toBe("Deutsch (40%)");
    await act(() => requests.de.arrive());
    expect(select.selectedOptions[0].text).toBe("Deutsch");
  });

  test("goes back to the old choice each time that loading fails", async () => {
    const { i18n, requests, errors } = createSlowStore();
    const { choose, look } = await open(i18n);
    for (const attempt of [1, 2]) {
      await choose("de");
      await act(() => requests.de.fail());
      expect([...look(), errors.length]).toEqual(["en", "false", "File", attempt]);
    }
  });

  test("goes back when a provider throws at once", async () => {
    const load = () => {
      throw new Error("broken");
    };
    const { choose, look } = await open(createStore({ providers: [{ locales: ["fr"], load }] }).i18n);
    await choose("fr");
    await choose("fr");
    expect(look()).toEqual(["en", "false", "File"]);
  });

  test("lists a language that is added later", async () => {
    const { i18n } = createStore();
    const { choose, look } = await open(i18n);
    await act(() => i18n.add("fr", { file: "Fichier" }));
    await choose("fr");
    expect(look()).toEqual(["fr", "false", "Fichier"]);
  });
});
