import { createRoot } from "react-dom/client";
import { createI18n } from "verbind";
import * as react from "verbind/react";
import * as vue from "verbind/vue";
import { createApp, h } from "vue";

const i18n = createI18n({
  messages: {
    en: { rich: "Read <b>the terms</b> first", plain: "File" },
    de: { rich: "<b>Die Regeln</b> lesen", plain: "Datei" },
  },
});
globalThis.i18n = i18n;

createRoot(document.querySelector("#react")).render(
  <react.I18nProvider i18n={i18n}>
    <react.Trans as="p" k="rich" />
    <react.Trans as="p" k="plain" />
  </react.I18nProvider>,
);

createApp(() => ["rich", "plain"].map((k) => h(vue.Trans, { as: "p", k })))
  .use(vue.I18nPlugin, i18n)
  .mount("#vue");
