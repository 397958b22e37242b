// @vitest-environment jsdom
import { ContextProvider } from "@lit/context";
import { html, LitElement, render } from "lit";
import { cache } from "lit/directives/cache.js";
import {
  defineLanguagePicker,
  FormattersController,
  I18nController,
  i18nContext,
  provideI18n,
  translate,
} from "verbind/lit";
import { afterEach, expect, test, vi } from "vitest";
import { createStore, settle } from "../../../test/support/stores.ts";

afterEach(() => document.body.replaceChildren());

let count = 0;

/** An element with a shadow root. `setUp` runs in its constructor and returns its `render`. */
const element = (setUp) => {
  class Element extends LitElement {
    render = setUp(this);
  }
  customElements.define(`test-${count++}`, Element);
  return new Element();
};

const menu = (options) =>
  element((host) => {
    const i18n = new I18nController(host, options);
    return () => html`${i18n.t("file")} <b>${translate("edit", undefined, options)}</b>`;
  });

const section = (i18n) => {
  const parent = document.body.appendChild(document.createElement("section"));
  if (i18n) provideI18n(parent, i18n);
  return parent;
};

const textOf = async (host) => {
  await settle();
  return (host.shadowRoot ?? host).textContent.trim();
};

test("an element that was detached during a switch catches up", async () => {
  const { i18n, subscribers } = createStore();
  const parent = section(i18n);
  const host = parent.appendChild(menu());
  expect(await textOf(host)).toBe("File Edit");
  host.remove();
  await i18n.setLocale("de");
  expect(subscribers()).toBe(0);
  parent.append(host);
  expect(await textOf(host)).toBe("Datei Bearbeiten");
});

test("a cached template catches up when it is shown again", async () => {
  const { i18n } = createStore();
  const parent = section(i18n);
  const show = (isShown) =>
    render(html`${cache(isShown ? html`<p>${translate("file")}</p>` : html``)}`, parent);
  show(true);
  await settle();
  show(false);
  await i18n.setLocale("de");
  show(true);
  expect(await textOf(parent)).toBe("Datei");
});

test("an element that is moved takes the store of its new place", async () => {
  const [first, second] = [createStore(), createStore({ locale: "de" })];
  const host = section(first.i18n).appendChild(menu());
  await settle();
  section(second.i18n).append(host);
  expect(await textOf(host)).toBe("Datei Bearbeiten");
  expect(first.subscribers()).toBe(0);
});

test("providing again replaces the store", async () => {
  const first = createStore();
  const parent = section(first.i18n);
  const host = parent.appendChild(menu());
  await settle();
  provideI18n(parent, createStore({ locale: "de" }).i18n);
  expect(await textOf(host)).toBe("Datei Bearbeiten");
  expect(first.subscribers()).toBe(0);
});

test("a provider that comes later takes over what is inside it", async () => {
  const { i18n } = createStore();
  const inner = section(i18n).appendChild(document.createElement("div"));
  const host = inner.appendChild(menu());
  await settle();
  provideI18n(inner, i18n.fork({ locale: "de" }));
  expect(await textOf(host)).toBe("Datei Bearbeiten");
});

test("a store may be provided between connecting and the first render", async () => {
  const parent = section();
  const host = parent.appendChild(menu());
  provideI18n(parent, createStore({ locale: "de" }).i18n);
  expect(await textOf(host)).toBe("Datei Bearbeiten");
});

test("an element can use the store that it provides, through Lit's own provider", async () => {
  const { i18n } = createStore();
  const host = element((self) => {
    const controller = new I18nController(self);
    new ContextProvider(self, { context: i18nContext, initialValue: i18n });
    return () => html`${controller.t("file")} ${translate("edit")}`;
  });
  section().append(host);
  await settle();
  await i18n.setLocale("de");
  expect(await textOf(host)).toBe("Datei Bearbeiten");
});

test("a provider inside a template gives its locale to the directives below it", async () => {
  const { i18n } = createStore();
  customElements.define(
    "test-german",
    class extends HTMLElement {
      connectedCallback() {
        provideI18n(this, i18n.fork({ locale: "de" }));
      }
    },
  );
  const host = element(
    () => () => html`${translate("file")} <test-german>${translate("file")}</test-german>`,
  );
  section(i18n).append(host);
  await settle();
  await i18n.setLocale("ru");
  expect(await textOf(host)).toBe("Файл Datei");
});

