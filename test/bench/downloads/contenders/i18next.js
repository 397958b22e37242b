// A namespace is imported when a component first uses it.
import { keyedCalls } from "../app.js";
import { catalogFiles } from "../corpus.js";
import { nest, textFor } from "../messages.js";
import { modulesOf, ownMessages } from "../plan.js";

const IMPORTS = 'import { useTranslation } from "react-i18next";';
const packages = ["i18next@27.2.15", "react-i18next@18.0.3", "i18next-resources-to-backend@1.3.0"];

const setUpCode = (options) => `import i18next from "i18next";
  import resourcesToBackend from "i18next-resources-to-backend";
  import { initReactI18next } from "react-i18next";
  const catalogs = import.meta.glob("./locales/**/*.json");
  export const start = (lng) =>
    i18next
      .use(resourcesToBackend((locale, namespace) => catalogs[\`./locales/\${locale}/\${namespace}.json\`]()))
      .use(initReactI18next)
      .init({ lng, interpolation: { escapeValue: false }, ...${JSON.stringify(options)} });
  export const Provider = ({ children }) => children;
  export const useSetLocale = () => (locale) => i18next.changeLanguage(locale);`;

/** The corpus's files as they are, with English as the fallback. */
export const i18next = {
  name: "i18next",
  packages,
  ...keyedCalls(IMPORTS, (t, namespace) => `const { t: ${t} } = useTranslation("${namespace}");`),
  files: (corpus) => ({
    ...catalogFiles(corpus),
    "src/i18n.jsx": setUpCode({
      fallbackLng: "en",
      ns: "common",
      returnEmptyString: false,
      // Without this, a key is shown raw if its English text arrives after the German file.
      react: { bindI18nStore: "added" },
    }),
  }),
};

const entriesOf = (message, locale) => {
  const key = `${message.namespace}.${message.key}`;
  const text = textFor(message, locale);
  if (typeof text === "string") return [[key, text]];
  return Object.entries(text).map(([form, each]) => [`${key}_${form}`, each]);
};

/** A namespace for each module, with only its messages, and with English merged in. */
export const i18nextByHand = {
  name: "i18next, split by hand",
  packages,
  ...keyedCalls(
    IMPORTS,
    (t, namespace, { name }) =>
      `const { t: ${t} } = useTranslation("${name}", { keyPrefix: "${namespace}" });`,
  ),
  files: ({ locales }, plan) => {
    const filesOf = (module) =>
      locales.map((locale) => [
        `src/locales/${locale}/${module.name}.json`,
        nest(ownMessages(module).flatMap((message) => entriesOf(message, locale))),
      ]);
    return {
      ...Object.fromEntries(modulesOf(plan).flatMap(filesOf)),
      "src/i18n.jsx": setUpCode({ fallbackLng: false, ns: "Shell" }),
    };
  },
};
