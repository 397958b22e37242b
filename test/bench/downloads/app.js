// Writes the planned app's code. A contender supplies its set-up, and the expression that shows each message.
import { valuesCode } from "./messages.js";
import { modulesOf, ownMessages } from "./plan.js";

const PAGE = `<!doctype html><html lang="de"><meta charset="utf-8"><title>App</title><link rel="icon" href="data:,">
<div id="root"></div><script type="module" src="/src/main.jsx"></script></html>`;

/** The namespaces that a module uses. */
const namespacesOf = (module) => [...new Set(ownMessages(module).map(({ namespace }) => namespace))];

/** The name of the variable that holds a namespace's `t`. */
const translatorOf = ({ namespace }) => `t_${namespace.replace(/\W/g, "_")}`;

/** The calls of a library that has a `t` for each namespace. `declare` gives the statement that gets a `t`. */
export const keyedCalls = (imports, declare) => ({
  imports: () => imports,
  hooks: (module) =>
    namespacesOf(module)
      .map((namespace) => declare(translatorOf({ namespace }), namespace, module))
      .join("\n"),
  label: (message) => `${translatorOf(message)}(${JSON.stringify(message.key)}, ${valuesCode(message)})`,
  item: (list) => `${translatorOf(list)}(\`${list.prefix}\${name}\`)`,
});

/** For a library that cannot follow a built key, the table that its docs ask for in place of one. */
export const tableCode = ({ names, members }, codeOf) =>
  `({ ${names.map((name, index) => `"${name}": ${codeOf(members[index])}`).join()} })[name]`;

const moduleCode = (contender, module) => `${contender.imports(module)}
${module.children.map(({ name }) => `import ${name} from "./${name}.jsx";`).join("\n")}
export default function ${module.name}() {
  ${contender.hooks(module)}
  return <section>
    ${module.labels.map((message) => `<p>{${contender.label(message)}}</p>`).join("\n    ")}
    ${module.lists.map((list) => `{${JSON.stringify(list.names)}.map((name) => <p key={name}>{${contender.item(list)}}</p>)}`).join("\n    ")}
    ${module.children.map(({ name }) => `<${name} />`).join("")}
  </section>;
}`;

const importCode = (name) => `import("./modules/${name}.jsx")`;

const mainCode = ({ loadRoute = (_, code) => code }, { routes }, { locales }) => `
import { lazy, Suspense } from "react";
import { createRoot } from "react-dom/client";
import * as i18n from "./i18n.jsx";
import Shell from "./modules/Shell.jsx";
const routes = {
  ${routes.map(({ name }) => `${name}: lazy(() => ${loadRoute(name, importCode(name))}),`).join("\n  ")}
};
function Picker() {
  const setLocale = i18n.useSetLocale();
  return <select defaultValue="de" onChange={(event) => setLocale(event.target.value)}>
    {${JSON.stringify(locales)}.map((locale) => <option key={locale}>{locale}</option>)}
  </select>;
}
const Route = routes[location.hash.slice(1)];
Promise.resolve(i18n.start(document.documentElement.lang)).then(() =>
  createRoot(document.getElementById("root")).render(
    <i18n.Provider><Picker /><Suspense><Shell /></Suspense><Suspense><Route /></Suspense></i18n.Provider>,
  ),
);`;

/** A Vite config. The manifest tells which chunks were made from catalogs. */
export const viteConfig = ({ imports = "", plugins = "", alias = {} } = {}) => `${imports}
export default { plugins: [${plugins}], resolve: { alias: ${JSON.stringify(alias)} }, build: { manifest: true } };`;

/** All files of the app, by path. A contender's `src/i18n.jsx` exports `start`, `Provider` and `useSetLocale`. */
export const appFiles = (contender, plan, corpus) => ({
  "package.json": { type: "module" },
  "index.html": PAGE,
  "vite.config.js": viteConfig(),
  "src/main.jsx": mainCode(contender, plan, corpus),
  ...Object.fromEntries(
    modulesOf(plan).map((module) => [`src/modules/${module.name}.jsx`, moduleCode(contender, module)]),
  ),
  ...contender.files(corpus, plan),
});
