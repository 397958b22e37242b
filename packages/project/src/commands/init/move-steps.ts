// The steps that `init` prints for an app that moves from another library.
import { identifierText } from "../../scan/nodes.ts";
import { type ExistingApp, firstExisting } from "./app.ts";
import { declaredNames } from "./code-edits.ts";
import type { LayeredLibrary, SetUpPlan, SetUpSite } from "./library.ts";
import type { AppSources, ParsedScript } from "./parsed-script.ts";
import { isAtTop, waitsInFile } from "./rewrite.ts";
import { INTLIFY_PLUGIN } from "./vue-i18n.ts";

/** Where an app's developer finds the page on a library's layer. */
export const guideFor = ({ name }: LayeredLibrary): string => `Verbind's docs/from-${name}.md`;

/** A step with a list, or no step if the list is empty. */
export const listStep = (heading: string, items: string[]): string[] =>
  items.length > 0 ? [[heading, ...items.map((item) => `- ${item}`)].join("\n")] : [];

const exportsOf = (script: ParsedScript): string[] =>
  script.nodes.flatMap((node) => {
    if (node.type === "ExportDefaultDeclaration") return "default";
    if (node.type === "ExportSpecifier") return identifierText(node.exported) ?? [];
    if (node.type !== "ExportNamedDeclaration" || !node.declaration) return [];
    return declaredNames(node.declaration).flatMap((name) => name ?? []);
  });

/** The step that prints the new set-up file. */
export const fileStep = (old: ParsedScript, rewritten: ParsedScript): string => {
  const names = exportsOf(old);
  const exports = names.length > 0 ? ` and exports (${names.join(", ")})` : "";
  return `Replace ${old.path} with this, which keeps its other code${exports}:\n${rewritten.text}`;
};

/** The step that makes the first render wait for its text, if the new file cannot. */
export const waitSteps = (site: SetUpSite, plan: SetUpPlan): string[] => {
  if (!plan.mustWait || waitsInFile(site, plan)) return [];
  const place = isAtTop(site)
    ? "Import the store where your app starts"
    : "Wait for it where the store is made";
  return [
    `Every text is empty until the language has loaded, also for code that calls t on import. ${place}:\n${site.names.store}.ready.then(() => { /* Render or mount here. */ });`,
  ];
};

/** The warning for an app that has had its values escaped. */
export const escapingSteps = ({ escaping }: SetUpPlan, { name }: LayeredLibrary): string[] => {
  if (!escaping) return [];
  const [places, component] =
    name === "i18next"
      ? ["innerHTML or dangerouslySetInnerHTML", "<Trans>"]
      : ["v-html or innerHTML", "<i18n-t>"];
  return [
    `WARNING: Your set-up ${escaping}, so ${name} has HTML-escaped the values in your texts. Verbind never does.\nWherever the result of t goes into ${places}, a value could inject HTML.\nBefore you ship, change those places to ${component}, or escape the values yourself.`,
  ];
};

/** Notes on the imports of the new file that will fail. */
export const notesOnImports = (script: ParsedScript, library: LayeredLibrary): string[] =>
  script.imports.flatMap(({ source: { value: source }, specifiers }) => {
    if (source === `verbind/${library.name}`) {
      const names = specifiers.map(({ local }) => script.importOf(local)?.name ?? "");
      const lacking = names.filter((name) => !library.layerExports.includes(name));
      return lacking.map((name) => `${name} is not in ${source}. Remove the code that uses it.`);
    }
    const isObsolete = library.obsolete.test(source) || INTLIFY_PLUGIN.test(source);
    return isObsolete ? `${source} is still imported by your own code. Remove that code.` : [];
  });

/** A note for a new file that may still load translations itself. */
export const notesOnLoading = ({ text }: ParsedScript): string[] => {
  const path = /(?:\bfrom|\bimport\(|\.glob\()\s*["'`]([^"'`]*\.(?:json5?|ya?ml))["'`]/.exec(text)?.[1];
  if (!path) return [];
  return [
    `The new file still imports ${path}. If that is a translation, it is bundled twice until you remove that code.`,
  ];
};

/** Notes on the calls in the app that the layer refuses, each with its first few places. */
export const notesOnRefusedCalls = (sources: AppSources, library: LayeredLibrary): string[] => {
  const files = new Map<string, Set<string>>();
  for (const [path, text] of sources)
    for (const [name] of text.matchAll(library.refused)) files.set(name, new Set(files.get(name)).add(path));
  return [...files].map(([name, paths]) => {
    const more = paths.size > 3 ? ` and ${paths.size - 3} more files` : "";
    const isLoader = /LocaleMessage|Resource/.test(name);
    const remedy = isLoader
      ? "Remove the code that loads translation files: switching the language does that now."
      : `See ${guideFor(library)}.`;
    return `${name} throws on the layer, and is in ${[...paths].slice(0, 3).join(", ")}${more}. ${remedy}`;
  });
};

const aliasStep = ({ viteConfig }: ExistingApp, library: LayeredLibrary): string => {
  // In webpack, a name without the dollar sign also matches the paths within the package.
  const aliases = library.packages.map(
    (name) => `"${name}${viteConfig ? "" : "$"}": "verbind/${library.name}"`,
  );
  const place =
    viteConfig?.path ?? `your webpack or Rspack config. For other bundlers, see ${guideFor(library)}`;
  return `Add this alias to ${place}:\nresolve: { alias: { ${aliases.join(", ")} } }`;
};

/** The steps that make the bundler take the layer. */
export const bundlerSteps = (app: ExistingApp, library: LayeredLibrary): string[] => {
  const steps = app.takesPlugin ? [] : [aliasStep(app, library)];
  const plugin = INTLIFY_PLUGIN.exec(app.viteConfig?.text ?? "")?.[0];
  if (plugin) steps.push(`Remove ${plugin} from ${app.viteConfig?.path}.`);
  return steps;
};

/** The commands with which the app's package manager adds and removes a package. */
const commandsOf = ({ root }: ExistingApp): { add: string; remove: string } => {
  const lock = firstExisting(root, ["pnpm-lock.yaml", "yarn.lock", "bun.lock", "bun.lockb"]);
  const tool = lock && /^[a-z]+/.exec(lock)?.[0];
  return tool
    ? { add: `${tool} add`, remove: `${tool} remove` }
    : { add: "npm install", remove: "npm uninstall" };
};

/** The steps that change the app's dependencies. */
export const packageSteps = (app: ExistingApp, library: LayeredLibrary): string[] => {
  const { add, remove } = commandsOf(app);
  const obsolete = [...app.dependencies.keys()].filter((name) => library.obsolete.test(name)).sort();
  const steps: string[] = [];
  if (library.name === "i18next" && !app.dependencies.has("react"))
    steps.push(`The layer needs react to be installed, also in an app that does not use it:\n${add} react`);
  if (obsolete.length > 0)
    steps.push(`Uninstall what the app no longer needs:\n${remove} ${obsolete.join(" ")}`);
  return steps;
};
