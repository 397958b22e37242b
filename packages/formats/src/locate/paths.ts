import { isInUse, localeIn, localeNamed } from "./locales.ts";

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
}

const DEFAULT_NAMES = /^(default|strings|messages|translations?|resources|localizable|app|index|intl|i18n)$/i;

/** The folders that hold translations by convention, in the order in which they are looked for. */
export const FOLDER_NAMES = ["locales", "locale", "i18n", "translations", "lang", "Localization"];

const isConventional = (folder: string): boolean =>
  [...FOLDER_NAMES, "l10n", "LC_MESSAGES"].some((name) => name.toLowerCase() === folder.toLowerCase());

/** A path's extension in lower case and with its dot, or `""`. */
export const extensionOf = (path: string): string => /\.[^./\\]+$/.exec(path)?.[0].toLowerCase() ?? "";

const channelOf = (folders: string[], base: string): string =>
  [...folders.filter((folder) => !isConventional(folder)), ...(DEFAULT_NAMES.test(base) ? [] : [base])]
    .filter(Boolean)
    .join("/") || "default";

/** Android's and Apple's folders say the locale, and what is above them is only a module. */
const platformLocale = (folder: string): string | { isSource: true } | undefined => {
  if (/^(values|base\.lproj)$/i.test(folder)) return { isSource: true };
  const android = /^values-(?:b\+)?(.+)/i.exec(folder)?.[1];
  if (android) return localeIn(android.replaceAll("+", "-")) || undefined;
  const apple = /^(.+)\.lproj$/i.exec(folder)?.[1];
  return apple && localeNamed(apple);
};

/** The locale at the end of a base name, or else between its dots, and the rest of the name. */
const splitName = (name: string): [locale: string, rest: string] | undefined => {
  const starts = [0, ...[...name.matchAll(/[._-]/g)].map(({ index }) => index + 1)];
  for (const start of starts) {
    const locale = localeIn(name.slice(start));
    // `how_to_de` is German, and not the Tongan of Germany.
    const isDoubtful = start && locale && /[_-][a-z]{2}$/.test(name.slice(start)) && !isInUse(locale);
    if (locale && !isDoubtful) return [locale, name.slice(0, Math.max(start - 1, 0))];
  }
  const words = name.split(".");
  const at = words.findLastIndex(localeIn);
  return at < 0 ? undefined : [localeIn(words[at]!) as string, words.toSpliced(at, 1).join(".")];
};

/** The ways to understand a path, the likeliest first. The last is that it names no locale. */
export const readingsOf = (path: string): PathReading[] => {
  const folders = path.split(/[/\\]/).filter((folder) => folder !== ".");
  const file = folders.pop() ?? "";
  const extension = extensionOf(file);
  let name = file;
  while (extension && name.toLowerCase().endsWith(extension)) name = name.slice(0, -extension.length);
  // Symfony marks a file as ICU in its name.
  name = name.replace("+intl-icu", "");

  const at = folders.findLastIndex((folder) => /^values(-|$)|\.lproj$/i.test(folder));
  if (at >= 0) {
    const said = platformLocale(folders[at]!);
    const channel = channelOf(folders.slice(at + 1), name);
    // `values-night` is neither a translation nor the source.
    if (!said) return [{ locale: undefined, channel: folders[at]!, pattern: path }];
    return [
      typeof said === "string"
        ? { locale: said, channel, pattern: path }
        : { locale: undefined, channel, pattern: path, isSource: true },
    ];
  }

  const readings: PathReading[] = [];
  for (const [index, folder] of [...folders.entries()].reverse()) {
    const locale = localeIn(folder);
    const pattern = [...folders.with(index, "*"), name].join("/");
    // `de/common.de.json` says it twice.
    const [again, rest] = splitName(name) ?? [];
    if (locale)
      readings.push({
        locale,
        pattern,
        channel: channelOf(folders.toSpliced(index, 1), again === locale ? rest! : name),
      });
  }
  const [locale, rest = ""] = splitName(name) ?? [];
  if (locale)
    readings.push({ locale, channel: channelOf(folders, rest), pattern: [...folders, `${rest}*`].join("/") });
  return [...readings, { locale: undefined, channel: channelOf(folders, name), pattern: path }];
};

/** The likeliest reading of each path among the others. */
export const readPaths = (paths: string[]): PathReading[] => {
  const all = paths.map(readingsOf);
  const counts = new Map<string, number>();
  for (const { pattern } of all.flat()) counts.set(pattern, (counts.get(pattern) ?? 0) + 1);
  const translated = new Set(all.flatMap(([first]) => (first!.locale ? first!.channel : [])));
  return all.map((readings) => {
    const plain = readings.at(-1)!;
    // `how_to.json` is no Tongan beside `how_to_de.json`.
    const isBase = translated.has(plain.channel);
    if (
      isBase &&
      readings.length === 2 &&
      readings[0]!.pattern.endsWith("*") &&
      readings[0]!.channel !== "default"
    )
      return plain;
    return (
      readings.slice(0, -1).toSorted((a, b) => counts.get(b.pattern)! - counts.get(a.pattern)!)[0] ?? plain
    );
  });
};
