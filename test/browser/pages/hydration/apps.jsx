import { html, LitElement } from "lit";
import * as lit from "verbind/lit";
import * as react from "verbind/react";
import * as vue from "verbind/vue";
import { createSSRApp } from "vue";

// The same page in each framework, for the server and for the browser.
const values = { count: 21, name: "<Zara>", at: Date.UTC(2026, 11, 31, 23) };

const Price = () => <p>{react.useFormatters().money({ amount: 5, currency: "EUR" })}</p>;

export const reactApp = (i18n) => (
  <react.I18nProvider i18n={i18n}>
    <react.LanguagePicker />
    <react.Trans as="p" k="terms" values={values} components={{ link: <a href="/terms" /> }} />
    <react.Trans as="p" k="items" values={values} />
    <react.Trans as="p" k="at" values={values} />
    <react.Trans as="p" k="file" channel="tooltip" />
    <react.Trans as="p" k="file" locale="ru" />
    <Price />
  </react.I18nProvider>
);

export const vueApp = (i18n) =>
  createSSRApp({
    components: { LanguagePicker: vue.LanguagePicker, I18nProvider: vue.I18nProvider },
    setup: () => ({ values, format: vue.useFormatters() }),
    template: `
      <LanguagePicker />
      <Trans as="p" k="terms" :values><template #link="{ children }"><a href="/terms"><component :is="children" /></a></template></Trans>
      <p v-t="{ k: 'items', values }" v-t:tooltip.title="'file'" />
      <p>{{ $t("at", values) }}</p>
      <p v-t:tooltip="'file'" />
      <I18nProvider locale="ru"><p v-t="'file'" /></I18nProvider>
      <p>{{ format.money({ amount: 5, currency: "EUR" }) }}</p>`,
  }).use(vue.I18nPlugin, i18n);

lit.defineLanguagePicker();

customElements.define(
  "lit-page",
  class extends LitElement {
    static properties = { i18n: { attribute: false } };
    tooltips = new lit.I18nController(this, { channel: "tooltip" });
    format = new lit.FormattersController(this);

    willUpdate() {
      lit.provideI18n(this, this.i18n);
    }

    render() {
      const { i18n } = this;
      const link = (children) => html`<a href="/terms">${children}</a>`;
      return html`<verbind-language-picker></verbind-language-picker>
        <p>${lit.translate("terms", values, { i18n, components: { link } })}</p>
        <p title=${lit.translate("terms", values, { i18n })}>${lit.translate("items", values, { i18n })}</p>
        <p>${lit.translate("at", values, { i18n })}</p>
        <p>${this.tooltips.t("file")}</p>
        <p>${lit.translate("file", {}, { i18n, locale: "ru" })}</p>
        <p>${this.format.value.money({ amount: 5, currency: "EUR" })}</p>`;
    }
  },
);

export const litApp = (i18n) => html`<lit-page .i18n=${i18n}></lit-page>`;
