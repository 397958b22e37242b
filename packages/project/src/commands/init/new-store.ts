/** The frameworks that have an adapter. */
export type Framework = "react" | "vue" | "lit";

/** The file that makes an app's store. It has no top-level await, which Vite 5 and 6 do not build by default. */
export const storeCode = (optionsModule: string): string => `import { createI18n } from "verbind";
import { browserLocales, syncBrowser } from "verbind/dom";
import { options } from "${optionsModule}";

// Starts in the language that the user chose last time, or else in the browser's.
export const i18n = createI18n({ ...options, locale: browserLocales() });

// Saves the user's choice, and keeps <html lang dir> up to date.
syncBrowser(i18n);
`;

const WAIT = "// Wait for the language to load, so that the first render has its text.";

const reactStart = (isTypeScript: boolean): string => `import { I18nProvider } from "verbind/react";
import { i18n } from "./i18n";

${WAIT}
i18n.ready.then(() => {
  createRoot(document.getElementById("root")${isTypeScript ? "!" : ""}).render(
    <I18nProvider i18n={i18n}>
      <App />
    </I18nProvider>,
  );
});`;

const VUE_START = `import { I18nPlugin } from "verbind/vue";
import { i18n } from "./i18n";

${WAIT}
i18n.ready.then(() => createApp(App).use(I18nPlugin, i18n).mount("#app"));`;

const LIT_START = `import { provideI18n } from "verbind/lit";
import { i18n } from "./i18n";

provideI18n(document.body, i18n);

${WAIT}
i18n.ready.then(() => import("./my-element"));`;

const PLAIN_START = `import { bindDocument } from "verbind/dom";
import { i18n } from "./i18n";

bindDocument(i18n);`;

/** The step that gives the store to the app. */
export const startStep = (framework: Framework | undefined, isTypeScript: boolean): string => {
  if (framework === "react")
    return `Give the store to your app, where it renders:\n${reactStart(isTypeScript)}`;
  if (framework === "vue") return `Give the store to your app, where it mounts:\n${VUE_START}`;
  if (framework === "lit")
    return `Give the store to your app, in a script that index.html loads in place of your elements:\n${LIT_START}`;
  return `Give the store to your app:\n${PLAIN_START}`;
};
