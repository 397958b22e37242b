// The steps that `init` prints for an app that moves from another library.
import { createI18n } from "@verbind/core";
import { identifierText } from "../../scan/nodes.ts";
import { type ExistingApp, packageCommandsOf } from "./app.ts";
import { declaredNames } from "./code-edits.ts";
import type { LayeredLibrary, SetUpPlan, SetUpSite } from "./library.ts";
import type { ParsedScript } from "./parsed-script.ts";
import { isAtTop, waitsInFile } from "./rewrite.ts";
import { type AppSources, namesImportedFrom } from "./sources.ts";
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
  const { store } = site.names;
  const steps = [
    `Every text is empty until the language has loaded, also for code that calls t on import. ${place}:\n${store}.ready.then(() => { /* Render or mount here. */ });`,
  ];
  const hasTests = ["vitest", "jest"].some((name) => site.app.dependencies.has(name));
  if (hasTests && isAtTop(site))
    steps.push(
      `Tests that use this store must wait too. Import it in their set-up file:\nbeforeAll(() => ${store}.ready);`,
    );
  return steps;
};

/** A note for an app whose layout will turn round, because `syncBrowser` sets the direction and the detector did not. */
export const notesOnDirection = ({ savesChoice }: SetUpPlan, locales: readonly string[]): string[] => {
  if (!savesChoice) return [];
  const messages = Object.fromEntries(locales.map((locale) => [locale, {}]));
  const rightToLeft = createI18n({ messages }).state.languages.filter(({ dir }) => dir === "rtl");
  if (rightToLeft.length === 0) return [];
  const names = rightToLeft.map(({ locale }) => locale).join(", ");
  return [
    `syncBrowser sets <html dir="rtl"> for ${names}. If your app has not done that before, check its layout.`,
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

/** The first few of some files. */
export const someOf = (paths: string[]): string => {
  const rest = paths.length - 3;
  const more = rest > 0 ? ` and ${rest} more ${rest === 1 ? "file" : "files"}` : "";
  return paths.slice(0, 3).join(", ") + more;
};

/** The files in which `namesIn` finds each name. */
const filesByName = (sources: AppSources, namesIn: (text: string) => string[]): [string, string[]][] => {
  const files = new Map<string, string[]>();
  for (const [path, text] of sources)
    for (const name of new Set(namesIn(text))) files.set(name, [...(files.get(name) ?? []), path]);
  return [...files];
};

/** Notes on the app's code that the layer refuses or cannot serve, each with its first few places. */
export const notesOnRefusedUses = (sources: AppSources, library: LayeredLibrary): string[] => {
  const seeGuide = `See ${guideFor(library)}.`;
  const calls = library.refused.flatMap(({ pattern, name, remedy = seeGuide }) =>
    filesByName(sources, (text) => [...text.matchAll(pattern)].map(([match]) => name ?? match)).map(
      ([use, paths]) => `${use} throws on the layer, and is in ${someOf(paths)}. ${remedy}`,
    ),
  );
  const imports = filesByName(sources, (text) => namesImportedFrom(text, library.packages))
    .filter(([name]) => !library.layerExports.includes(name))
    .map(
      ([name, paths]) =>
        `The layer does not support ${name}, which is imported in ${someOf(paths)}. ${seeGuide}`,
    );
  return [...calls, ...imports];
};

const aliasSteps = ({ viteConfig, vitestConfig }: ExistingApp, library: LayeredLibrary): string[] => {
  const layer = `verbind/${library.name}`;
  const stepFor = (place: string, suffix: string): string => {
    const aliases = library.packages.map((name) => `"${name}${suffix}": "${layer}"`);
    return `Add this alias to ${place}:\nresolve: { alias: { ${aliases.join(", ")} } }`;
  };
  const lacking = [viteConfig, vitestConfig].flatMap((config) =>
    config && !config.text.includes(layer) ? config.path : [],
  );
  const steps = lacking.length > 0 ? [stepFor(lacking.join(" and "), "")] : [];
  if (viteConfig) return steps;
  // In webpack, a name without the dollar sign also matches the paths within the package.
  return [
    stepFor(`your webpack or Rspack config. For other bundlers, see ${guideFor(library)}`, "$"),
    ...steps,
  ];
};

/** The steps that make the bundler take the layer. */
export const bundlerSteps = (app: ExistingApp, library: LayeredLibrary): string[] => {
  const steps = app.takesPlugin ? [] : aliasSteps(app, library);
  const plugin = INTLIFY_PLUGIN.exec(app.viteConfig?.text ?? "")?.[0];
  if (plugin) steps.push(`Remove ${plugin} from ${app.viteConfig?.path}.`);
  return steps;
};

/** The steps that change the app's dependencies. */
export const packageSteps = (app: ExistingApp, library: LayeredLibrary): string[] => {
  const { add, remove } = packageCommandsOf(app);
  const obsolete = [...app.dependencies.keys()].filter((name) => library.obsolete.test(name)).sort();
  const steps: string[] = [];
  if (library.name === "i18next" && !app.dependencies.has("react"))
    steps.push(`The layer needs react to be installed, also in an app that does not use it:\n${add} react`);
  if (obsolete.length > 0)
    steps.push(`Uninstall what the app no longer needs:\n${remove} ${obsolete.join(" ")}`);
  return steps;
};
