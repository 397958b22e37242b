// @vitest-environment jsdom
import { expect, test, vi } from "vitest";
import { createSlowStore, createStore } from "../support/stores.ts";
import { bound, component, conformance, picker, subtree } from "./suite.ts";

conformance("switching", ({ mount, act }) => {
  test("ends on the second of two switches, and never shows the first", async () => {
    const { i18n, requests } = createSlowStore();
    const show = vi.fn(({ t }) => t("file"));
    const page = await mount(i18n, bound("file"), component(show));
    await act(() => i18n.setLocale("de"));
    await act(() => i18n.setLocale("ru"));
    await act(() => requests.ru.arrive());
    await act(() => requests.de.arrive());
    expect(page.texts()).toEqual(["Файл", "Файл"]);
    expect(show.mock.results.map(({ value }) => value)).toEqual(["File", "Файл"]);
  });

  test("lets a switch in the tick of creation win over the first load", async () => {
    const { i18n, requests } = createSlowStore({ locale: "de" });
    i18n.setLocale("ru");
    const page = await mount(i18n, bound("file"));
    await act(() => requests.ru.arrive());
    await act(() => requests.de.arrive());
    expect(page.texts()).toEqual(["Файл"]);
  });

  test("shows the best text at hand until the first load has ended", async () => {
    const { i18n, requests } = createSlowStore({ locale: "de" });
    const page = await mount(
      i18n,
      bound("file"),
      component(({ t }) => t("file")),
    );
    expect(page.texts()).toEqual(["File", "File"]);
    await act(() => requests.de.arrive());
    expect(page.texts()).toEqual(["Datei", "Datei"]);
  });

  test("keeps the old text when loading fails, and can try again at once", async () => {
    const { i18n, requests } = createSlowStore();
    const page = await mount(
      i18n,
      bound("file"),
      component(({ state }) => state.error?.code ?? "fine"),
    );
    await act(() => i18n.setLocale("de").catch(() => {}));
    await act(() => requests.de.fail());
    expect(page.texts()).toEqual(["File", "load-failed"]);
    await act(() => i18n.setLocale("de"));
    await act(() => requests.de.arrive());
    expect(page.texts()).toEqual(["Datei", "fine"]);
  });

  test("loads a pinned locale on first use", async () => {
    const { i18n, requests } = createSlowStore();
    const page = await mount(
      i18n,
      bound("file", { locale: "de" }),
      component(({ t }) => t("file"), { locale: "de" }),
    );
    await act(() => requests.de.arrive());
    expect(page.texts()).toEqual(["Datei", "Datei"]);
  });

  test("shows nothing, and reports nothing, while a lazy channel loads", async () => {
    const { promise, resolve } = withResolvers();
    const provider = { locales: ["en"], channels: ["help"], load: () => promise };
    const { i18n, errors } = createStore({ providers: [provider], lazy: ["help"] });
    const page = await mount(
      i18n,
      bound("tip", { channel: "help" }),
      component(({ t }) => t("tip"), { channel: "help" }),
    );
    expect(page.texts()).toEqual(["", ""]);
    await act(() => resolve({ tip: "Press F1" }));
    expect(page.texts()).toEqual(["Press F1", "Press F1"]);
    expect(errors).toEqual([]);
  });

  test("gives a component the state and a way to switch", async () => {
    const { i18n } = createStore();
    let switchTo;
    const show = ({ state, setLocale }) => {
      switchTo = setLocale;
      return `${state.locale} ${state.dir} ${state.language.locale} ${state.languages.length}`;
    };
    const page = await mount(i18n, component(show));
    await act(() => switchTo("ar-EG"));
    expect(page.texts()).toEqual(["ar-EG rtl ar 4"]);
  });

  test("does not render the component around bound text", async () => {
    const { i18n } = createStore();
    const page = await mount(i18n, bound("file"), bound("terms", { values: { name: "Zara" } }));
    await act(() => i18n.setLocale("de"));
    expect(page.texts()[0]).toBe("Datei");
    expect(page.renders).toBe(1);
  });

  test("renders a component once per switch, and for progress only if it reads that", async () => {
    const { i18n, requests } = createSlowStore();
    const text = vi.fn(({ t, state }) => `${state.locale} ${t("file")}`);
    const progress = vi.fn(({ state }) => `${state.loading?.progress}`);
    await mount(i18n, component(text), component(progress));
    await act(() => i18n.setLocale("de"));
    await act(() => requests.de.progress(0.25));
    await act(() => requests.de.progress(0.5));
    await act(() => requests.de.arrive());
    expect(text.mock.results.map(({ value }) => value)).toEqual(["en File", "de Datei"]);
    expect(progress.mock.results.map(({ value }) => value)).toEqual([
      "undefined",
      "0",
      "0.25",
      "0.5",
      "undefined",
    ]);
  });

  test("does not render a component whose text cannot have changed", async () => {
    const { i18n } = createStore();
    const show = vi.fn(({ t }) => t("file"));
    await mount(i18n, component(show));
    await act(() => i18n.fork().setLocale("de"));
    await act(() => i18n.setLocale("en"));
    await act(() => i18n.load({ locale: "de" }));
    expect(show).toHaveBeenCalledOnce();
  });

  test("leaves no subscription after unmounting", async () => {
    const { i18n, subscribers } = createStore();
    const views = [bound("file"), component(({ t, state }) => t("file") + state.locale), picker()];
    const page = await mount(i18n, ...views, subtree("de", ...views));
    await page.update(...views, subtree("ru", ...views));
    expect(subscribers()).toBeGreaterThan(0);
    page.unmount();
    expect(subscribers()).toBe(0);
  });
});

function withResolvers() {
  let resolve;
  const promise = new Promise((done) => {
    resolve = done;
  });
  return { promise, resolve };
}
