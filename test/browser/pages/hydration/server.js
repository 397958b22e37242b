import { LitElementRenderer, render } from "@lit-labs/ssr";
import { collectResult } from "@lit-labs/ssr/lib/render-result.js";
import { renderToString } from "react-dom/server.edge";
import { renderToString as renderVue } from "vue/server-renderer";
import { litApp, reactApp, vueApp } from "./apps.jsx";

export { createI18n } from "verbind";
export * from "verbind/server";

// Context reaches into a shadow root only if its element has been connected.
LitElementRenderer.renderOptions.push(() => ({ connectedCallback: true }));

export const renderApps = async (i18n) =>
  `<div id="react">${renderToString(reactApp(i18n))}</div>` +
  `<div id="vue">${await renderVue(vueApp(i18n))}</div>` +
  `<div id="lit">${await collectResult(render(litApp(i18n)))}</div>`;