test("the option `i18n` skips the context", async () => {
  const { i18n, subscribers } = createStore();
  const host = section(createStore({ locale: "ru" }).i18n).appendChild(menu({ i18n }));
  await settle();
  await i18n.setLocale("de");
  expect(await textOf(host)).toBe("Datei Bearbeiten");
  host.remove();
  expect(subscribers()).toBe(0);
});

test("the directive follows a change of the option `i18n`", async () => {
  const [provided, given] = [createStore(), createStore({ locale: "de" })];
  const parent = section(provided.i18n);
  const show = (i18n) =>
    render(html`<p>${translate("file", undefined, { i18n })}</p>`, parent) && textOf(parent);
  expect(await show()).toBe("File");
  expect(await show(given.i18n)).toBe("Datei");
  expect(provided.subscribers()).toBe(0);
  expect(await show()).toBe("File");
  expect(given.subscribers()).toBe(0);
});

test("the directive sets attributes and properties, as plain text", async () => {
  const { i18n } = createStore();
  const parent = section(i18n);
  const order = translate("order", { field: "<i>" });
  render(
    html`<input
      title=${order}
      alt="(${translate("file")}, ${translate("edit")})"
      .value=${translate("file")}
    />`,
    parent,
  );
  await settle();
  await i18n.setLocale("de");
  const { title, alt, value } = parent.querySelector("input");
  expect(title).toBe("<b>Los</b> nach <i>");
  expect(alt).toBe("(Datei, Bearbeiten)");
  expect(value).toBe("Datei");
});

test("the directive has its text before the page is painted, outside an element too", async () => {
  const parent = section(createStore().i18n);
  render(html`<p title=${translate("edit")}>${html`<b>${translate("file")}</b>`}</p>`, parent);
  await Promise.resolve();
  expect(parent.textContent).toBe("File");
  expect(parent.querySelector("p").title).toBe("Edit");
});

test("a host is asked once for all its labels, which have their text at once and miss no switch", async () => {
  const { i18n } = createStore();
  const host = section(i18n).appendChild(document.createElement("div"));
  const requests = vi.fn();
  host.addEventListener("context-request", requests);
  render(
    ["file", "edit", "file"].map((key) => html`<b>${translate(key)}</b>`),
    host,
    { host },
  );
  expect(host.textContent).toBe("FileEditFile");
  expect(requests.mock.calls).toHaveLength(1);
  i18n.setLocale("de");
  expect(await textOf(host)).toBe("DateiBearbeitenDatei");
});

test("labels that are rendered outside any provider follow their host's store", async () => {
  const { i18n } = createStore();
  const [host, portal] = [section(i18n), section()];
  render(html`<b>${translate("file")}</b><b>${translate("edit")}</b>`, portal, { host });
  await settle();
  await i18n.setLocale("de");
  expect(await textOf(portal)).toBe("DateiBearbeiten");
});

test("the directive says what to add when there is no provider", async () => {
  const tasks = [];
  vi.spyOn(globalThis, "queueMicrotask").mockImplementation((task) => tasks.push(task));
  render(html`<p>${translate("file")}</p>`, section());
  expect(() => tasks.forEach((task) => task())).toThrow(/no-provider.*provideI18n\(/);
});

test("the picker can be defined twice", () => {
  defineLanguagePicker();
  const first = customElements.get("verbind-language-picker");
  defineLanguagePicker();
  expect(customElements.get("verbind-language-picker")).toBe(first);
});

test("a picker with navigate leaves the store as it is", async () => {
  defineLanguagePicker();
  const { i18n } = createStore();
  const parent = section(i18n);
  const chosen = [];
  render(
    html`<verbind-language-picker .navigate=${(locale) => chosen.push(locale)}></verbind-language-picker>`,
    parent,
  );
  await settle();
  const select = parent.querySelector("select");
  select.value = "de";
  select.dispatchEvent(new Event("change"));
  await settle();
  expect([chosen, i18n.locale, select.value]).toEqual([["de"], "en", "en"]);
});

test("a formatters controller finds a store that is provided after its host is connected", () => {
  const parent = section();
  let format;
  const host = element((self) => {
    format = new FormattersController(self);
    return () => "";
  });
  parent.append(host);
  expect(() => format.value).toThrow(/add provideI18n/);
  provideI18n(parent, createStore({ locale: "de" }).i18n);
  expect(format.value.number(1.5)).toBe("1,5");
});

test("a label that is removed before it has found its store does not subscribe", async () => {
  const { i18n, subscribers } = createStore();
  const parent = section(i18n);
  render(html`${translate("file")}`, parent).setConnected(false);
  await settle();
  expect(subscribers()).toBe(0);
});
