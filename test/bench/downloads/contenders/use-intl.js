// The shell and each route have a precompiled catalog with only their messages, and a provider of their own.
// use-intl has no tool that cuts such catalogs for Vite, so they stand for the work of a careful developer.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { keyedCalls, viteConfig } from "../app.js";
import { mergedCatalog, toIcu } from "../messages.js";
import { ownMessages } from "../plan.js";
import { importFrom } from "../workspace.js";

export const useIntl = {
  name: "use-intl, split by hand",
  packages: ["use-intl@4.16.1", "@eloqnt/icu-minify@4.16.1"],
  ...keyedCalls(
    'import { useTranslations } from "use-intl";',
    (t, namespace) => `const ${t} = useTranslations("${namespace}");`,
  ),
  loadRoute: (name, code) => `i18n.withCatalog("${name}", ${code})`,
  files: () => ({
    "vite.config.js": viteConfig({
      alias: { "use-intl/format-message": "use-intl/format-message/format-only" },
    }),
    "src/i18n.jsx": `import { createContext, startTransition, use, useState } from "react";
      import { IntlProvider } from "use-intl";
      const Context = createContext();
      const catalogs = {};
      const load = (entry, locale) => (catalogs[entry + locale] ??= import(\`./locales/\${entry}/\${locale}.json\`));
      let first;
      export const start = (locale) => load("Shell", (first = locale));
      function Messages({ entry, children }) {
        const [locale] = use(Context);
        return <IntlProvider locale={locale} messages={use(load(entry, locale)).default}>{children}</IntlProvider>;
      }
      export const withCatalog = async (entry, module) => {
        const [{ default: Route }] = await Promise.all([module, load(entry, first)]);
        return { default: () => <Messages entry={entry}><Route /></Messages> };
      };
      export const Provider = ({ children }) =>
        <Context value={useState(first)}><Messages entry="Shell">{children}</Messages></Context>;
      export function useSetLocale() {
        const [, setLocale] = use(Context);
        return (locale) => startTransition(() => setLocale(locale));
      }`,
  }),
  async prepare({ root }, { locales }, { shell, routes }) {
    const { default: compile } = await importFrom(root, "@eloqnt/icu-minify/compile");
    for (const entry of [shell, ...routes]) {
      const messages = [entry, ...entry.children].flatMap(ownMessages);
      const folder = join(root, "src/locales", entry.name);
      mkdirSync(folder, { recursive: true });
      for (const locale of locales) {
        const catalog = mergedCatalog(messages, locale, (text) => compile(toIcu(text)));
        writeFileSync(join(folder, `${locale}.json`), JSON.stringify(catalog));
      }
    }
  },
};
