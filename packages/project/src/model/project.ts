import type { Provider } from "@verbind/core";
import { distinct, keyId, own } from "@verbind/core/internal";
import type { Problem } from "@verbind/formats";
import {
  assemble,
  type Assembly,
  type LocatedFile,
  mergedCatalogs,
  type CatalogWithEntries,
  type MessageSheet,
} from "@verbind/formats/internal";
import type { ResolvedConfig } from "../config/config.ts";
import { ProjectError } from "../support/error.ts";
import type { MessageRef } from "../support/refs.ts";
import type { Folder } from "./folders.ts";

/** A catalog of a project, whose locale and channel are always known. */
export interface ProjectCatalog extends CatalogWithEntries {
  locale: string;
  channel: string;
}

/** A project's translations as they were at one moment. */
export interface Project {
  config: ResolvedConfig;
  folders: Folder[];
  assembly: Assembly;
  sourceLocale: string;
  /** The source locale is the first. */
  locales: string[];
  channels: string[];
  /** Other names of channels. */
  aliases: Map<string, string>;
  catalogs: ProjectCatalog[];
  problems: Problem[];
  catalogOf(locale: string, channel: string): ProjectCatalog | undefined;
}

/** Puts files that are already parsed together as a project. */
export const projectOf = (config: ResolvedConfig, folders: Folder[], files: LocatedFile[]): Project => {
  const assembly = assemble(files, config);
  const { catalogs, problems } = mergedCatalogs(assembly) as {
    catalogs: ProjectCatalog[];
    problems: Problem[];
  };
  const { sourceLocale, aliases } = assembly;
  const byPlace = new Map(catalogs.map((catalog) => [`${catalog.locale} ${catalog.channel}`, catalog]));
  const locales = distinct(catalogs.map(({ locale }) => locale)).sort();
  return {
    config,
    folders,
    assembly,
    sourceLocale,
    aliases,
    catalogs,
    problems,
    locales: [
      ...locales.filter((locale) => locale === sourceLocale),
      ...locales.filter((locale) => locale !== sourceLocale),
    ],
    channels: distinct(catalogs.map(({ channel }) => channel)).sort(),
    catalogOf: (locale, channel) => byPlace.get(`${locale} ${aliases.get(channel) ?? channel}`),
  };
};

/** The sheets that hold a locale's text in a channel, in the order of their files. */
export const sheetsOf = ({ assembly }: Project, locale: string, channel: string): MessageSheet[] =>
  assembly.sheets.filter((sheet) => sheet.locale === locale && sheet.channel === channel);

/** A locale's message for a key, without any fallback. */
export const messageAt = (project: Project, { locale, channel, key }: MessageRef): string | undefined =>
  own(project.catalogOf(locale, channel)?.messages, key);

/** Whether another message refers to a key. */
export const isReferenced = ({ assembly }: Project, channel: string, key: string): boolean =>
  assembly.referenced.has(keyId(channel, key));

/** The channel that a file's path suggests, which is all that is known of a file that cannot be read. */
const channelByPath = ({ reading, rootChannel }: LocatedFile): string =>
  [rootChannel, reading.channel].filter((part) => part && part !== "default").join("/") || "default";

/** The file that would hold a locale's text in a channel, if that file cannot be read. */
export const brokenFile = (project: Project, locale: string, channel: string): string | undefined => {
  const { assembly, sourceLocale, aliases } = project;
  for (const problem of unreadFiles(project)) {
    const file = assembly.files.find(({ path }) => path === problem.file);
    if (!file) continue;
    const name = channelByPath(file);
    if ((file.reading.locale ?? sourceLocale) === locale && (aliases.get(name) ?? name) === channel)
      return file.path;
  }
  return undefined;
};

/** A problem for each file that cannot be read. */
export const unreadFiles = ({ problems }: Project): Problem[] =>
  problems.filter(({ code }) => code === "invalid-file");

/** Throws if a file cannot be read. Commands that work on all keys would take its text for deleted. */
export const assertReadable = (project: Project): void => {
  const [broken] = unreadFiles(project);
  if (broken)
    throw new ProjectError(
      `${broken.file}:${broken.line ?? 1} cannot be read, so nothing is changed: ${broken.message}`,
      { exitCode: 1 },
    );
};

/** The languages of a project, with the names that its files give them. */
export const languagesOf = ({ locales, catalogs }: Project): Provider["locales"] =>
  locales.map((locale) => {
    const name = catalogs.find((catalog) => catalog.locale === locale && catalog.name)?.name;
    return name ? { locale, name } : locale;
  });
