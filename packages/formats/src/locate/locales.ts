import { canonical, memoize } from "@verbind/core/internal";

/** Codes that gettext, Android and Java use, and that stand for a language although `Intl` spells it otherwise. */
const OLD_CODES = /^(iw|in|ji|tl|mo|sh)$/;

/** Languages with a code of three letters that is also a word of English or of programming. */
const WORDS = /^(bin|doc|ken|lag|map|mas|new|raj|sat|ses|sms|tok|ast|bas|bal|lib|lit|min|pan|sid|sma)$/;

const namer = /* @__PURE__ */ memoize(
  (type: "language" | "region" | "script") => new Intl.DisplayNames("en", { type, fallback: "none" }),
);

const isLanguage = (code: string, isQualified: boolean): boolean => {
  if (OLD_CODES.test(code) || code === "zxx") return true;
  // `Intl` takes `nav` for Navajo and `cat` for Catalan. No file does.
  if (canonical(code) !== code) return false;
  if (code.length === 2 || isQualified) return !!namer("language").of(code);
  return (
    !WORDS.test(code) &&
    Intl.PluralRules.supportedLocalesOf(code).length + Intl.NumberFormat.supportedLocalesOf(code).length > 0
  );
};

const MODIFIERS: Record<string, string> = { latin: "Latn", cyrillic: "Cyrl" };

/** The locale that a word names, in any letter case and with `_` or `-`, in its BCP 47 spelling. */
export const localeIn = /* @__PURE__ */ memoize((word: string): string | false => {
  const [, language, script, region, variant] =
    /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]r?([a-z]{2}|\d{3}))?(?:\.utf-?8)?(?:[-_@](latin|cyrillic|valencia|posix|tarask|\d{4}))?$/.exec(
      word.toLowerCase(),
    ) ?? [];
  if (!language) return false;
  const realScript = MODIFIERS[variant ?? ""] ?? script;
  if (region && !namer("region").of(region.toUpperCase())) return false;
  if (script && !namer("script").of(script[0]!.toUpperCase() + script.slice(1))) return false;
  if (!isLanguage(language, !!(region || script))) return false;
  return canonical(
    [language, realScript, region, MODIFIERS[variant ?? ""] ? "" : variant].filter(Boolean).join("-"),
  );
}, 1e4);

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
  const names = all.flatMap((locale) =>
    [
      namer("language"),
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

/** Whether `Intl` knows of that language in that region. */
export const isInUse = (locale: string): boolean =>
  new Intl.DateTimeFormat(locale).resolvedOptions().locale === locale ||
  new Intl.Locale(locale.split("-")[0]!).maximize().region === new Intl.Locale(locale).region;
