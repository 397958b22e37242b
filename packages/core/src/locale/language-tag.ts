/** A BCP 47 tag, with the subtags that it has or implies. */
export interface LanguageTag {
  tag: string;
  language: string;
  script: string | undefined;
  region: string | undefined;
}

/** POSIX and gettext names: `sr_RS.UTF-8@latin`. */
const POSIX_NAME =
  /^([a-z]{2,3})([-_][a-z]{2})?(?:\.(?:utf|iso|euc|koi|cp)[\w-]+)?(?:@(latin|cyrillic|devanagari|valencia|euro))?$/;

const POSIX_SCRIPTS: Record<string, string> = { latin: "-Latn", cyrillic: "-Cyrl", devanagari: "-Deva" };

const toBcp47 = (name: string): string =>
  name
    .toLowerCase()
    .replace(POSIX_NAME, (_, language: string, region = "", modifier = "") => {
      const variant = modifier === "valencia" ? "-valencia" : "";
      return language + (POSIX_SCRIPTS[modifier] ?? "") + region + variant;
    })
    .replaceAll("_", "-");

/**
 * The scripts that `Intl.Locale` would imply, for a runtime without it, such as React Native. They decide which
 * catalog a tag matches and whether text runs from right to left. The first match counts.
 */
const LIKELY_SCRIPTS: Record<string, RegExp> = {
  Hant: /^zh-(TW|HK|MO)/,
  Hans: /^zh-/,
  Arab: /^(ar|ckb|fa|ks|ps|sd|ug|ur)-/,
  Hebr: /^(he|yi)-/,
  Thaa: /^dv-/,
  Cyrl: /^(be|bg|kk|ky|mk|mn|ru|sr|tg|uk)-/,
  Latn: /^/,
};

const readWithoutIntlLocale = (tag: string): LanguageTag => {
  const [, language = "", script, region] =
    /^(\w+)(?:-([A-Z]\w{3}))?(?:-([A-Z]{2}|\d{3})\b)?/.exec(tag) ?? [];
  const likely = Object.entries(LIKELY_SCRIPTS).find(([, pattern]) => pattern.test(`${language}-${region}`));
  return { tag, language, script: script ?? likely?.[0], region };
};

/** Reads a locale's name in BCP 47 or POSIX spelling. Throws if it is neither. */
export const readLanguageTag = (name: string): LanguageTag => {
  // TypeScript's library does not declare this function for ES2022.
  const [tag] = (Intl as any).getCanonicalLocales(toBcp47(name)) as [string];
  if (!Intl.Locale) return readWithoutIntlLocale(tag);
  const { language, script, region } = new Intl.Locale(tag).maximize();
  return { tag, language, script, region };
};
