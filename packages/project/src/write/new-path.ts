// Where a new translation file goes: where the project's others suggest, and else where its format's users look.
import { posix } from "node:path";
import { distinct } from "@verbind/core/internal";
import { extensionOf, localeIn } from "@verbind/formats/internal";

/** A file of the project, by its path within its folder. */
export interface KnownPath {
  path: string;
  /** The locale that the path names. */
  locale: string | undefined;
}

export const androidFolder = (locale: string): string =>
  /^[a-z]+(-[A-Z]{2})?$/.test(locale)
    ? `values-${locale.replace("-", "-r")}`
    : `values-b+${locale.replaceAll("-", "+")}`;

/** A name as what is before its locale, how it spells that, and what is after it. */
const around = (name: string, locale: string | undefined): [string, string, string] | undefined => {
  const words = [...name.matchAll(/[^._@/-]+/g)].reverse();
  for (const length of [4, 3, 2, 1]) {
    for (const [index, last] of words.entries()) {
      const [start, end] = [words[index + length - 1]?.index, last.index + last[0].length];
      if (start !== undefined && localeIn(name.slice(start, end)) === locale)
        return [name.slice(0, start), name.slice(start, end), name.slice(end)];
    }
  }
  return undefined;
};

/** A locale as the project's paths spell it, or else spell others. */
const spell = (locale: string, extension: string, known: KnownPath[]): string => {
  const spellings = known.flatMap((file) => around(file.path, file.locale)?.[1] ?? []);
  const sample = spellings.find((spelling) => /[_-]/.test(spelling));
  const hasUnderscores = sample ? sample.includes("_") : /^\.(pot?|properties|arb)$/.test(extension);
  const spelled = hasUnderscores ? locale.replaceAll("-", "_") : locale;
  return (
    spellings.find((spelling) => localeIn(spelling) === locale) ??
    (sample && sample === sample.toLowerCase() ? spelled.toLowerCase() : spelled)
  );
};

type NamingStyle = (folder: string, name: string, locale: string) => string;

const suffixed =
  (separator: string): NamingStyle =>
  (folder, name, locale) =>
    posix.join(folder, name + separator + locale);

const [DOTTED, UNDERSCORED] = [suffixed("."), suffixed("_")];

/** The ways to name the translations of a file whose own name has no locale. */
const STYLES: NamingStyle[] = [
  DOTTED,
  UNDERSCORED,
  suffixed("-"),
  (folder, name, locale) => posix.join(folder, locale, name),
  (folder, name, locale) => posix.join(folder, locale, "LC_MESSAGES", name),
];

const BARE: NamingStyle = (folder, _, locale) => posix.join(folder, locale);

/** The paths that a translation of `model` may have, the likeliest first. */
export const translationPaths = (model: KnownPath, locale: string, known: KnownPath[]): string[] => {
  const extension = model.path.slice(-extensionOf(model.path).length).replace(/^\.pot$/i, ".po");
  const spelled = spell(locale, extension, known);
  const platform = model.path
    .replace(/(?<=^|\/)values(-[^/]+)?(?=\/)/i, androidFolder(locale))
    .replace(/[^/]+(?=\.lproj\/)/i, locale);
  if (platform !== model.path) return [platform];
  if (model.locale) {
    const parts = model.path.slice(0, -extensionOf(model.path).length).split("/");
    const respelled = parts.map((part) => around(part, model.locale)?.with(1, spelled).join("") ?? part);
    return [respelled.join("/") + extension];
  }

  const styled = (style: NamingStyle, { path }: KnownPath, name: string): string =>
    style(posix.dirname(path), posix.parse(path).name, name);
  const stems = new Set(known.map(({ path }) => path.slice(0, -extensionOf(path).length)));
  const others = distinct(known.flatMap((file) => file.locale ?? [])).map((other) =>
    spell(other, extension, known),
  );
  const inUse = STYLES.filter((style) =>
    known.some((file) => !file.locale && others.some((other) => stems.has(styled(style, file, other)))),
  );
  const customary =
    extension === ".po" ? BARE : /^\.(properties|arb)$/.test(extension) ? UNDERSCORED : DOTTED;
  return [...inUse, customary, ...STYLES].map((style) => styled(style, model, spelled) + extension);
};

/** The paths that a file may have for a channel that has none like it. `name` is the channel within the folder. */
export const channelPaths = (
  model: KnownPath | undefined,
  locale: string,
  name: string,
  isSource: boolean,
): string[] => {
  const { path = ".json" } = model ?? {};
  const extension = extensionOf(path).replace(/^\.pot?$/, isSource ? ".pot" : ".po");
  const base = (name === "default" ? "messages" : name) + extension;
  return [
    ...(/^values|\.lproj\/|\.resx$/.test(path) && !model!.locale
      ? [posix.join(posix.dirname(path), base)]
      : []),
    ...(extension === ".pot" ? [base] : []),
    ...(path.includes("/") && localeIn(path.split("/")[0]!) ? [`${locale}/${base}`] : []),
    name === "default" ? locale + extension : `${name}.${locale}${extension}`,
  ];
};
