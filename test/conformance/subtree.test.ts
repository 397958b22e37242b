// @vitest-environment jsdom
import { expect, test } from "vitest";
import { createSlowStore, createStore } from "../support/stores.ts";
import { bound, component, conformance, input, subtree } from "./suite.ts";

conformance("a subtree", ({ mount, act }) => {
  const content = () => [bound("file"), component(({ t, state }) => `${state.locale} ${t("file")}`)];

  test("keeps its own locale while the page switches", async () => {
    const { i18n } = createStore();
    const page = await mount(i18n, bound("file"), subtree("de", ...content(), subtree("ar", bound("file"))));
    await act(() => i18n.setLocale("ru"));
    expect(page.texts()).toEqual(["Файл", "Datei", "de Datei", "ملف"]);
  });

  test("loads its locale without switching the page", async () => {
    const { i18n, requests } = createSlowStore();
    const page = await mount(i18n, bound("file"), subtree("de", ...content()));
    await act(() => requests.de.arrive());
    expect([i18n.locale, ...page.texts()]).toEqual(["en", "File", "Datei", "de Datei"]);
  });

  test("keeps its text and elements while its next locale loads", async () => {
    const { i18n, requests } = createSlowStore();
    const page = await mount(i18n, subtree("de", ...content(), input()));
    await act(() => requests.de.arrive());
    const field = page.root.querySelector("input");
    await page.update(subtree("ru", ...content(), input()));
    expect(page.texts()).toEqual(["Datei", "de Datei"]);
    await act(() => requests.ru.arrive());
    expect(page.texts()).toEqual(["Файл", "ru Файл"]);
    expect(page.root.querySelector("input")).toBe(field);
  });

  test("sees text that is added to the page's store", async () => {
    const { i18n } = createStore();
    const page = await mount(i18n, subtree("de", ...content()));
    await act(() => i18n.add("de", { file: "Akte" }));
    expect(page.texts()).toEqual(["Akte", "de Akte"]);
  });

  test("switches alone when a component inside it sets the locale", async () => {
    const { i18n } = createStore();
    let switchTo;
    const page = await mount(
      i18n,
      bound("file"),
      subtree(
        "de",
        component(({ t, setLocale }) => {
          switchTo = setLocale;
          return t("file");
        }),
      ),
    );
    await act(() => switchTo("ru"));
    expect(page.texts()).toEqual(["File", "Файл"]);
  });
});
