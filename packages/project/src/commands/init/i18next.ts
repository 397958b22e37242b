// Reads the set-up of an app on i18next.
import { basename } from "node:path";
import type { Node } from "@babel/types";
import { matchLocale } from "@verbind/core";
import type { Project } from "../../model/project.ts";
import { indentUnitOf, objectCode } from "./code-edits.ts";
import { planFallback } from "./fallback.ts";
import { I18NEXT_ADVICE, remedyForPlugin, remedyForServer } from "./i18next-advice.ts";
import { type DetectorPlan, planDetector } from "./i18next-detector.ts";
import { argumentsOfInit, callsOf, removeBuilders, replaceInit } from "./i18next-instance.ts";
import {
  type LayeredLibrary,
  type RefusedUse,
  REMOVE_LOADING,
  type SetUpPlan,
  type SetUpSite,
} from "./library.ts";
import { excerpt, OldOptions, type OptionAdvice } from "./old-options.ts";
import type { ParsedScript } from "./parsed-script.ts";

const DETECTOR = "i18next-browser-languagedetector";
const ICU = "i18next-icu";

/** The plugins whose work the layer, the store or the build does. */
const REPLACED_PLUGINS = [
  DETECTOR,
  ICU,
  "react-i18next",
  "i18next-resources-to-backend",
  "i18next-http-backend",
  "i18next-xhr-backend",
  "i18next-fetch-backend",
];

const ATTACH_OPTIONS = ["defaultNS", "fallbackNS", "nsSeparator", "parseMissingKeyHandler"];
const REACT_OPTIONS = ["useSuspense", "nsMode", "transSupportBasicHtmlNodes", "transKeepBasicHtmlNodesFor"];

