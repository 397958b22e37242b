import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { keyedCalls, viteConfig } from "../app.js";
import { nest, textFor, toIcu } from "../messages.js";
import { importFrom } from "../workspace.js";

const catalogOf = (messages, locale) =>
  nest(messages.map((message) => [`${message.namespace}.${message.key}`, toIcu(textFor(message, locale))]));

export const useIntl = {
  name: "use-intl",
  setUp: "One precompiled catalog for each language, imported on demand, with English merged in and no parser.",
  packages: ["use-intl@4.16.1", "@eloqnt/icu-minify@4.16.1"],
  ...keyedCalls(
    'import { useTranslations } from "use-intl";',
    (t, namespace) => `const ${t} = useTranslations("${namespace}");`,
  ),
  files: ({ locales, messages }) => ({
    ...Object.fromEntries(locales.map((locale) => [`src/locales/${locale}.json`, catalogOf(messages, locale)])),
    "vite.config.js": viteConfig({ alias: { "use-intl/format-message": "use-intl/format-message/format-only" } }),
    "src/i18n.jsx": `import { createContext, useContext, useState } from "react";
      import { IntlProvider } from "use-intl";
      const Context = createContext();
      const load = async (locale) => ({ locale, messages: (await import(\`./locales/\${locale}.json\`)).default });
      let first;
      export const start = async (locale) => { first = await load(locale); };
      export function Provider({ children }) {
        const [state, setState] = useState(first);
        return <Context value={(locale) => load(locale).then(setState)}><IntlProvider {...state}>{children}</IntlProvider></Context>;
      }
      export const useSetLocale = () => useContext(Context);`,
  }),
  async prepare({ root }, { locales }) {
    const { default: compile } = await importFrom(root, "@eloqnt/icu-minify/compile");
    for (const locale of locales) {
      const file = join(root, `src/locales/${locale}.json`);
      const compiled = JSON.parse(readFileSync(file, "utf8"), (_, value) =>
        typeof value === "string" ? compile(value) : value,
      );
      writeFileSync(file, JSON.stringify(compiled));
    }
  },
};
