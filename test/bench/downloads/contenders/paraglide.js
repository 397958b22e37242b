import { viteConfig } from "../app.js";
import { PLACEHOLDER } from "../corpus.js";
import { identifierOf, valuesCode } from "../messages.js";
import { usedMessages } from "../plan.js";

const convert = (text) => {
  if (typeof text === "string") return text.replaceAll("\\", "\\\\").replace(PLACEHOLDER, "{$1}");
  const match = Object.fromEntries(Object.entries(text).map(([form, each]) => [`form=${form}`, convert(each)]));
  return [{ declarations: ["input count", "local form = count: plural"], selectors: ["form"], match }];
};

const catalogOf = (messages, locale) =>
  Object.fromEntries(
    messages.filter(({ texts }) => texts[locale]).map((each) => [identifierOf(each), convert(each.texts[locale])]),
  );

export const paraglide = {
  name: "Paraglide",
  setUp: "A tree-shaken function for each message, which holds all languages. `setLocale` without a reload.",
  packages: ["@inlang/paraglide-js@3.2.2", "@inlang/plugin-message-format@4.4.5"],
  imports: () => 'import * as m from "../paraglide/messages.js"; import { useLocale } from "../i18n.jsx";',
  hooks: () => "useLocale();",
  label: (message) => `m.${identifierOf(message)}(${valuesCode(message)})`,
  // Its docs ask for a table in place of a built key, so that tree shaking still works.
  item: ({ names, members }) =>
    `({ ${names.map((name, index) => `"${name}": m.${identifierOf(members[index])}`).join()} })[name]()`,
  // Unused messages would be shaken out, so they are not compiled.
  files: ({ locales }, plan) => ({
    ...Object.fromEntries(locales.map((locale) => [`messages/${locale}.json`, catalogOf(usedMessages(plan), locale)])),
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
      plugins: `paraglideVitePlugin({
        project: "./project.inlang", outdir: "./src/paraglide", strategy: ["globalVariable", "baseLocale"],
      })`,
    }),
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
