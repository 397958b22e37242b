import { canonical, memoize } from "@verbind/core/internal";
import { LANGUAGES, REGIONS, REGIONS_IN_USE, SCRIPTS } from "./common-subtags.ts";

/** Codes that gettext, Android and Java use, and that stand for a language although BCP 47 spells it otherwise. */
const OLD_CODES = /^(iw|in|ji|tl|mo|sh)$/;

/** Languages with a code of three letters that is also a word of English or of programming. */
const WORDS = /^(ann|apc|arn|ast|bal|bas|cad|cop|ken|lag|mas|mic|pis|raj|sat|ses|sid|sma|sms|tok|wal)$/;

/** Regions that are in use but not registered: the United Kingdom, Kosovo and those of pseudo-locales. */
const OTHER_REGIONS = /^(uk|xk|xa|xb)$/;

const setOf = /* @__PURE__ */ memoize((table: string) => new Set(table.trim().split(/\s/)));

const regionsByLanguage = /* @__PURE__ */ memoize((): Map<string, string[]> => {
  const rows = [...setOf(REGIONS_IN_USE)].map((row) => row.split(/[:,]/));
  return new Map(rows.map(([language = "", ...regions]) => [language, regions]));
});

/** Whether a locale's language is in use in its region, as German is in Austria and Tongan is not in Germany. */
export const isInUse = (locale: string): boolean => {
  const [language = "", ...rest] = locale.toLowerCase().split("-");
  return (
    regionsByLanguage()
      .get(language)
      ?.some((region) => rest.includes(region)) ?? false
  );
};

/** The parts of a locale's name, in lower case. */
export interface LocaleParts {
  language: string;
  script: string | undefined;
  region: string | undefined;
}

/** Whether a code names a language wherever it stands. Most codes of three letters do not: `app` and `api` are codes. */
export const isCommonLanguage = ({ language, script, region }: LocaleParts): boolean => {
  if (OLD_CODES.test(language) || language === "zxx") return true;
  if (setOf(LANGUAGES).has(language) && !WORDS.test(language)) return true;
  if (region && !script) return isInUse(`${language}-${region}`);
  return !!script && regionsByLanguage().has(language);
};

const LOCALE_NAME =
  /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]r?([a-z]{2}|\d{3}))?(?:\.utf-?8)?(?:[-_@](latin|cyrillic|valencia|posix|tarask|\d{4}))?$/;

const MODIFIERS: Record<string, string> = { latin: "Latn", cyrillic: "Cyrl" };

/** The locale that a word names, if its script and region are registered and `isLanguage` accepts it. */
export const parseLocale = (word: string, isLanguage: (parts: LocaleParts) => boolean): string | false => {
  const [, language, script, region, variant = ""] = LOCALE_NAME.exec(word.toLowerCase()) ?? [];
  if (!language) return false;
  if (region && !setOf(REGIONS).has(region) && !OTHER_REGIONS.test(region)) return false;
  if (script && !setOf(SCRIPTS).has(script)) return false;
  if (!isLanguage({ language, script, region })) return false;
  const modifier = MODIFIERS[variant];
  return canonical([language, modifier ?? script, region, modifier ? "" : variant].filter(Boolean).join("-"));
};

/** The common locale that a word names, in any letter case and with `_` or `-`, in its BCP 47 spelling. */
export const localeIn = /* @__PURE__ */ memoize((word: string) => parseLocale(word, isCommonLanguage), 1e4);

/** What a file says that its locale is. There, any valid tag is meant. */
export const declaredLocale = (tag: string | undefined): string | undefined => {
  const name = tag?.trim() ?? "";
  return localeIn(name) || (/^[a-z]{2,3}([-_][a-z\d]{1,8})*$/i.test(name) ? canonical(name) : undefined);
};

const localesByName = /* @__PURE__ */ memoize((): Map<string, string> => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const codes = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => localeIn(code) === code);
  const all = [...codes, "fil", "zh-Hans", "zh-Hant", "pt-BR", "pt-PT", "en-US", "en-GB", "es-419", "fr-CA"];
  const english = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const names = all.flatMap((locale) =>
    [
      english,
      ...(["dialect", "standard"] as const).flatMap((languageDisplay) =>
        ["en", locale].map((reader) => new Intl.DisplayNames(reader, { type: "language", languageDisplay })),
      ),
    ].map((names): [string, string] => [names.of(locale)?.toLowerCase() ?? "", locale]),
  );
  return new Map(names.filter(([name, locale]) => name && name !== locale));
});

/** The locale that a heading names: `de`, `German (de)`, `German` or `Deutsch`. */
export const localeNamed = (heading: string): string | undefined => {
  const code = /[([]([\w-]+)[)\]]$/.exec(heading)?.[1];
  return (
    localeIn(heading) || localesByName().get(heading.toLowerCase()) || (code && localeIn(code)) || undefined
  );
};
