import { createElement } from "react";
import { createRoot } from "react-dom/client";
import { bindDocument, followBrowser, syncBrowser } from "verbind/dom";
import { defineLanguagePicker, provideI18n } from "verbind/lit";
import { I18nProvider } from "verbind/react";
import { I18nPlugin } from "verbind/vue";
import { createApp } from "vue";
import { Mail as LitMail } from "./apps/mail-element.ts";
import { Mail as ReactMail } from "./apps/Mail.tsx";
import VueMail from "./apps/Mail.vue";
import { showHelpers } from "./around/helpers.ts";
import { showServer } from "./around/server.ts";
import { acceptFiles } from "./files/drop.ts";
import { i18n } from "./i18n.ts";

// The pinned text and `reverseLookup` need English, which a complete language does not bring with it.
await Promise.all([i18n.ready, i18n.load({ locale: "en" })]);

createRoot(document.querySelector("#react")!).render(
  createElement(I18nProvider, { i18n }, createElement(ReactMail)),
);

createApp(VueMail).use(I18nPlugin, i18n).mount("#vue");

provideI18n(document.body, i18n);
customElements.define("lit-mail", LitMail);
defineLanguagePicker();

// The page around the apps is plain HTML.
syncBrowser(i18n);
bindDocument(i18n);
acceptFiles(document.querySelector("#files")!);
showServer(document.querySelector("#server")!);
showHelpers(document.querySelector("#helpers")!);

// A failure is logged by the store, and a failed switch is announced.
const onClick = (selector: string, action: () => Promise<void>): void =>
  document.querySelector(selector)!.addEventListener("click", () => action().catch(() => {}));
onClick("#follow", () => followBrowser(i18n));
onClick("#remote button", () => i18n.reload());
i18n.subscribe(() => {
  document.querySelector("header [role=alert]")!.textContent = i18n.state.error ? i18n.t("page.failed") : "";
});
