// Renders one key in each framework, switches, and prints what the page showed before and after.
import { html, render } from "lit";
import { createElement, version } from "react";
import { createRoot } from "react-dom/client";
import { createI18n } from "verbind";
import { provideI18n, translate } from "verbind/lit";
import * as react from "verbind/react";
import * as vue from "verbind/vue";
import { createApp, h } from "vue";

const i18n = createI18n({
  messages: { en: { items: "<b>{n, plural, one {# item} other {# items}}</b>" } },
  providers: [
    { locales: ["de"], load: async () => ({ items: "<b>{n, plural, one {# Ding} other {# Dinge}}</b>" }) },
  ],
});
const props = { k: "items", values: { n: 2 } };
const root = () => document.body.appendChild(document.createElement("p"));

createRoot(root()).render(createElement(react.I18nProvider, { i18n }, createElement(react.Trans, props)));
createApp(() => h(vue.Trans, props))
  .use(vue.I18nPlugin, i18n)
  .mount(root());
provideI18n(document.body, i18n);
render(html`${translate(props.k, props.values)}`, root());

const texts = () => [...document.querySelectorAll("b")].map((element) => element.textContent);
const until = async (isDone) => {
  for (let turn = 0; turn < 1000 && !isDone(); turn++) await new Promise((resolve) => setTimeout(resolve));
  return texts();
};

const before = await until(() => texts().length === 3);
await i18n.setLocale("de");
const after = await until(() => texts().every((text) => !before.includes(text)));
console.log(JSON.stringify({ react: version.split(".")[0], before, after }));
