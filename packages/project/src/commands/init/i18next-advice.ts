// What to tell a user about the options and plugins of i18next that are not carried over.
import type { OptionAdvice } from "./old-options.ts";

const MISSING = 'Listen with store.on("missing", listener), or run verbind extract.';
const PLACEHOLDERS =
  "Only {{name}} is read as a placeholder. If yours differ, set syntax in the config to their style.";
const ON_RESULT = "Do that work on the result of t.";

/** By the option's path, such as `interpolation.format`. */
export const I18NEXT_ADVICE: OptionAdvice = {
  needless: [
    ...["debug", "resources", "ns", "backend", "load", "preload", "partialBundledLanguages", "returnNull"],
    ...[
      "nonExplicitSupportedLngs",
      "cleanCode",
      "lowerCaseLng",
      "initImmediate",
      "initAsync",
      "showSupportNotice",
    ],
    ...["react.bindI18n", "react.bindI18nStore", "react.wait", "interpolation.skipOnVariables", "detection"],
    ...[
      "detection.cookieMinutes",
      "detection.excludeCacheFor",
      "detection.htmlTag",
      "detection.checkWhitelist",
    ],
    ...[
      "detection.lookupFromPathIndex",
      "detection.lookupFromSubdomainIndex",
      "detection.lookupSessionStorage",
    ],
  ],
  remedies: {
    saveMissing: MISSING,
    missingKeyHandler: MISSING,
    missingInterpolationHandler: 'Listen for the code missing-value with store.on("error", listener).',
    keySeparator: "Nested keys are joined with dots. Write them so in your code.",
    compatibilityJSON: "Plurals with _one, _other and _plural are read. Rename those with _0, _1 and so on.",
    pluralSeparator: "Plural forms are read only after an underscore, as in item_one.",
    contextSeparator: "A context is read only after an underscore, as in friend_male.",
    returnObjects: "Pass returnObjects to the calls of t that need it.",
    joinArrays: "Pass returnObjects to t, and join the result.",
    postProcess: ON_RESULT,
    "interpolation.prefix": PLACEHOLDERS,
    "interpolation.suffix": PLACEHOLDERS,
    "interpolation.format":
      "Only number, currency, datetime and list are applied. Format other values before you pass them.",
    "interpolation.defaultVariables": "Pass those values to each call of t.",
    "react.defaultTransParent": "Give each <Trans> a parent.",
    "detection.convertDetectedLanguage":
      "The store matches de-AT to de by itself. For other rules, map the list that browserLocales gives.",
  },
};

/** The way round for a plugin that is not carried over. `name` is its package, or else its code. */
export const remedyForPlugin = (name: string): string => {
  if (/post-?process|sprintf|interval/i.test(name)) return `There are no post-processors. ${ON_RESULT}`;
  if (/detect/i.test(name)) return "Find the language yourself, and pass it to createI18n as locale.";
  if (/backend|locize/i.test(name))
    return "The translation files are bundled now. For text from anywhere else, add a provider, such as remoteProvider.";
  return "Verbind takes no i18next plugins.";
};

/** The way round for a backend that loads from a server. */
export const remedyForServer = (loadPath: string): string => {
  const url = loadPath.replaceAll("{{lng}}", "{locale}").replaceAll("{{ns}}", "{channel}");
  return `If a server makes these files, add remoteProvider({ url: ${url}, locales, read }) to the store's providers. See Verbind's docs/remote.md.`;
};
