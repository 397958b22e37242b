// Macros turn messages into hashed ids, and the extractor writes a catalog for the shell and for each route.
// Version 6 of Lingui's CLI needs Node 22, so version 5 extracts and compiles for the runtime of version 6.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tableCode, viteConfig } from "../app.js";
import { toIcu, valuesCode } from "../messages.js";
import { importFrom } from "../workspace.js";

const CLI = "@lingui/cli/dist/lingui.js";

/** Lingui's id is a hash of the English text and a context. Two messages share an id unless their German differs. */
const contextOf = ({ texts }) => toIcu(texts.de ?? "untranslated");

const descriptorCode = (message) =>
  `msg({ message: ${JSON.stringify(toIcu(message.texts.en))}, context: ${JSON.stringify(contextOf(message))} })`;

const MACRO_PLUGIN = `{
  name: "lingui-macro",
  enforce: "pre",
  transform: (code, filename) =>
    code.includes("@lingui/core/macro") && filename.endsWith(".jsx")
      ? transformAsync(code, { filename, parserOpts: { plugins: ["jsx"] }, plugins: ["@lingui/babel-plugin-lingui-macro"] })
      : undefined,
}`;

export const lingui = {
  name: "Lingui",
  packages: [
    "@lingui/core@6.13.0",
    "@lingui/react@6.13.0",
    "@lingui/cli@5.9.5",
    "@lingui/babel-plugin-lingui-macro@5.9.5",
    "@lingui/format-po@5.9.5",
  ],
  imports: () => 'import { msg } from "@lingui/core/macro"; import { useLingui } from "@lingui/react";',
  hooks: () => "const { _ } = useLingui();",
  label: (message) =>
    valuesCode(message)
      ? `_({ ...${descriptorCode(message)}, values: ${valuesCode(message)} })`
      : `_(${descriptorCode(message)})`,
  item: (list) => `_(${tableCode(list, descriptorCode)})`,
  loadRoute: (name, code) => `i18n.withCatalog("${name}", ${code})`,
  files: ({ locales }) => ({
    "lingui.config.js": `export default ${JSON.stringify({
      locales,
      sourceLocale: "en",
      fallbackLocales: { default: "en" },
      catalogs: [],
      compileNamespace: "es",
      experimental: {
        extractor: {
          entries: ["<rootDir>/src/modules/{Shell,Route*}.jsx"],
          output: "<rootDir>/src/locales/{entryName}/{locale}",
        },
      },
    })};`,
    "vite.config.js": viteConfig({
      imports: 'import { transformAsync } from "@babel/core";',
      plugins: MACRO_PLUGIN,
    }),
    "src/i18n.jsx": `import { i18n } from "@lingui/core";
      import { I18nProvider } from "@lingui/react";
      const entries = ["Shell"];
      const load = async (entry, locale) =>
        i18n.load(locale, (await import(\`./locales/\${entry}/\${locale}.mjs\`)).messages);
      export const start = async (locale) => {
        await Promise.all(entries.map((entry) => load(entry, locale)));
        i18n.activate(locale);
      };
      export const withCatalog = async (entry, module) => {
        entries.push(entry);
        await load(entry, i18n.locale);
        return module;
      };
      export const Provider = ({ children }) => <I18nProvider i18n={i18n}>{children}</I18nProvider>;
      export const useSetLocale = () => start;`,
  }),
  /** Extracts the catalogs, fills in the corpus's translations, and compiles them. */
  async prepare({ root, node }, { locales, messages }, plan) {
    node(CLI, "extract-experimental");
    const format = (await importFrom(root, "@lingui/format-po")).formatter();
    const byId = new Map(messages.map((each) => [toIcu(each.texts.en) + contextOf(each), each]));
    for (const { name } of [plan.shell, ...plan.routes]) {
      for (const locale of locales) {
        const file = join(root, `src/locales/${name}/${locale}.po`);
        const catalog = format.parse(readFileSync(file, "utf8"));
        for (const entry of Object.values(catalog))
          entry.translation = toIcu(byId.get(entry.message + entry.context).texts[locale] ?? "");
        writeFileSync(file, format.serialize(catalog, { locale }));
      }
    }
    node(CLI, "compile");
  },
};
