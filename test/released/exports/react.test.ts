// @vitest-environment jsdom
import { act, cleanup, render, renderHook } from "@testing-library/react";
import { createElement as h, Suspense } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import {
  I18nProvider,
  LanguagePicker,
  Trans,
  useFormatters,
  useI18n,
  useLocale,
  useStrings,
  useT,
} from "verbind/react";
import { richText } from "verbind/react/server";
import { afterEach, expect, test, vi } from "vitest";
import { choose, createStore, markupOf } from "../support/texts.ts";

afterEach(cleanup);

const show = (i18n, ...children) => render(h(I18nProvider, { i18n }, ...children)).container;

const components = { link: h("a", { href: "/terms" }), b: (children) => h("i", null, children) };

test("the hooks follow the locale", async () => {
  const i18n = createStore();
  const useAll = () => ({
    store: useI18n(),
    controls: useLocale(),
    greeting: useT()("greeting", { name: "Zara" }),
    pinned: useT("tooltip", { locale: "en" })("open"),
    open: useStrings().open,
    pinnedString: useStrings("tooltip", { locale: "en" }).open,
    number: useFormatters().number(1.5),
  });
  const { result } = renderHook(useAll, { wrapper: ({ children }) => h(I18nProvider, { i18n }, children) });
  expect(result.current.store).toBe(i18n);
  expect(result.current).toMatchObject({ greeting: "Hello, Zara!", open: "Open", number: "1.5" });
  await act(() => result.current.controls.setLocale("de"));
  expect(result.current).toMatchObject({
    controls: i18n.state,
    greeting: "Hallo, Zara!",
    pinned: "Open a note",
    open: "Öffnen",
    pinnedString: "Open a note",
    number: "1,5",
  });
});

test("Trans renders values and tags, and follows the locale", async () => {
  const i18n = createStore();
  const page = show(i18n, h(Trans, { k: "terms", values: { name: h("u", null, "Zara") }, components }));
  expect(markupOf(page)).toBe('Read the <a href="/terms">terms</a>, <i><u>Zara</u></i>');
  await act(() => i18n.setLocale("de"));
  expect(markupOf(page)).toBe('<i><u>Zara</u></i>, lies die <a href="/terms">Regeln</a>');
});

test("Trans takes a scope and an element to wrap the text in", () => {
  const page = show(
    createStore(),
    h(Trans, { k: "open", channel: "tooltip", locale: "de", as: "p", id: "tip" }),
  );
  expect(page.querySelector("p#tip").textContent).toBe("Notiz öffnen");
});

test("a nested I18nProvider shows its subtree in another locale", () => {
  const open = h(Trans, { k: "open" });
  const page = show(createStore(), open, " ", h(I18nProvider, { locale: "de" }, open));
  expect(page.textContent).toBe("Open Öffnen");
});

test("I18nProvider suspends until the text has loaded", async () => {
  let finish;
  const catalog = new Promise((resolve) => {
    finish = resolve;
  });
  const i18n = createStore({ locale: "fr", providers: [{ locales: ["fr"], load: () => catalog }] });
  const content = h(Suspense, { fallback: "Loading" }, h(Trans, { k: "open" }));
  const { container } = await act(async () => render(h(I18nProvider, { i18n, suspense: true }, content)));
  expect(container.textContent).toBe("Loading");
  await act(async () => finish({ open: "Ouvrir" }));
  expect(container.textContent).toBe("Ouvrir");
});

test("LanguagePicker lists the languages and switches", async () => {
  const i18n = createStore();
  const onChange = vi.fn();
  const page = show(i18n, h(LanguagePicker, { label: "Sprache", className: "picker", onChange }));
  const select = page.querySelector("select.picker[aria-label=Sprache]");
  expect([...select.options].map((option) => option.text)).toEqual(["English", "Deutsch"]);
  await act(async () => choose(select, "de"));
  expect(i18n.locale).toBe("de");
  expect(onChange).toHaveBeenCalledOnce();
});

test("a component without a provider throws no-provider", () => {
  const renderAlone = () => renderToStaticMarkup(h(Trans, { k: "open" }));
  expect(renderAlone).toThrow(expect.objectContaining({ code: "no-provider" }));
});

test("richText renders parts without a provider", () => {
  const parts = createStore().parts("terms", { name: "Zara" });
  expect(renderToStaticMarkup(richText(parts, components))).toBe(
    'Read the <a href="/terms">terms</a>, <i>Zara</i>',
  );
  expect(renderToStaticMarkup(richText(parts))).toBe("Read the terms, <b>Zara</b>");
});
