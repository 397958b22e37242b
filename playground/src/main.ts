import { createElement } from "react";
import { createRoot } from "react-dom/client";
import { defineLanguagePicker, provideI18n } from "verbind/lit";
import { I18nProvider } from "verbind/react";
import { I18nPlugin } from "verbind/vue";
import { createApp } from "vue";
import { Mail as LitMail } from "./apps/mail-element.ts";
import { Mail as ReactMail } from "./apps/Mail.tsx";
import VueMail from "./apps/Mail.vue";
import { i18n } from "./i18n.ts";

await i18n.ready;

createRoot(document.querySelector("#react")!).render(
  createElement(I18nProvider, { i18n }, createElement(ReactMail)),
);

createApp(VueMail).use(I18nPlugin, i18n).mount("#vue");

provideI18n(document.body, i18n);
customElements.define("lit-mail", LitMail);
defineLanguagePicker();

// The page around the apps.
const showPage = (): void => {
  const { locale, dir, error } = i18n.state;
  Object.assign(document.documentElement, { lang: locale, dir });
  document.querySelector("[role=alert]")!.textContent = error ? i18n.t("page.failed") : "";
  for (const element of document.querySelectorAll<HTMLElement>("[data-t]")) {
    element.textContent = i18n.t(element.dataset["t"]!, JSON.parse(element.dataset["tValues"] ?? "{}"));
  }
};
i18n.subscribe(showPage);
showPage();
