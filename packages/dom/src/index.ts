export { bindDocument } from "./bind-document.ts";
export { type BrowserOptions, browserLocales } from "./preferences.ts";
export { followBrowser, syncBrowser } from "./sync-browser.ts";
