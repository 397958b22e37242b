import type { Problem } from "@verbind/formats";
import { anyLocaleIn, extensionOf, localeNamed, type LocatedFile } from "@verbind/formats/internal";
import { sourceKeys } from "../model/keys.ts";
import { assertReadable, type Project } from "../model/project.ts";
import { ProjectError } from "../support/error.ts";
import { planEdits, type ProjectEdit } from "../write/edits.ts";
import { newFile, sharedTable } from "../write/new-file.ts";

/** The result of adding a locale. */
export interface Addition {
  locale: string;
  /** The project with it. */
  project: Project;
  created: string[];
  /** The tables that have got a column. */
  extended: string[];
  problems: Problem[];
}

const localeFor = (name: string): string => {
  const locale = anyLocaleIn(name);
  if (locale) return locale;
  const guess = localeNamed(name);
  throw new ProjectError(
    `"${name}" is no locale such as de or pt-BR${guess ? `; did you mean ${guess}?` : "."}`,
  );
};

/** Starts a language: each channel gets an empty file or column for it, unless it has one. */
export const addLocale = async (project: Project, name: string, isDryRun = false): Promise<Addition> => {
  const locale = localeFor(name);
  if (locale === project.sourceLocale) throw new ProjectError(`${locale} is the source locale.`);
  assertReadable(project);
  const channels = project.channels.filter((channel) => sourceKeys(project, channel).length);
  if (!channels.length)
    throw new ProjectError(`There is no text in ${project.sourceLocale} to translate yet.`);

  const created = new Map<string, LocatedFile>();
  const extended = new Set<string>();
  const edits: ProjectEdit[] = [];
  for (const channel of channels) {
    if (project.assembly.sheets.some((sheet) => sheet.locale === locale && sheet.channel === channel))
      continue;
    const table = sharedTable(project, channel);
    const file = table ?? newFile(project, locale, channel);
    if (!file)
      throw new ProjectError(
        `No file for ${locale} can be made in the channel "${channel}", so nothing is changed. Make it yourself, or run \`verbind convert\` first.`,
        { exitCode: 1 },
      );
    if (table) extended.add(table.path);
    else created.set(file.path, file);
    // An empty text gives a table its column. A PO file lists all keys, as its editors expect.
    const count = extensionOf(file.path) === ".po" ? Infinity : +!!file.document!.takesTables;
    for (const key of sourceKeys(project, channel).slice(0, count))
      edits.push({ locale, channel, key, message: "" });
  }

  const { problems, result, write } = await planEdits(project, edits, [...created.values()]);
  if (!isDryRun) await write();
  return { locale, project: result(), created: [...created.keys()], extended: [...extended], problems };
};
