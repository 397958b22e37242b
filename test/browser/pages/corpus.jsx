import { html, LitElement } from "lit";
import { createRoot } from "react-dom/client";
import { createI18n } from "verbind";
import { defineLanguagePicker, provideI18n, translate } from "verbind/lit";
import * as react from "verbind/react";
import * as vue from "verbind/vue";
import { createApp, h } from "vue";

const json = async (path) => (await fetch(path)).json();
const { locales, rows } = await json("/rows.json");
const i18n = createI18n({ providers: [{ locales, load: ({ locale }) => json(`/${locale}.json`) }] });
globalThis.errors = [];
i18n.on("error", ({ code, key, locale }) => globalThis.errors.push({ code, key, locale }));
await i18n.ready;
globalThis.i18n = i18n;

createRoot(document.querySelector("#react")).render(
  <react.I18nProvider i18n={i18n}>
    <react.LanguagePicker />
    <input />
    {rows.map(([k, values]) => (
      <p key={k}>
        <react.Trans k={k} values={values} />
      </p>
    ))}
  </react.I18nProvider>,
);

createApp(() => [
  h(vue.LanguagePicker),
  h("input"),
  rows.map(([k, values]) => h("p", h(vue.Trans, { k, values }))),
])
  .use(vue.I18nPlugin, i18n)
  .mount("#vue");

provideI18n(document.body, i18n);
defineLanguagePicker();
customElements.define(
  "lit-rows",
  class extends LitElement {
    render() {
      return html`<verbind-language-picker></verbind-language-picker
        ><input /> ${rows.map(([key, values]) => html`<p>${translate(key, values)}</p>`)}`;
    }
  },
);
