import { tableCode, viteConfig } from "../app.js";
import { PLACEHOLDER } from "../corpus.js";
import { identifierOf, valuesCode } from "../messages.js";
import { usedMessages } from "../plan.js";
import { baseline } from "./baseline.js";

const convert = (text) => {
  if (typeof text === "string") return text.replaceAll("\\", "\\\\").replace(PLACEHOLDER, "{$1}");
  const match = Object.fromEntries(
    Object.entries(text).map(([form, each]) => [`form=${form}`, convert(each)]),
  );
  return [{ declarations: ["input count", "local form = count: plural"], selectors: ["form"], match }];
};

const catalogOf = (messages, locale) =>
  Object.fromEntries(
    messages
      .filter(({ texts }) => texts[locale])
      .map((each) => [identifierOf(each), convert(each.texts[locale])]),
  );

const common = {
  packages: ["@inlang/paraglide-js@3.2.2", "@inlang/plugin-message-format@4.4.5"],
  label: (message) => `m.${identifierOf(message)}(${valuesCode(message)})`,
  item: (list) => `${tableCode(list, (message) => `m.${identifierOf(message)}`)}()`,
};

// Unused messages would be shaken out, so they are not compiled.
const projectFiles = ({ locales }, plan, options) => ({
  ...Object.fromEntries(
    locales.map((locale) => [`messages/${locale}.json`, catalogOf(usedMessages(plan), locale)]),
  ),
  "project.inlang/settings.json": {
    telemetry: "off",
    baseLocale: "en",
    locales,
    // A local path: the compiler fetches only those plugins that are given as URLs.
    modules: ["../node_modules/@inlang/plugin-message-format/dist/index.js"],
    "plugin.inlang.messageFormat": { pathPattern: "./messages/{locale}.json" },
  },
  "vite.config.js": viteConfig({
    imports: 'import { paraglideVitePlugin } from "@inlang/paraglide-js";',
    plugins: `paraglideVitePlugin(${JSON.stringify({ project: "./project.inlang", outdir: "./src/paraglide", ...options })})`,
  }),
});

/** Each message is a function that holds all languages. The app renders again after `setLocale`. */
export const paraglide = {
  ...common,
  name: "Paraglide",
  imports: () => 'import * as m from "../paraglide/messages.js"; import { useLocale } from "../i18n.jsx";',
  hooks: () => "useLocale();",
  files: (corpus, plan) => ({
    ...projectFiles(corpus, plan, { strategy: ["globalVariable", "baseLocale"] }),
    "src/i18n.jsx": `import { createContext, useContext, useState } from "react";
      import { getLocale, setLocale } from "./paraglide/runtime.js";
      const Context = createContext();
      export const start = (locale) => setLocale(locale, { reload: false });
      export const Provider = ({ children }) => <Context value={useState(getLocale)}>{children}</Context>;
      export const useLocale = () => useContext(Context);
      export function useSetLocale() {
        const [, setState] = useLocale();
        return (locale) => { start(locale); setState(locale); };
      }`,
  }),
};

/** The German one of a build for each language. A switch would load another build's page. */
export const paraglidePerLocale = {
  ...common,
  name: "Paraglide, a build for each language",
  reloads: true,
  dist: "dist/__paraglide/de-6465",
  imports: () => 'import * as m from "../paraglide/messages.js";',
  hooks: () => "",
  files: (corpus, plan) => ({
    ...baseline.files(),
    ...projectFiles(corpus, plan, {
      strategy: ["baseLocale"],
      experimentalPerLocaleBuild: true,
      // The default for such builds would put all of a language's text in the entry.
      outputStructure: "message-modules",
    }),
  }),
};
