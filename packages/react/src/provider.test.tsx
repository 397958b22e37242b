// @vitest-environment jsdom
import { act, cleanup, render } from "@testing-library/react";
import { isValidElement, Suspense } from "react";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { I18nProvider, LanguagePicker, Trans, useStrings } from "verbind/react";
import { richText } from "verbind/react/server";
import { afterEach, expect, test, vi } from "vitest";
import { createSlowStore, createStore, settle } from "../../../test/support/stores.ts";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

const page = (props, content = <Trans k="file" />) => (
  <Suspense fallback="Wait">
    <I18nProvider {...props}>{content}</I18nProvider>
  </Suspense>
);

const show = async (tree) => (await act(async () => render(tree))).container;
const then = (change) =>
  act(() => {
    change();
    return settle();
  });

test("with `suspense`, waits for the first load but not for a switch", async () => {
  const { i18n, requests } = createSlowStore({ locale: "de" });
  const container = await show(page({ i18n, suspense: true }));
  expect(container.textContent).toBe("Wait");
  await then(() => requests.de.arrive());
  await then(() => i18n.setLocale("ru"));
  expect(container.textContent).toBe("Datei");
});

test("with `suspense`, a nested provider waits for its locale", async () => {
  const { i18n, requests } = createSlowStore();
  const container = await show(page({ i18n, suspense: true }, page({ locale: "de" })));
  expect(container.textContent).toBe("Wait");
  await then(() => requests.de.arrive());
  expect(container.textContent).toBe("Datei");
});

test("with `suspense`, a failed load ends in the fallback text", async () => {
  const { i18n, requests, errors } = createSlowStore();
  const container = await show(page({ i18n, suspense: true }, page({ locale: "de" })));
  await then(() => requests.de.fail());
  expect(container.textContent).toBe("File");
  expect(errors[0].code).toBe("load-failed");
});

test("follows a new store, and a locale that comes and goes", () => {
  const { i18n } = createStore({ locale: "de" });
  const { container, rerender } = render(page({ i18n: createStore().i18n }));
  const texts = [{}, { locale: "ru" }, { locale: "tlh" }, {}].map((props) => {
    rerender(page({ i18n, ...props }));
    return container.textContent;
  });
  expect(texts).toEqual(["Datei", "Файл", "File", "Datei"]);
});

test("renders on a server, without subscribing", () => {
  const { i18n, subscribers } = createStore();
  const html = renderToString(
    <I18nProvider i18n={i18n} locale="de">
      <Trans as="h1" className="title" k="file" />
      <LanguagePicker />
    </I18nProvider>,
  );
  expect(html).toContain('<h1 class="title">Datei</h1>');
  expect(html).toMatch(/<option value="de"[^>]* selected="">/);
  expect(subscribers()).toBe(0);
});

test("gives a component element its content, and leaves one without content its own children", async () => {
  const { i18n } = createStore({ messages: { en: { text: "<link>go</link> <icon/> <img>alt</img>" } } });
  const Link = ({ to, children }) => <a href={to}>{children}</a>;
  const components = { link: <Link to="/x">unused</Link>, icon: <i>★</i>, img: <img alt="" /> };
  const container = await show(page({ i18n }, <Trans k="text" components={components} />));
  expect(container.innerHTML).toBe('<a href="/x">go</a> <i>★</i> <img alt="">alt');
});

test("the picker passes attributes on, and calls `onChange` too", async () => {
  const { i18n } = createStore();
  const onChange = vi.fn();
  const select = (await show(page({ i18n }, <LanguagePicker className="small" onChange={onChange} />)))
    .firstChild;
  select.value = "de";
  await then(() => select.dispatchEvent(new Event("change", { bubbles: true })));
  expect(select.className).toBe("small");
  expect(i18n.locale).toBe("de");
  expect(onChange.mock.calls).toHaveLength(1);
});

test("`Trans` replaces its `as` element only after a browser has translated the text in it", async () => {
  const { i18n } = createStore();
  const container = await show(page({ i18n }, <Trans as="p" k="file" />));
  const wrapper = container.firstChild;
  await then(() => i18n.setLocale("de"));
  expect(container.firstChild).toBe(wrapper);

  wrapper.innerHTML = "<font>Fichier</font>";
  await then(() => i18n.setLocale("en"));
  expect(container.innerHTML).toBe("<p>File</p>");
});

test("`Trans` with only a key and values renders built-in tags", async () => {
  const container = await show(
    page({ i18n: createStore().i18n }, <Trans k="terms" values={{ name: "Zara" }} />),
  );
  expect(container.innerHTML).toBe("Read the <b>terms</b>, Zara");
});

test("the result of `useStrings` is not mistaken for an element", async () => {
  const { i18n, errors } = createStore();
  const Label = () => `${isValidElement(useStrings())}`;
  const container = await show(page({ i18n }, <Label />));
  expect(container.textContent).toBe("false");
  expect(errors).toEqual([]);
});

test("a provider without a store says what to add", () => {
  expect(() => renderToString(<I18nProvider locale="de" />)).toThrow(/add <I18nProvider i18n/);
});

test("`richText` renders parts without a provider", () => {
  const parts = createStore().i18n.parts("terms", { name: "Zara" });
  const markup = renderToStaticMarkup(richText(parts, { link: <a href="/terms">terms</a> }));
  expect(markup).toBe('Read <a href="/terms">the <b>terms</b></a>, Zara');
});
