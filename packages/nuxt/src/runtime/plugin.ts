import { isSplit } from "#build/verbind.mjs";
import { ignore } from "@verbind/core/internal";
import { I18nPlugin, reactiveI18n } from "@verbind/vue";
import { defineNuxtPlugin, type NuxtApp, type Plugin } from "nuxt/app";
import { startInBrowser } from "./site/browser.ts";
import { syncHead } from "./site/head.ts";
import { PAGE_LANGUAGE } from "./site/language.ts";
import { followNavigation } from "./site/navigation.ts";
import { findEncodedPayloads } from "./site/payloads.ts";
import { startOnServer } from "./site/server.ts";

const start = (nuxtApp: NuxtApp): Promise<void> => {
  const i18n = import.meta.server ? startOnServer(nuxtApp) : startInBrowser(nuxtApp);
  // The browser is loading another URL, so the app must never start.
  if (!i18n) return new Promise(() => {});

  const current = reactiveI18n(i18n);
  nuxtApp.vueApp.use(I18nPlugin, i18n).provide(PAGE_LANGUAGE, () => current.language.locale);
  syncHead(() => current.state);
  followNavigation(i18n);
  if (import.meta.client) findEncodedPayloads();
  // The payload lacks the text that a split page shows later. If that fails to load, the store reports it.
  return import.meta.client && isSplit ? i18n.load().catch(ignore) : i18n.ready;
};

/** Runs once for each request on the server, and once for each page load in the browser. */
const plugin: Plugin = defineNuxtPlugin({ name: "verbind", setup: (nuxtApp) => start(nuxtApp as NuxtApp) });

export default plugin;
