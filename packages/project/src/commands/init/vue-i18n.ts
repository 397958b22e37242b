// Reads the set-up of an app on vue-i18n.
import type { Node } from "@babel/types";
import { nameOf } from "../../scan/nodes.ts";
import { type ExistingApp, hasVersion } from "./app.ts";
import { planFallback } from "./fallback.ts";
import {
  type LayeredLibrary,
  type RefusedUse,
  REMOVE_LOADING,
  type SetUpPlan,
  type SetUpSite,
} from "./library.ts";
import { OldOptions, type OptionAdvice } from "./old-options.ts";
import type { ParsedScript } from "./parsed-script.ts";

/** Matches the packages of vue-i18n's plugins for bundlers. */
export const INTLIFY_PLUGIN = /@intlify\/(?:unplugin|vite-plugin)-vue-i18n/;

/** The locale that vue-i18n starts in if it is given none, as code. */
const DEFAULT_LOCALE = '"en-US"';

const ADVICE: OptionAdvice = {
  needless: [
    ...[
      "messages",
      "globalInjection",
      "allowComposition",
      "availableLocales",
      "flatJson",
      "inheritLocale",
      "sync",
    ],
    ...["fallbackWarn", "silentFallbackWarn", "warnHtmlMessage", "warnHtmlInMessage", "fallbackRoot"],
  ],
  remedies: {
    missing: "Set missing in Verbind's createI18n. It gets { key, channel, locale }.",
    missingWarn: 'A missing key goes to the console, unless you listen with store.on("error", listener).',
    silentTranslationWarn:
      'A missing key goes to the console, unless you listen with store.on("error", listener).',
    modifiers: "Custom modifiers are not applied. Write those texts out.",
    postTranslation: "Set intercept in Verbind's createI18n. It gets the message before the values go in.",
    fallbackFormat: "A missing key is shown as it is. Add those keys to the source locale's file.",
    formatFallbackMessages: "A missing key is shown as it is. Add those keys to the source locale's file.",
    messageCompiler: 'Set syntax in the config to the style of your messages, such as "icu".',
    messageResolver: "Keys are paths with dots.",
  },
};

/** Matches a member of a composer: as `$name`, on `global` or `$i18n`, or taken from `useI18n()`. */
const member = (names: string): RegExp =>
  RegExp(
    `\\$(?:${names})(?=\\()|\\b(?:${names})\\b(?:(?<=(?:\\.global|\\$i18n)\\.\\w+)|(?=[^{}]*}\\s*=\\s*useI18n\\b))`,
    "g",
  );

const MOVE_MESSAGES = "Move those messages into the translation files.";

