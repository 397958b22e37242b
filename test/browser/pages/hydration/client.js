import "../../../support/quiet-lit.ts";
import "@lit-labs/ssr-client/lit-element-hydrate-support.js";
import { hydrate } from "@lit-labs/ssr-client";
import { hydrateRoot } from "react-dom/client";
import { createI18n } from "verbind";
import { remoteProvider } from "verbind/remote";

const $ = (selector) => document.querySelector(selector);
const paragraphs = () => [
  ...document.querySelectorAll("p"),
  ...$("lit-page").shadowRoot.querySelectorAll("p"),
];
const fromServer = paragraphs();

const options = {
  providers: [
    remoteProvider({
      url: "/{locale}/{channel}.json",
      locales: ["en", "de", "ru", "cy"],
      channels: ["default", "tooltip"],
    }),
  ],
};
const i18n = createI18n({ ...options, ...JSON.parse($("#snapshot").textContent) });

// The element is defined once it has its store.
$("lit-page").i18n = i18n;
const { litApp, reactApp, vueApp } = await import("./apps.jsx");
hydrateRoot($("#react"), reactApp(i18n));
vueApp(i18n).mount("#vue");
hydrate(litApp(i18n), $("#lit"));

globalThis.i18n = i18n;
globalThis.isServersPage = () => paragraphs().every((paragraph, index) => paragraph === fromServer[index]);
