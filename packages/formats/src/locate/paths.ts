import { canonical } from "@verbind/core/internal";
import type { Settings } from "../model/types.ts";
import { isInUse, localeIn, localeNamed, parseLocale } from "./locales.ts";

/** One way to understand a path. */
export interface PathReading {
  /** Absent if the path names none. */
  locale: string | undefined;
  /** `default`, for the base names that mean it. */
  channel: string;
  /** The path with a star for the locale. Of two readings, that whose pattern more files share is the likelier. */
  pattern: string;
  /** The path says that this is the source locale, as `values/` does. */
  isSource?: boolean;
  /** The locale as the path spells it. */
  spelling?: string;
  /** The file is for one configuration of a device, as in Android's `values-night`, and is not a translation. */
  isDeviceVariant?: boolean;
  /** The locale is a guess from the file's neighbours. This reading holds instead if their keys are not the file's. */
  otherwise?: PathReading;
}

/** Gives the locale that a word of a path names. */
export type LocaleReader = (word: string) => string | false;

const normalized = (name: string): string => name.toLowerCase().replaceAll("_", "-");

/** Reads the names in the setting `locales`, and leaves other words to `readOther`. */
export const localeReader = ({ locales }: Settings, readOther: LocaleReader = localeIn): LocaleReader => {
  if (!locales) return readOther;
  const stated = new Map(
    Object.entries(locales).map(([name, locale]) => [normalized(name), canonical(locale)]),
  );
  return (word) => stated.get(normalized(word)) ?? readOther(word);
};

const DEFAULT_NAMES = /^(default|strings|messages|translations?|resources|localizable|app|index|intl|i18n)$/i;

/** The folders that hold translations by convention, in the order in which they are looked for. */
export const FOLDER_NAMES = ["locales", "locale", "i18n", "translations", "lang", "Localization"];

const isConventional = (folder: string): boolean =>
  [...FOLDER_NAMES, "l10n", "LC_MESSAGES"].some((name) => name.toLowerCase() === folder.toLowerCase());

/** A path's extension in lower case and with its dot, or `""`. */
export const extensionOf = (path: string): string => /\.[^./\\]+$/.exec(path)?.[0].toLowerCase() ?? "";

/** In i18next, every file is a namespace, also `app.json`. Only the default namespace can go without a name. */
const namesNoChannel = (base: string, { compat, defaultChannel = "translation" }: Settings): boolean =>
  compat === "i18next" ? base === "translation" && defaultChannel === base : DEFAULT_NAMES.test(base);

const channelIn = (folders: string[], base: string, settings: Settings): string =>
  [...folders.filter((folder) => !isConventional(folder)), ...(namesNoChannel(base, settings) ? [] : [base])]
    .filter(Boolean)
    .join("/") || "default";

/** Android's qualifiers other than the locale, such as a mode, a size, a density or a version. */
const ANDROID_QUALIFIER =
  /-(m[cn]c\d+|feminine|masculine|neuter|ld(rtl|ltr)|(sw|w|h)\d+dp|small|normal|x?large|(not)?(long|round|night)|(no)?widecg|(high|low)dr|port|land|car|desk|television|appliance|watch|vrheadset|\w+dpi|notouch|finger|keys\w+|nokeys|qwerty|12key|nav\w+|nonav|dpad|trackball|wheel|\d+x\d+|v\d+)(-|$)/i;

/** In a platform's folder, any code is a language, except Android's mode `car`. */
const platformTag = (word: string, localeOf: LocaleReader): string | undefined =>
  localeOf(word) || parseLocale(word, ({ language }) => language !== "car") || undefined;

/** Android marks a region with `r`, and takes unregistered ones too, such as the `SP` of Crowdin's `sr-rSP`. */
const withAnyRegion = (qualifiers: string): string | undefined =>
  /^[a-z]{2,3}-r[A-Z]{2}$/.test(qualifiers) ? canonical(qualifiers.replace("-r", "-")) : undefined;

