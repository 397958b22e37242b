import { keyedCalls } from "../app.js";
import { catalogFiles } from "../corpus.js";

export const i18next = {
  name: "i18next",
  setUp: "Each namespace is imported when a component first uses it, with English as `fallbackLng`.",
  packages: ["i18next@27.2.15", "react-i18next@18.0.3", "i18next-resources-to-backend@1.3.0"],
  ...keyedCalls(
    'import { useTranslation } from "react-i18next";',
    (t, namespace) => `const { t: ${t} } = useTranslation("${namespace}");`,
  ),
  files: (corpus) => ({
    ...catalogFiles(corpus),
    "src/i18n.jsx": `import i18next from "i18next";
      import resourcesToBackend from "i18next-resources-to-backend";
      import { initReactI18next } from "react-i18next";
      const catalogs = import.meta.glob("./locales/**/*.json");
      export const start = (lng) =>
        i18next
          .use(resourcesToBackend((locale, namespace) => catalogs[\`./locales/\${locale}/\${namespace}.json\`]()))
          .use(initReactI18next)
          .init({
            lng, fallbackLng: "en", ns: "common", defaultNS: "common",
            returnEmptyString: false, interpolation: { escapeValue: false },
          });
      export const Provider = ({ children }) => children;
      export const useSetLocale = () => (locale) => i18next.changeLanguage(locale);`,
  }),
};
