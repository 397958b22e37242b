import { I18nPlugin } from "verbind/vue";
import { createApp, createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import { expect, onTestFinished } from "vitest";

const install = (app, i18n) => {
  const warnings = [];
  app.config.warnHandler = (warning) => warnings.push(warning);
  // oxlint-disable-next-line vitest/no-standalone-expect
  onTestFinished(() => expect(warnings).toEqual([]));
  return i18n ? app.use(I18nPlugin, i18n) : app;
};

export const withoutComments = (html) => html.replace(/<!--.*?-->/g, "");

/** Mounts a component, over a server's HTML if that is given. A warning from Vue fails the test. */
export const mountApp = (component, i18n, serverHtml) => {
  const root = Object.assign(document.createElement("main"), { innerHTML: serverHtml ?? "" });
  const app = install((serverHtml ? createSSRApp : createApp)({ ...component }), i18n);
  return { app, root, instance: app.mount(root), html: () => withoutComments(root.innerHTML) };
};

export const renderApp = (component, i18n) => renderToString(install(createSSRApp({ ...component }), i18n));