/** Android's and Apple's folders say the locale, and what is above them is only a module. */
const platformLocale = (folder: string, localeOf: LocaleReader): string | { isSource: true } | undefined => {
  if (/^(values|base\.lproj)$/i.test(folder)) return { isSource: true };
  const android = /^values-(?:b\+)?(.+)/i.exec(folder)?.[1];
  if (android) return platformTag(android.replaceAll("+", "-"), localeOf) ?? withAnyRegion(android);
  const apple = /^(.+)\.lproj$/i.exec(folder)?.[1];
  return apple && (platformTag(apple, localeOf) ?? localeNamed(apple));
};

/** A base name, split into the locale that it has and the rest. */
interface NameParts {
  locale: string;
  spelling: string;
  rest: string;
}

/** Finds the locale at the end of a base name, or else between its dots. */
const splitName = (name: string, localeOf: LocaleReader): NameParts | undefined => {
  const starts = [0, ...[...name.matchAll(/[._-]/g)].map(({ index }) => index + 1)];
  for (const start of starts) {
    const spelling = name.slice(start);
    const locale = localeOf(spelling);
    // `how_to_de` is German, and not the Tongan of Germany.
    const isDoubtful =
      start && locale && /[_-][a-z]{2}$/.test(spelling) && locale === localeIn(spelling) && !isInUse(locale);
    if (locale && !isDoubtful) return { locale, spelling, rest: name.slice(0, Math.max(start - 1, 0)) };
  }
  const words = name.split(".");
  const at = words.findLastIndex((word) => localeOf(word));
  const spelling = words[at] ?? "";
  const locale = localeOf(spelling);
  return locale ? { locale, spelling, rest: words.toSpliced(at, 1).join(".") } : undefined;
};

/** The ways to understand a path, the likeliest first. The last is that it names no locale. */
export const readingsOf = (
  path: string,
  localeOf: LocaleReader = localeIn,
  settings: Settings = {},
): PathReading[] => {
  const channelOf = (folders: string[], base: string): string => channelIn(folders, base, settings);
  const folders = path.split(/[/\\]/).filter((folder) => folder !== ".");
  const file = folders.pop() ?? "";
  const extension = extensionOf(file);
  let name = file;
  while (extension && name.toLowerCase().endsWith(extension)) name = name.slice(0, -extension.length);
  // Symfony marks a file as ICU in its name.
  name = name.replace("+intl-icu", "");

  const at = folders.findLastIndex((folder) => /^values(-|$)|\.lproj$/i.test(folder));
  if (at >= 0) {
    const said = platformLocale(folders[at]!, localeOf);
    const channel = channelOf(folders.slice(at + 1), name);
    const isDeviceVariant = extension === ".xml" && ANDROID_QUALIFIER.test(folders[at]!);
    if (!said) return [{ locale: undefined, channel: folders[at]!, pattern: path, isDeviceVariant }];
    return [
      typeof said === "string"
        ? { locale: said, channel, pattern: path }
        : { locale: undefined, channel, pattern: path, isSource: true },
    ];
  }

  const readings: PathReading[] = [];
  const inName = splitName(name, localeOf);
  for (const [index, spelling] of [...folders.entries()].reverse()) {
    const locale = localeOf(spelling);
    if (!locale) continue;
    // `de/common.de.json` says it twice.
    const base = inName?.locale === locale ? inName.rest : name;
    const pattern = [...folders.with(index, "*"), name].join("/");
    readings.push({ locale, spelling, pattern, channel: channelOf(folders.toSpliced(index, 1), base) });
  }
  if (inName) {
    const { locale, spelling, rest } = inName;
    const pattern = [...folders, `${rest}*`].join("/");
    readings.push({ locale, spelling, pattern, channel: channelOf(folders, rest) });
  }
  return [...readings, { locale: undefined, channel: channelOf(folders, name), pattern: path }];
};
