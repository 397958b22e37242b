// The store of an app that has no localization yet.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type ExistingApp, firstExisting } from "./app.ts";
import { optionsModuleFor } from "./build.ts";
import type { InitOutcome } from "./outcome.ts";
import { namesImportedFrom, readSources } from "./sources.ts";

/** The file that makes an app's store. It has no top-level await, which Vite 5 and 6 do not build by default. */
const storeCode = (optionsModule: string): string => `import { createI18n } from "verbind";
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
const startStep = ({ framework, extension }: ExistingApp): string => {
  if (framework === "react")
    return `Give the store to your app, where it renders:\n${reactStart(extension === "ts")}`;
  if (framework === "vue") return `Give the store to your app, where it mounts:\n${VUE_START}`;
  if (framework === "lit")
    return `Give the store to your app, in a script that index.html loads in place of your elements:\n${LIT_START}`;
  return `Give the store to your app:\n${PLAIN_START}`;
};

const ADAPTERS = ["verbind/react", "verbind/vue", "verbind/lit", "verbind/dom"];
const STORE_TAKERS = ["I18nProvider", "I18nPlugin", "provideI18n", "bindDocument"];

/** Whether the app's code already gives a store to the app. */
const hasStartStep = async ({ root }: ExistingApp): Promise<boolean> => {
  const texts = [...(await readSources(root)).values()];
  return texts
    .flatMap((text) => namesImportedFrom(text, ADAPTERS))
    .some((name) => STORE_TAKERS.includes(name));
};

/** Creates the store's file, or prints its code if the name is taken. */
export const addStore = async (app: ExistingApp, outcome: InitOutcome): Promise<void> => {
  const base = `${app.sourceFolder}i18n`;
  const endings = [".ts", ".js", ".tsx", ".jsx", "/index.ts", "/index.js"];
  const existing = firstExisting(
    app.root,
    endings.map((ending) => base + ending),
  );
  const path = existing ?? `${base}.${app.extension}`;
  const code = storeCode(optionsModuleFor(app, path));
  if (!existing) await outcome.create(path, code);
  else if (!(await readFile(join(app.root, path), "utf8")).includes("verbind"))
    outcome.steps.push(`${path} exists. Make the store there:\n${code.trim()}`);
  if (!(await hasStartStep(app))) outcome.steps.push(startStep(app));
};
