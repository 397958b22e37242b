// @vitest-environment jsdom
import { expect, test } from "vitest";
import { createStore } from "../support/stores.ts";
import { bound, component, conformance, input, subtree } from "./suite.ts";

conformance("text", ({ mount, act, name, logged }) => {
  /** A key through each way of binding it. */
  const everyWay = (key, scope) => [
    bound(key, scope),
    component(({ t }) => t(key), scope),
    component(({ strings }) => strings[key], scope),
  ];

  test("follows the locale", async () => {
    const { i18n } = createStore();
    const page = await mount(i18n, ...everyWay("file"));
    expect(page.texts()).toEqual(["File", "File", "File"]);
    await act(() => i18n.setLocale("de"));
    expect(page.texts()).toEqual(["Datei", "Datei", "Datei"]);
  });

  test("comes from the channel that is named", async () => {
    const { i18n } = createStore();
    const page = await mount(i18n, ...everyWay("file", { channel: "tooltip" }));
    await act(() => i18n.setLocale("de"));
    expect(page.texts()).toEqual(Array(3).fill("Dateien öffnen"));
  });

  test("stays in the locale that it is pinned to", async () => {
    const { i18n } = createStore();
    const page = await mount(i18n, ...everyWay("file", { locale: "ru" }));
    await act(() => i18n.setLocale("de"));
    expect(page.texts()).toEqual(["Файл", "Файл", "Файл"]);
  });

  test("follows the store for a scope given in one call", async () => {
    const { i18n } = createStore();
    const page = await mount(
      i18n,
      component(({ t }) => t("file", undefined, { channel: "tooltip" })),
    );
    await act(() => i18n.add("en", { file: "Browse" }, { channel: "tooltip" }));
    expect(page.texts()).toEqual(["Browse"]);
  });

  test("follows a changed key, value, channel and locale", async () => {
    const { i18n } = createStore();
    const page = await mount(i18n, bound("items", { values: { count: 1 } }));
    await page.update(bound("items", { values: { count: 2 } }));
    expect(page.texts()).toEqual(["2 items"]);
    await page.update(bound("file", { channel: "tooltip" }));
    expect(page.texts()).toEqual(["Open files"]);
    await page.update(bound("file", { locale: "ar" }));
    expect(page.texts()).toEqual(["ملف"]);
    await page.update(bound("edit"));
    await act(() => i18n.setLocale("de"));
    expect(page.texts()).toEqual(["Bearbeiten"]);
  });

  test("follows text that is added, and format settings", async () => {
    const { i18n } = createStore();
    const page = await mount(i18n, ...everyWay("file"), bound("price", { values: { amount: 1234.5 } }));
    await act(() => i18n.add("en", { file: "Document" }));
    await act(() => i18n.configure({ formatLocale: "de" }));
    expect(page.texts()).toEqual(["Document", "Document", "Document", "1.234,5"]);
  });

  test("uses English plural rules for English text under Russian", async () => {
    const { i18n } = createStore({ locale: "ru" });
    const page = await mount(
      i18n,
      bound("items", { values: { count: 21 } }),
      component(({ t }) => t("items", { count: 21 })),
    );
    expect(page.texts()).toEqual(["21 items", "21 items"]);
  });

  test("falls back from a broken translation, which is reported once", async () => {
    const { i18n, errors } = createStore({ locale: "ru" });
    const values = { name: "Zara" };
    const page = await mount(
      i18n,
      bound("hello", { values }),
      component(({ t }) => t("hello", values)),
    );
    await act(() => i18n.setLocale("de"));
    await act(() => i18n.setLocale("ru"));
    expect(page.texts()).toEqual(["Hello, Zara", "Hello, Zara"]);
    expect(errors).toMatchObject([{ code: "invalid-message", key: "hello", locale: "ru" }]);
  });

  test.each(["a@b.c", "x | y", "100%", "a < b", "<img src=x onerror=y>", "&amp;"])(
    "shows %s unchanged",
    async (text) => {
      const { i18n } = createStore({ messages: { en: { text } } });
      const page = await mount(i18n, ...everyWay("text"));
      expect(page.texts()).toEqual([text, text, text]);
    },
  );

  test.each(["constructor", "__proto__", "toString"])("takes %s for a name like any other", async (word) => {
    const { i18n } = createStore({
      messages: { en: { file: "File", pick: "{kind, select, a {A} other {Other}}" } },
    });
    const page = await mount(
      i18n,
      ...everyWay(word),
      bound("file", { channel: word }),
      bound("file", { locale: word }),
      bound("pick", { values: { kind: word } }),
    );
    expect(page.texts()).toEqual([word, word, word, "file", "File", "Other"]);
  });

  test("keeps its elements, typed text and focus through a switch", async () => {
    const { i18n } = createStore();
    const page = await mount(i18n, ...everyWay("file"), input(), subtree("ru", input()));
    const elements = [...page.root.querySelectorAll("*")];
    const field = page.root.querySelector("input");
    field.focus();
    field.value = "typed";
    await act(() => i18n.setLocale("de"));
    expect([...page.root.querySelectorAll("*")].every((element, index) => element === elements[index])).toBe(
      true,
    );
    expect(document.activeElement).toBe(field);
    expect(field.value).toBe("typed");
  });

  test("keeps two stores on one page apart", async () => {
    const [first, second] = [createStore().i18n, createStore().i18n];
    const pages = [await mount(first, ...everyWay("file")), await mount(second, ...everyWay("file"))];
    await act(() => first.setLocale("de"));
    await act(() => second.add("en", { file: "Document" }));
    expect(pages.map((page) => page.texts().join())).toEqual([
      "Datei,Datei,Datei",
      "Document,Document,Document",
    ]);
  });

  test("says what to add when there is no provider", async () => {
    const remedy = {
      React: "<I18nProvider i18n={i18n}>",
      Vue: "app.use(I18nPlugin, i18n)",
      Lit: "provideI18n(",
    };
    await expect(
      mount(
        undefined,
        component(({ t }) => t("file")),
      ),
    ).rejects.toMatchObject({
      name: "VerbindError",
      code: "no-provider",
      message: expect.stringContaining(remedy[name]),
    });
    // The framework logs the same error.
    logged.length = 0;
  });
});
