// Makes the new set-up file from the old one. All that is not the library's set-up stays as it is.
import type { ImportDeclaration, Node } from "@babel/types";
import { spanOf } from "../../scan/nodes.ts";
import { buildsTopLevelAwait, type LibraryName } from "./app.ts";
import { optionsModuleFor } from "./build.ts";
import {
  applyCodeEdits,
  type CodeEdit,
  countNames,
  indentRest,
  indentUnitOf,
  isListed,
  objectCode,
  removeUnused,
  removing,
  replacing,
} from "./code-edits.ts";
import type { LayeredLibrary, NewNames, SetUpPlan, SetUpSite } from "./library.ts";
import { moduleOf, ParsedScript } from "./parsed-script.ts";

/** Names for the new code that a script does not use. */
export const newNamesFor = (script: ParsedScript): NewNames => {
  const taken = countNames(script);
  const free = (name: string, other: string): string => (taken.has(name) ? other : name);
  return {
    store: free("store", "verbindStore"),
    options: free("options", "verbindOptions"),
    browser: free("browser", "verbindBrowser"),
  };
};

/** The statement that a node is part of, or the body of an arrow function that has no statements. */
const hostOf = (script: ParsedScript, node: Node): Node => {
  const parent = script.parentOf(node);
  if (!parent || node.type.endsWith("Statement")) return node;
  if (parent.type === "BlockStatement" || parent.type === "ArrowFunctionExpression") return node;
  return hostOf(script, parent);
};

/** Whether the old call is at the top level of its file. The new store is then exported. */
export const isAtTop = ({ script, call }: SetUpSite): boolean => !script.parentOf(hostOf(script, call));

/** Whether the new file itself waits for the language, with a top-level `await`. */
export const waitsInFile = (site: SetUpSite, plan: SetUpPlan): boolean =>
  plan.mustWait && isAtTop(site) && buildsTopLevelAwait(site.app);

const storeStatements = (site: SetUpSite, plan: SetUpPlan): string[] => {
  const { store, options, browser } = site.names;
  const unit = indentUnitOf(site.script);
  const storeOptions = objectCode([`...${options}`, ...plan.storeOptions], unit);
  const statements = [`${isAtTop(site) ? "export " : ""}const ${store} = createI18n(${storeOptions});`];
  if (plan.browserOptions) {
    // Without it, the type of `false` would be `boolean`.
    const hasFalse = plan.browserOptions.some((option) => option.endsWith(": false"));
    const cast = hasFalse && /\.[cm]?tsx?$/.test(site.script.path) ? " as const" : "";
    const declaration = `const ${browser} = ${objectCode(plan.browserOptions, unit)}${cast};`;
    statements.unshift("// Where the language detector has looked for each user's choice.", declaration, "");
  }
  if (plan.savesChoice) statements.push(`syncBrowser(${store}, ${browser});`);
  return statements;
};

/** The edit that puts the store and `attach` in the place of the old call. */
const replaceSetUp = (site: SetUpSite, plan: SetUpPlan, library: LayeredLibrary): CodeEdit => {
  const { script, call, names } = site;
  const unit = indentUnitOf(script);
  const attachOptions = plan.attachOptions.length > 0 ? `, ${objectCode(plan.attachOptions, unit)}` : "";
  const { statements, value } = library.replaceCall(site, `attach(${names.store}${attachOptions})`);
  const lines = [...storeStatements(site, plan), ...statements];
  if (waitsInFile(site, plan)) lines.push(`await ${names.store}.ready; // Until then, every text is empty.`);

  const host = hostOf(script, call);
  const indent = script.indentOf(host);
  const isArrowBody = script.parentOf(host)?.type === "ArrowFunctionExpression";
  if (value !== undefined) {
    const before = script.text.slice(spanOf(host).start, spanOf(call).start);
    const after = script.text.slice(spanOf(call).end, spanOf(host).end);
    const code = [before, after].map((part) => part.replaceAll(`\n${indent}`, "\n")).join(value);
    lines.push("", isArrowBody ? `return ${code};` : code);
  }
  const body = lines.join("\n");
  if (isListed(script, host)) return replacing(host, indentRest(body, indent));

  const outer = script.parentOf(host) ?? host;
  const block = indentRest(`{\n${unit}${indentRest(body, unit)}\n}`, script.indentOf(outer));
  if (!isArrowBody) {
    const start = script.text.slice(0, spanOf(host).start).trimEnd().length;
    return { start, end: spanOf(host).end, text: ` ${block}` };
  }
  // The body may be in parentheses.
  const start = script.text.lastIndexOf("=>", spanOf(host).start);
  return { start, end: spanOf(outer).end, text: `=> ${block}` };
};

/** One import from the layer, of `attach` and of all that the script still takes from the library. */
const layerImport = (script: ParsedScript, imports: ImportDeclaration[], name: LibraryName): string => {
  const clauses: string[] = [];
  const named = ["attach"];
  for (const { specifiers, importKind } of imports) {
    for (const specifier of specifiers) {
      const prefix = importKind === "type" ? "type " : "";
      if (specifier.type !== "ImportSpecifier") clauses.push(specifier.local.name);
      else if (specifier.local.name !== "createI18n") named.push(prefix + script.textOf(specifier));
    }
  }
  return `import ${[...clauses, `{ ${named.join(", ")} }`].join(", ")} from "verbind/${name}";`;
};

/** Puts Verbind's imports in the place of the library's. */
const replaceImports = (
  script: ParsedScript,
  site: SetUpSite,
  plan: SetUpPlan,
  library: LayeredLibrary,
): string => {
  const old = script.imports.filter((node) => library.packages.includes(moduleOf(node)));
  const fromDom = plan.savesChoice ? "browserLocales, syncBrowser" : "browserLocales";
  const { options } = site.names;
  const lines = [
    'import { createI18n } from "verbind";',
    ...(plan.browserOptions ? [`import { ${fromDom} } from "verbind/dom";`] : []),
    layerImport(script, old, library.name),
    `import { ${options === "options" ? options : `options as ${options}`} } from "${optionsModuleFor(site.app, script.path)}";`,
  ];
  const start = old[0] ? spanOf(old[0]).start : 0;
  const edits = old.map((node) => removing(script, node));
  const rest = applyCodeEdits(script.text, edits);
  return `${rest.slice(0, start)}${lines.join("\n")}\n${rest.slice(start)}`;
};

/** The names that an old script uses, or imports from the library's packages. Other unused code is not `init`'s to remove. */
const removableNames = (old: ParsedScript, library: LayeredLibrary): Set<string> => {
  const used = [...countNames(old)].filter(([, count]) => count > 1).map(([name]) => name);
  const imports = old.imports.filter((node) => library.obsolete.test(moduleOf(node)));
  return new Set([
    ...used,
    ...imports.flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)),
  ]);
};

/** The new set-up file. */
export const rewriteSetUp = (site: SetUpSite, plan: SetUpPlan, library: LayeredLibrary): ParsedScript => {
  const parse = (text: string): ParsedScript => new ParsedScript(site.script.path, text);
  const withStore = parse(applyCodeEdits(site.script.text, [replaceSetUp(site, plan, library)]));
  const withoutRest = parse(library.removeRest(withStore));
  const withImports = parse(replaceImports(withoutRest, site, plan, library));
  const { text } = removeUnused(withImports, removableNames(site.script, library));
  return parse(text.replaceAll(/\n{3,}/g, "\n\n").trim());
};
