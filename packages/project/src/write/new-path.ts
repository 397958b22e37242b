// Where a new translation file goes: where the project's others suggest, and else where its format's users look.
import { posix } from "node:path";
import { distinct } from "@verbind/core/internal";
import type { Settings } from "@verbind/formats";
import { extensionOf, localeReader } from "@verbind/formats/internal";

/** A file of the project, by its path within its folder. */
export interface KnownPath {
  path: string;
  /** The locale that the path names. */
  locale: string | undefined;
}

/** The folder in which Android keeps the strings of a locale. */
export const androidFolder = (locale: string): string =>
  /^[a-z]+(-[A-Z]{2})?$/.test(locale)
    ? `values-${locale.replace("-", "-r")}`
    : `values-b+${locale.replaceAll("-", "+")}`;

/** A name, split around the locale in it. */
interface SplitName {
  before: string;
  /** The locale as the name spells it. */
  spelling: string;
  after: string;
}

/** Finds a locale in a name. The longest spelling wins, and then the last. */
const splitAround = (name: string, locale: string | undefined, settings: Settings): SplitName | undefined => {
  const localeIn = localeReader(settings);
  const words = [...name.matchAll(/[^._@/-]+/g)].reverse();
  for (const length of [4, 3, 2, 1]) {
    for (const [index, last] of words.entries()) {
      const first = words[index + length - 1];
      if (!first) break;
      const end = last.index + last[0].length;
      const spelling = name.slice(first.index, end);
      if (localeIn(spelling) === locale)
        return { before: name.slice(0, first.index), spelling, after: name.slice(end) };
    }
  }
  return undefined;
};

/** The name that the setting `locales` gives a locale. */
const statedName = (locale: string, settings: Settings): string | undefined => {
  const localeIn = localeReader(settings);
  return Object.keys(settings.locales ?? {}).find((name) => localeIn(name) === locale);
};

/** A locale as the project's paths spell it, or its settings, or else as its paths spell others. */
const spell = (locale: string, extension: string, known: KnownPath[], settings: Settings): string => {
  const localeIn = localeReader(settings);
  const spellings = known.flatMap((file) => splitAround(file.path, file.locale, settings)?.spelling ?? []);
  const sample = spellings.find((spelling) => /[_-]/.test(spelling));
  const hasUnderscores = sample ? sample.includes("_") : /^\.(pot?|properties|arb)$/.test(extension);
  const spelled = hasUnderscores ? locale.replaceAll("-", "_") : locale;
  return (
    spellings.find((spelling) => localeIn(spelling) === locale) ??
    statedName(locale, settings) ??
    (sample && sample === sample.toLowerCase() ? spelled.toLowerCase() : spelled)
  );
};

type NamingStyle = (folder: string, name: string, locale: string) => string;

const suffixed =
  (separator: string): NamingStyle =>
  (folder, name, locale) =>
    posix.join(folder, name + separator + locale);

const DOTTED = suffixed(".");

const UNDERSCORED = suffixed("_");

/** The ways to name the translations of a file whose own name has no locale. */
const STYLES: NamingStyle[] = [
  DOTTED,
  UNDERSCORED,
  suffixed("-"),
  (folder, name, locale) => posix.join(folder, locale, name),
  (folder, name, locale) => posix.join(folder, locale, "LC_MESSAGES", name),
];

const BARE: NamingStyle = (folder, _, locale) => posix.join(folder, locale);

const customaryStyle = (extension: string): NamingStyle => {
  if (extension === ".po") return BARE;
  return extension === ".properties" || extension === ".arb" ? UNDERSCORED : DOTTED;
};

/** The paths that a translation of `model` may have, the likeliest first. */
export const translationPaths = (
  model: KnownPath,
  locale: string,
  known: KnownPath[],
  settings: Settings,
): string[] => {
  const extension = model.path.slice(-extensionOf(model.path).length).replace(/^\.pot$/i, ".po");
  const spelled = spell(locale, extension, known, settings);
  const platform = model.path
    .replace(/(?<=^|\/)values(-[^/]+)?(?=\/)/i, androidFolder(locale))
    .replace(/[^/]+(?=\.lproj\/)/i, locale);
  if (platform !== model.path) return [platform];
  if (model.locale) {
    const parts = model.path.slice(0, -extensionOf(model.path).length).split("/");
    const respelled = parts.map((part) => {
      const split = splitAround(part, model.locale, settings);
      return split ? split.before + spelled + split.after : part;
    });
    return [respelled.join("/") + extension];
  }

  const styled = (style: NamingStyle, { path }: KnownPath, name: string): string =>
    style(posix.dirname(path), posix.parse(path).name, name);
  const stems = new Set(known.map(({ path }) => path.slice(0, -extensionOf(path).length)));
  const others = distinct(known.flatMap((file) => file.locale ?? [])).map((other) =>
    spell(other, extension, known, settings),
  );
  const inUse = STYLES.filter((style) =>
    known.some((file) => !file.locale && others.some((other) => stems.has(styled(style, file, other)))),
  );
  return [...inUse, customaryStyle(extension), ...STYLES].map(
    (style) => styled(style, model, spelled) + extension,
  );
};

/** The paths that a file may have for a channel that has none like it. `name` is the channel within the folder. */
export const channelPaths = (
  model: KnownPath | undefined,
  locale: string,
  name: string,
  settings: Settings,
): string[] => {
  const isSource = locale === settings.sourceLocale;
  const spelled = statedName(locale, settings) ?? locale;
  const { path = ".json" } = model ?? {};
  const extension = extensionOf(path).replace(/^\.pot?$/, isSource ? ".pot" : ".po");
  const base = (name === "default" ? "messages" : name) + extension;
  const paths: string[] = [];
  const isPlatformFile = /^values|\.lproj\/|\.(resx|xcstrings)$/.test(path);
  if (isPlatformFile && !model?.locale) paths.push(posix.join(posix.dirname(path), base));
  if (extension === ".pot") paths.push(base);
  if (path.includes("/") && localeReader(settings)(path.split("/")[0]!)) paths.push(`${spelled}/${base}`);
  paths.push(name === "default" ? spelled + extension : `${name}.${spelled}${extension}`);
  return paths;
};
