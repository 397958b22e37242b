// Verbind reads the corpus's files as they are.
import { keyedCalls, viteConfig } from "../app.js";
import { catalogFiles } from "../corpus.js";

const calls = keyedCalls(
  'import { useT } from "verbind/react";',
  (t, namespace) => `const ${t} = useT(${namespace === "common" ? "" : JSON.stringify(namespace)});`,
);

const filesOf = (corpus, settings, storeOptions = "") => ({
  ...catalogFiles(corpus),
  "verbind.config.json": { dir: "src/locales", syntax: "i18next", defaultChannel: "common", ...settings },
  "vite.config.js": viteConfig({ imports: 'import { verbind } from "verbind/vite";', plugins: "verbind()" }),
  "src/i18n.jsx": `import { createI18n } from "verbind";
    import { I18nProvider } from "verbind/react";
    import { options } from "virtual:verbind";
    let i18n;
    export const start = (locale) => {
      i18n = createI18n({ ...options, locale, ${storeOptions} });
      return i18n.ready;
    };
    export const Provider = ({ children }) => <I18nProvider i18n={i18n}>{children}</I18nProvider>;
    export const useSetLocale = () => (locale) => i18n.setLocale(locale);`,
});

export const verbindSplit = {
  name: "Verbind with `split`",
  packages: [],
  ...calls,
  files: (corpus) => filesOf(corpus, { split: true }),
};

/** The best set-up without `split`: a channel loads when a component first uses it. */
export const verbindLazy = {
  name: "Verbind with lazy channels",
  packages: [],
  ...calls,
  files: (corpus) =>
    filesOf(corpus, {}, `lazy: ${JSON.stringify(corpus.namespaces.filter((name) => name !== "common"))}`),
};

export const verbindWhole = {
  name: "Verbind with whole catalogs",
  packages: [],
  ...calls,
  files: (corpus) => filesOf(corpus, {}),
};