const REFUSED: RefusedUse[] = [
  {
    pattern: /\b(?:(?:add|has|remove)ResourceBundle|addResources?|reloadResources)(?=\()/g,
    remedy: REMOVE_LOADING,
  },
  { pattern: /\b(?:getResourceBundle|getDataByLanguage|cloneInstance|setDefaultNamespace)(?=\()/g },
  { pattern: /\bi18n(?:ext)?\.(?:services|options|store|getResource|loadLanguages|format)\b/g },
  { pattern: /\b(?:postProcess|joinArrays|returnDetails|formatParams)(?=:)/g },
];

/** An argument of `use`. */
interface UsedPlugin {
  /** Its package, or else its code. */
  name: string;
  /** The options in `new Plugin(null, options)`. */
  options: Node | undefined;
}

const pluginOf = (script: ParsedScript, node: Node): UsedPlugin => {
  const value = script.resolve(node);
  const isMade = value.type === "NewExpression" || value.type === "CallExpression";
  const source = script.importOf(isMade ? value.callee : value)?.source;
  const name = source && /^[^.~]*i18next|locize/.test(source) ? source : excerpt(script.textOf(node));
  return { name, options: value.type === "NewExpression" ? value.arguments[1] : undefined };
};

/** Without `defaultNS`, i18next takes the first of `ns`, unless that has `translation`. */
const defaultNamespaceOf = (script: ParsedScript, options: OldOptions): string | undefined => {
  if (options.peek("defaultNS")) return script.stringsOf(options.peek("defaultNS"))?.[0];
  const namespaces = script.stringsOf(options.peek("ns"));
  return namespaces?.includes("translation") ? undefined : namespaces?.[0];
};

/** The code of the store's `locale`. As in i18next, `lng` wins over the detector. */
const localeCode = (
  { script, names }: SetUpSite,
  lng: Node | undefined,
  detects: boolean,
): string | undefined => {
  const detected = detects ? `browserLocales(${names.browser})` : undefined;
  if (!lng) return detected;
  const code = script.codeOf(lng);
  if (!detected) return code;
  return /Logical|Conditional/.test(lng.type) ? `(${code}) || ${detected}` : `${code} || ${detected}`;
};

/** The detector's part. It has none if `lng` is fixed. */
const planDetection = (
  script: ParsedScript,
  options: OldOptions,
  plugins: UsedPlugin[],
): DetectorPlan | undefined => {
  const detector = plugins.find(({ name }) => name === DETECTOR);
  if (!detector || script.stringOf(options.peek("lng")) !== undefined) return undefined;
  return planDetector(script, options.takeObject("detection", detector.options));
};

const keepEmptyCode = (script: ParsedScript, returnEmptyString: Node | undefined): string[] => {
  if (script.booleanOf(returnEmptyString) === false) return [];
  return [`keepEmpty: ${returnEmptyString ? script.codeOf(returnEmptyString) : true}`];
};

/** The advice on options. A backend is needless only if its `loadPath` leads to the project's own files. */
const adviceFor = (script: ParsedScript, loadPath: Node | undefined, { folders }: Project): OptionAdvice => {
  if (!loadPath) return I18NEXT_ADVICE;
  const code = script.textOf(script.resolve(loadPath));
  const isOwn = folders.some(({ path }) => code.includes(`${basename(path)}/`));
  if (isOwn && !/https?:|\bapi\b/i.test(code)) return I18NEXT_ADVICE;
  const backend = remedyForServer(code.includes("\n") ? "..." : code);
  return { ...I18NEXT_ADVICE, remedies: { ...I18NEXT_ADVICE.remedies, backend } };
};

/** A note if files are now offered that `supportedLngs` has left out. */
const notesOnSupported = (script: ParsedScript, node: Node | undefined, { locales }: Project): string[] => {
  if (!node || script.booleanOf(node) === false) return [];
  const supported = script.stringsOf(node);
  const leftOut =
    supported && locales.filter((locale) => !supported.some((name) => matchLocale(name, locales) === locale));
  if (leftOut?.length === 0) return [];
  const also = leftOut ? `, also ${leftOut.join(", ")}` : "";
  return [
    `supportedLngs: Every language that has a file is offered${also}. To leave one out, list its files under ignore in the config.`,
  ];
};

/** A note for files that hold a whole language, with the namespaces as their top-level keys. */
const notesOnResources = (script: ParsedScript, resources: Node | undefined): string[] => {
  const languages = resources && script.resolve(resources);
  if (languages?.type !== "ObjectExpression") return [];
  const isFile = (node: Node): boolean =>
    node.type === "ObjectProperty" &&
    /\.(json5?|ya?ml)$/.test(script.importOf(script.resolve(node.value))?.source ?? "");
  if (!languages.properties.some(isFile)) return [];
  return [
    "resources: The top-level keys of your files are namespaces, but Verbind takes each file for one namespace. Move each of those keys' content to a file of its own, such as en/translation.json.",
  ];
};

const plan = (site: SetUpSite): SetUpPlan => {
  const { app, script } = site;
  const created = callsOf(script, "createInstance").map((call) => call.arguments[0]);
  const options = new OldOptions(script, [...created, argumentsOfInit(site).options]);
  const plugins = callsOf(script, "use").flatMap((call) =>
    call.arguments.map((node) => pluginOf(script, node)),
  );
  const isIcu = plugins.some(({ name }) => name === ICU);

  const detector = planDetection(script, options, plugins);
  const locale = localeCode(site, options.take("lng"), !!detector);
  const fallback = planFallback(script, "fallbackLng", options.take("fallbackLng"));
  const keepEmpty = keepEmptyCode(script, options.take("returnEmptyString"));
  const escapeValue = script.booleanOf(options.takeObject("interpolation").take("escapeValue"));
  const keySeparator = options.peek("keySeparator");
  if (script.stringOf(keySeparator) === "." || script.booleanOf(keySeparator) === false)
    options.take("keySeparator");
  if (script.stringOf(options.peek("compatibilityJSON")) === "v4") options.take("compatibilityJSON");

  const namespace = defaultNamespaceOf(script, options);
  const implied = namespace && !options.peek("defaultNS") ? [`defaultNS: ${JSON.stringify(namespace)}`] : [];
  const attachOptions = [...implied, ...options.takeCode(ATTACH_OPTIONS)];
  const react = options.takeObject("react");
  const suspends =
    app.dependencies.has("react-i18next") && script.booleanOf(react.peek("useSuspense")) !== false;
  const reactOptions = react.takeCode(REACT_OPTIONS);
  if (reactOptions.length > 0) attachOptions.push(`react: ${objectCode(reactOptions, indentUnitOf(script))}`);

  const isAwaited = script.parentOf(site.call)?.type === "AwaitExpression";
  const resources = options.peek("resources");
  const supported = options.take("supportedLngs");
  const loadPath = new OldOptions(script, [options.peek("backend")]).peek("loadPath");
  const lostPlugins = plugins.filter(({ name }) => !REPLACED_PLUGINS.includes(name));
  return {
    settings: {
      syntax: isIcu ? "icu" : "i18next",
      defaultChannel: namespace === "translation" ? undefined : namespace,
    },
    fallback: fallback.locale,
    storeOptions: [...(locale ? [`locale: ${locale}`] : []), ...(fallback.storeOptions ?? []), ...keepEmpty],
    browserOptions: detector?.browserOptions,
    savesChoice: detector?.savesChoice ?? false,
    attachOptions,
    mustWait: !isAwaited && (!!resources || !suspends),
    escaping: escapeValue === false || isIcu ? undefined : "does not set escapeValue to false",
    notesFor: (project) => [
      ...notesOnResources(script, resources),
      ...notesOnSupported(script, supported, project),
      ...lostPlugins.map(({ name }) => `${name}: ${remedyForPlugin(name)}`),
      ...(fallback.note ? [fallback.note] : []),
      ...(detector?.notes ?? []),
      ...options.notes(adviceFor(script, loadPath, project)),
    ],
  };
};

/** i18next, with or without react-i18next. */
export const I18NEXT: LayeredLibrary = {
  name: "i18next",
  packages: ["i18next", "react-i18next"],
  obsolete: /^(@types\/)?((react-)?i18next|i18next-(.*(backend|detector|postprocessor)|icu))$/i,
  layerExports: [
    ...["default", "attach", "changeLanguage", "dir", "exists", "getFixedT", "loadNamespaces", "t"],
    ...["I18nextProvider", "useTranslation", "Trans", "i18n", "TFunction", "TOptions"],
  ],
  refused: REFUSED,
  setUpFunction: "init",
  findCall: (script) => callsOf(script, "init")[0],
  plan,
  replaceCall: replaceInit,
  removeRest: removeBuilders,
};
