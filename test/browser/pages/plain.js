// This page has no bundler: the browser loads the package's files as they are.
import { bindDocument, browserLocales, followBrowser, syncBrowser } from "/dom.js";
import { createI18n } from "/index.js";
import { remoteProvider } from "/remote.js";

const options = JSON.parse(new URLSearchParams(location.search).get("options") ?? "{}");
const i18n = createI18n({
  locale: browserLocales(options),
  messages: { en: { file: "File" } },
  providers: [remoteProvider({ url: "/{locale}.json", locales: ["de", "ar"], retries: 0 })],
});
const stop = syncBrowser(i18n, options);
bindDocument(i18n);
Object.assign(globalThis, { i18n, stop, follow: () => followBrowser(i18n) });
