// @vitest-environment jsdom
import { transformSync } from "@babel/core";
import { act, cleanup, render } from "@testing-library/react";
import * as React from "react";
import { memo, StrictMode, useMemo } from "react";
import * as compilerRuntime from "react/compiler-runtime";
import * as verbind from "verbind/react";
import { I18nProvider, Trans, useI18n, useStrings, useT } from "verbind/react";
import { afterEach, expect, test, vi } from "vitest";
import { createSlowStore, createStore } from "../../../test/support/stores.ts";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

const textsAround = async (content, { i18n } = createStore()) => {
  const { container } = render(<I18nProvider i18n={i18n}>{content}</I18nProvider>);
  const before = container.textContent;
  await act(() => i18n.setLocale("de"));
  return [before, container.textContent];
};

test("text is fresh under memo, also where `t` and `strings` are props", async () => {
  const Label = memo(({ t }) => t("file"));
  const Indexed = memo(({ strings }) => strings.file);
  const Menu = memo(() => (
    <>
      <Trans k="edit" /> <Label t={useT()} /> <Indexed strings={useStrings()} />
    </>
  ));
  const store = createStore();
  expect(await textsAround(<Menu />, store)).toEqual(["Edit File File", "Bearbeiten Datei Datei"]);
  expect(store.errors).toEqual([]);
});

test("text is fresh in useMemo with `t` as its dependency", async () => {
  const Label = () => {
    const t = useT();
    return useMemo(() => t("file"), [t]);
  };
  expect(await textsAround(<Label />)).toEqual(["File", "Datei"]);
});

test("text is fresh under StrictMode, which leaves no subscription behind", async () => {
  const { i18n, subscribers } = createStore();
  const { container, unmount } = render(
    <I18nProvider i18n={i18n}>
      <Trans k="file" />
      <I18nProvider locale="ru">
        <Trans k="file" />
      </I18nProvider>
    </I18nProvider>,
    { wrapper: StrictMode },
  );
  await act(() => i18n.setLocale("de"));
  expect(container.textContent).toBe("DateiФайл");
  unmount();
  expect(subscribers()).toBe(0);
});

test("text is fresh in a component that the React Compiler has memoized", async () => {
  const source = `
    function Menu() {
      const t = useT();
      const strings = useStrings("tooltip");
      const { locale } = useLocale();
      const labels = [t("file"), strings.file, t("file", undefined, { locale: "ru" }), locale];
      return createElement("p", null, labels.join(" "));
    }`;
  const { code } = transformSync(source, {
    plugins: [["babel-plugin-react-compiler", { panicThreshold: "all_errors" }]],
    filename: "menu.js",
    cwd: import.meta.dirname,
  });
  const runtimeImport = 'import { c as _c } from "react/compiler-runtime";';
  expect(code).toContain(runtimeImport);
  const scope = { ...verbind, createElement: React.createElement, _c: compilerRuntime.c };
  // oxlint-disable-next-line no-new-func
  const Menu = new Function(...Object.keys(scope), `${code.replace(runtimeImport, "")}; return Menu`)(
    ...Object.values(scope),
  );
  expect(await textsAround(<Menu />)).toEqual(["File Open files Файл en", "Datei Dateien öffnen Файл de"]);
});

test("`t` and `strings` keep their identity until the switch is shown", async () => {
  const { i18n, requests } = createSlowStore();
  const see = vi.fn(() => null);
  const Probe = () => see(useT(undefined, {}), useStrings());
  const tree = () => (
    <I18nProvider i18n={i18n}>
      <Probe />
    </I18nProvider>
  );
  const { rerender } = render(tree());
  const identities = () => new Set(see.mock.calls.flat()).size;
  act(() => void i18n.setLocale("de"));
  act(() => requests.de.progress(0.5));
  rerender(tree());
  expect(see.mock.calls).toHaveLength(2);
  expect(identities()).toBe(2);
  await act(async () => requests.de.arrive());
  expect(identities()).toBe(4);
});

test("useI18n gives the store, and does not render for it", async () => {
  const store = createStore();
  const see = vi.fn(() => null);
  const Probe = () => see(useI18n());
  await textsAround(<Probe />, store);
  expect(see).toHaveBeenCalledOnce();
  expect(see.mock.calls[0][0]).toBe(store.i18n);
});

test("labels of the default channel share one subscription", () => {
  const { i18n, subscribers } = createStore();
  const Label = () => useT()("file");
  render(
    <I18nProvider i18n={i18n}>
      <Trans k="file" /> <Trans as="p" k="edit" /> <Label /> <Label />
    </I18nProvider>,
  );
  expect(subscribers()).toBe(1);
});

test("a label may move between the default scope and others, and a pinned one sits out a switch", async () => {
  const { i18n } = createStore();
  const see = vi.fn((t) => t("file"));
  const Label = memo(({ locale }) => see(useT(undefined, { locale })));
  const tree = (locale) => (
    <I18nProvider i18n={i18n}>
      <Trans k="file" locale={locale} /> <Label locale={locale} />
    </I18nProvider>
  );
  const { container, rerender } = render(tree());
  rerender(tree("ru"));
  await act(() => i18n.setLocale("de"));
  expect(container.textContent).toBe("Файл Файл");
  expect(see.mock.calls).toHaveLength(2);
  rerender(tree());
  await act(() => i18n.setLocale("en"));
  expect(container.textContent).toBe("File File");
});

test("an empty locale is the store's, and keeps the wrapper", async () => {
  expect(
    await textsAround(<Trans k="terms" locale="" values={{ name: "Z" }} components={{ link: () => "L" }} />),
  ).toEqual(["Read L, Z", "Z, lies L"]);
});
