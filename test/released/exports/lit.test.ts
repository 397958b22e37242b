// @vitest-environment jsdom
import { ContextProvider } from "@lit/context";
import { html, LitElement, render } from "lit";
import {
  defineLanguagePicker,
  FormattersController,
  I18nController,
  i18nContext,
  provideI18n,
  translate,
} from "verbind/lit";
import { expect, test } from "vitest";
import { choose, createStore, markupOf } from "../support/texts.ts";

class NoteToolbar extends LitElement {
  texts;
  format;

  constructor(options) {
    super();
    this.texts = new I18nController(this, options);
    this.format = new FormattersController(this, options);
  }

  render() {
    const { t, strings, state } = this.texts;
    return html`${t("open")}|${strings.open}|${state.locale}|${this.format.value.number(1.5)}`;
  }
}
customElements.define("note-toolbar", NoteToolbar);

const addSection = () => document.body.appendChild(document.createElement("section"));

const textOf = async (element) => {
  await element.updateComplete;
  return element.shadowRoot.textContent;
};

test("the controllers take the store of provideI18n, and follow its locale", async () => {
  const section = addSection();
  provideI18n(section, createStore());
  const toolbar = section.appendChild(new NoteToolbar());
  expect(await textOf(toolbar)).toBe("Open|Open|en|1.5");
  await toolbar.texts.setLocale("de");
  expect(await textOf(toolbar)).toBe("Öffnen|Öffnen|de|1,5");
  provideI18n(section, createStore());
  expect(await textOf(toolbar)).toBe("Open|Open|en|1.5");
});

test("the controllers take a store and a scope as options", async () => {
  const toolbar = new NoteToolbar({ i18n: createStore(), channel: "tooltip", locale: "de" });
  addSection().append(toolbar);
  expect(await textOf(toolbar)).toBe("Notiz öffnen|Notiz öffnen|en|1.5");
});

test("i18nContext provides a store through @lit/context", async () => {
  const section = addSection();
  const provider = new ContextProvider(section, { context: i18nContext });
  provider.setValue(createStore({ locale: "de" }));
  expect(await textOf(section.appendChild(new NoteToolbar()))).toBe("Öffnen|Öffnen|de|1,5");
});

test("translate renders rich text and attributes, and follows the locale", async () => {
  const i18n = createStore();
  const section = addSection();
  const components = {
    link: (children) => html`<a href="/terms">${children}</a>`,
    b: document.createElement("i"),
  };
  const title = translate("open", {}, { channel: "tooltip" });
  provideI18n(section, i18n);
  render(html`<p title=${title}>${translate("terms", { name: "Zara" }, { components })}</p>`, section);
  const paragraph = section.querySelector("p");
  await expect.poll(() => markupOf(paragraph)).toBe('Read the <a href="/terms">terms</a>, <i>Zara</i>');
  await i18n.setLocale("de");
  await expect.poll(() => markupOf(paragraph)).toBe('<i>Zara</i>, lies die <a href="/terms">Regeln</a>');
  expect(paragraph.title).toBe("Notiz öffnen");
});

test("translate takes a store and a locale as options", () => {
  const section = addSection();
  render(html`${translate("open", undefined, { i18n: createStore(), locale: "de" })}`, section);
  expect(section.textContent).toBe("Öffnen");
});

test("defineLanguagePicker registers an element that lists the languages and switches", async () => {
  const i18n = createStore();
  const section = addSection();
  provideI18n(section, i18n);
  defineLanguagePicker();
  section.innerHTML = '<verbind-language-picker label="Sprache"></verbind-language-picker>';
  await expect.poll(() => section.querySelector("select[aria-label=Sprache]")).not.toBeNull();
  const select = section.querySelector("select");
  expect([...select.options].map((option) => option.text)).toEqual(["English", "Deutsch"]);
  choose(select, "de");
  expect(i18n.locale).toBe("de");
});
