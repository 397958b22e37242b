import type { ResolvedConfig } from "../../config/config.ts";
import { ProjectError } from "../../support/error.ts";
import { nearest } from "../../support/nearest.ts";
import { androidFolder } from "../../write/new-path.ts";

/** Where a format keeps a locale and channel. `name` is the channel, or `undefined` for the default one. */
type FileLayout = (
  locale: string,
  name: string | undefined,
  hasChannels: boolean,
  isSource: boolean,
) => string;

const byFolder =
  (extension: string): FileLayout =>
  (locale, name = "messages", hasChannels) =>
    hasChannels ? `${locale}/${name}${extension}` : locale + extension;

const byColumn =
  (extension: string): FileLayout =>
  (_, name = "messages") =>
    name + extension;

const underscored = (locale: string): string => locale.replaceAll("-", "_");

const LAYOUTS: Record<string, FileLayout> = {
  json: byFolder(".json"),
  arb: (locale, name = "app") => `${name}_${underscored(locale)}.arb`,
  yaml: byFolder(".yaml"),
  txt: byFolder(".txt"),
  properties: (locale, name = "messages") => `${name}_${underscored(locale)}.properties`,
  resx: (locale, name = "Resources", _, isSource) =>
    isSource && locale === "en" ? `${name}.resx` : `${name}.${locale}.resx`,
  po: (locale, ...rest) => byFolder(".po")(underscored(locale), ...rest),
  xliff: byFolder(".xlf"),
  xliff2: byFolder(".xlf"),
  android: (locale, name = "strings", _, isSource) =>
    `${isSource && locale === "en" ? "values" : androidFolder(locale)}/${name}.xml`,
  strings: (locale, name = "Localizable") => `${locale}.lproj/${name}.strings`,
  csv: byColumn(".csv"),
  tsv: byColumn(".tsv"),
  xlsx: byColumn(".xlsx"),
};

const OTHER_NAMES: Record<string, string> = {
  yml: "yaml",
  xlf: "xliff",
  apple: "strings",
  ios: "strings",
  xml: "android",
};

/** The built-in formats that a project can be converted to. */
export const TARGET_FORMATS = Object.keys(LAYOUTS);

/** How the files of a format are named. The config's own formats come first. */
export const layoutFor = (format: string, { formats = [] }: ResolvedConfig): FileLayout => {
  const own = formats.flatMap(({ extensions, write }) =>
    write ? extensions.map((extension) => extension.slice(1)) : [],
  );
  if (own.includes(format)) return byFolder(`.${format}`);
  const names = [...TARGET_FORMATS, ...own];
  const layout = Object.entries(LAYOUTS).find(
    ([name]) => name === format || name === OTHER_NAMES[format],
  )?.[1];
  if (!layout)
    throw new ProjectError(
      `"${format}" is no format that can be written; did you mean "${nearest(format, names)}"? They are ${names.join(", ")}.`,
    );
  return layout;
};
