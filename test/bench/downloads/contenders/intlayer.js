// Each module has a dictionary, which is imported for one language at a time, with shortened keys.
import { tableCode, viteConfig } from "../app.js";
import { PLACEHOLDER } from "../corpus.js";
import { identifierOf, isPlural, valuesCode } from "../messages.js";
import { modulesOf, ownMessages } from "../plan.js";

const keyOf = ({ name }) => name.toLowerCase();

const textCode = (text) => {
  if (typeof text === "string") return JSON.stringify(text.replace(PLACEHOLDER, "{{$1}}"));
  return `plural({ ${Object.entries(text)
    .map(([form, each]) => `${form}: ${textCode(each)}`)
    .join()} })`;
};

const fieldCode = (message) => {
  const translations = Object.entries(message.texts).map(
    ([locale, text]) => `"${locale}": ${textCode(text)}`,
  );
  const code = `t({ ${translations.join()} })`;
  return valuesCode(message) && !isPlural(message) ? `insert(${code})` : code;
};

const dictionaryCode = (module) => `import { insert, plural, t } from "intlayer";
export default {
  key: "${keyOf(module)}",
  content: {
    ${ownMessages(module)
      .map((message) => `${identifierOf(message)}: ${fieldCode(message)},`)
      .join("\n    ")}
  },
};`;

export const intlayer = {
  name: "Intlayer",
  packages: ["intlayer@8.12.4", "react-intlayer@8.12.4", "vite-intlayer@8.12.4"],
  imports: () => 'import { useIntlayer } from "react-intlayer";',
  hooks: (module) => `const content = useIntlayer("${keyOf(module)}");`,
  label: (message) => `content.${identifierOf(message)}${valuesCode(message) && `(${valuesCode(message)})`}`,
  item: (list) => tableCode(list, (message) => `content.${identifierOf(message)}`),
  files: ({ locales }, plan) => ({
    ...Object.fromEntries(
      modulesOf(plan).map((module) => [`src/modules/${module.name}.content.js`, dictionaryCode(module)]),
    ),
    "intlayer.config.js": `export default ${JSON.stringify({
      internationalization: { locales, defaultLocale: "en" },
      dictionary: { importMode: "dynamic" },
      build: { minify: true, purge: true },
      routing: { mode: "no-prefix", storage: false },
      editor: { enabled: false },
    })};`,
    "vite.config.js": viteConfig({
      imports: 'import { intlayer } from "vite-intlayer";',
      plugins: "intlayer()",
    }),
    "src/i18n.jsx": `import { IntlayerProvider, useLocale } from "react-intlayer";
      let first;
      export const start = (locale) => { first = locale; };
      export const Provider = ({ children }) => <IntlayerProvider defaultLocale={first}>{children}</IntlayerProvider>;
      export const useSetLocale = () => useLocale().setLocale;`,
  }),
};