const REFUSED: RefusedUse[] = [
  { pattern: /\b(?:set|merge)LocaleMessage(?=\()/g, remedy: REMOVE_LOADING },
  {
    pattern: member("(?:get|set|merge)(?:DateTime|Number)Format"),
    remedy: "Pass datetimeFormats and numberFormats to attach.",
  },
  { pattern: member("tc"), remedy: "Use t(key, count), or t(key, values, count)." },
  {
    pattern: member("tm|rt|messages|getLocaleMessage"),
    remedy: "Call t for each key. The items of an array have the keys list.0, list.1 and so on.",
  },
  { pattern: /^<i18n[\s>]/gm, name: "An <i18n> block", remedy: MOVE_MESSAGES },
  {
    pattern: /\buseI18n\(\s*{[^{}]*\b(?:messages\b|useScope:\s*["']local)/g,
    name: "useI18n with a local scope",
    remedy: MOVE_MESSAGES,
  },
  { pattern: /<(?:i18n-d|I18nD)\b/g, name: "<i18n-d>", remedy: "Use $d." },
  { pattern: /<(?:i18n-n|I18nN)\b/g, name: "<i18n-n>", remedy: "Use $n." },
];

/** The plural categories that whole numbers have in a language, in their usual order. */
const formsOf = (locale: string): string[] => {
  const rules = new Intl.PluralRules(/^[a-z]{2,3}(?![a-z])/i.exec(locale)?.[0] ?? "en");
  const used = new Set(Array.from({ length: 200 }, (_, count) => rules.select(count)));
  return (["zero", "one", "two", "few", "many", "other"] as const).filter((form) => used.has(form));
};

/** A rule is a function, so the order of its forms can only be guessed. */
const noteOnPluralRules = (script: ParsedScript, name: string, rules: Node): string => {
  const value = script.resolve(rules);
  const named =
    value.type === "ObjectExpression" ? value.properties.flatMap((rule) => nameOf(rule) ?? []) : [];
  const orders = (named.length > 0 ? named : ["ru"]).map(
    (locale) => `"${locale}": ["${formsOf(locale).join('", "')}"]`,
  );
  return `${name}: Say in the config what the forms between pipes stand for, with "=0" for a form for zero. Compare this with your rules: "pluralOrder": { ${orders.join(", ")} }`;
};

/** Unless it is told otherwise, the bundler's plugin leaves the Legacy API out, whatever `legacy` says. */
const hasLegacyApi = (app: ExistingApp): boolean => {
  const config = app.viteConfig?.text ?? "";
  if (hasVersion(app, "vue-i18n", 12)) return false;
  return !INTLIFY_PLUGIN.test(config) || /\bcompositionOnly:\s*false/.test(config);
};

const legacyCode = ({ app, script }: SetUpSite, legacy: Node | undefined): string[] => {
  if (!hasLegacyApi(app) || script.booleanOf(legacy) === false) return [];
  return [`legacy: ${legacy ? script.codeOf(legacy) : true}`];
};

const plan = (site: SetUpSite): SetUpPlan => {
  const { app, script, call } = site;
  const options = new OldOptions(script, [call.arguments[0]]);
  const locale = options.take("locale");
  const fallbackLocale = options.take("fallbackLocale");
  const fallback = planFallback(script, "fallbackLocale", fallbackLocale);
  const notes = fallback.note ? [fallback.note] : [];

  const legacy = options.take("legacy");
  const attachOptions = [
    ...legacyCode(site, legacy),
    ...options.takeCode(["datetimeFormats", "numberFormats"]),
  ];
  if (hasVersion(app, "vue-i18n", 11, 3)) attachOptions.push("teFallback: true");
  if (script.booleanOf(legacy) && !hasLegacyApi(app))
    notes.push(
      "legacy: It has had no effect, because your build leaves the Legacy API out. i18n.global.locale stays a ref, and now has that type.",
    );

  for (const name of ["pluralRules", "pluralizationRules"]) {
    const rules = options.take(name);
    if (rules) notes.push(noteOnPluralRules(script, name, rules));
  }
  const escaping = ["escapeParameter", "escapeParameterHtml"].filter((name) => {
    const value = options.take(name);
    return value && script.booleanOf(value) !== false;
  });
  return {
    settings: { syntax: "vue-i18n" },
    // Without a fallback, vue-i18n falls back to the locale that it has started in.
    fallback: fallbackLocale ? fallback.locale : script.stringOf(locale),
    storeOptions: [
      `locale: ${locale ? script.codeOf(locale) : DEFAULT_LOCALE}`,
      ...(fallback.storeOptions ?? []),
      "keepEmpty: true",
    ],
    savesChoice: false,
    attachOptions,
    mustWait: true,
    escaping: escaping[0] && `sets ${escaping[0]}`,
    notesFor: () => [...notes, ...options.notes(ADVICE)],
  };
};

/** vue-i18n, from version 9 on. */
export const VUE_I18N: LayeredLibrary = {
  name: "vue-i18n",
  packages: ["vue-i18n"],
  obsolete: RegExp(`^(vue-i18n|${INTLIFY_PLUGIN.source}|@intlify/vue-i18n-loader)$`),
  layerExports: ["attach", "useI18n", "I18nT", "Translation", "Composer", "ComposerTranslation"],
  refused: REFUSED,
  setUpFunction: "createI18n",
  findCall: (script) =>
    script.nodes
      .filter((node) => node.type === "CallExpression")
      .find(({ callee }) => {
        const imported = script.importOf(callee);
        return imported?.source === "vue-i18n" && imported.name === "createI18n";
      }),
  plan,
  replaceCall: (_, attachCall) => ({ statements: [], value: attachCall }),
  removeRest: ({ text }) => text,
};
