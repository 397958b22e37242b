import { canonical, lineage } from "@verbind/core/internal";
import type { Problem } from "@verbind/formats";
import { anyLocaleIn, extensionOf, localeNamed, type LocatedFile } from "@verbind/formats/internal";
import { currentKeys } from "../model/keys.ts";
import { baseOf } from "../model/overlays.ts";
import { assertReadable, messageAt, type Project } from "../model/project.ts";
import { localeCalled } from "../model/select.ts";
import { readStatus, writeStatus } from "../status/file.ts";
import { originsIn, recordOrigins } from "../status/origins.ts";
import { ProjectError } from "../support/error.ts";
import { planEdits, type ProjectEdit } from "../write/edits.ts";
import { newFile, sharedTable } from "../write/new-file.ts";
import { messageId } from "../write/review.ts";

/** The result of adding a locale. */
export interface Addition {
  locale: string;
  /** The project with the new locale. */
  project: Project;
  created: string[];
  /** The files of several locales that now have this one too. */
  extended: string[];
  /** The keys whose text was copied into the new locale, and marked as a draft. */
  drafts: string[];
  problems: Problem[];
}

const localeFor = (project: Project, name: string): string => {
  const called = localeCalled(project, name);
  const locale = called === canonical(name) ? anyLocaleIn(name) : called;
  if (locale) return locale;
  const guess = localeNamed(name);
  throw new ProjectError(
    `"${name}" is no locale such as de or pt-BR${guess ? `; did you mean ${guess}?` : "."}`,
  );
};

const SPREADSHEET = /\.(csv|tsv|xlsx)$/i;

const hasWords = (message = ""): boolean => /\p{L}/u.test(message);

/** The text that a new locale's users get by fallback, for one key. A key that needs no translation is preferred. */
const fallbackCopy = (project: Project, locale: string, channel: string): ProjectEdit => {
  const chain = [...lineage(locale, project.locales), project.sourceLocale];
  const copies = currentKeys(project, channel).map((key) => {
    const message = chain.map((other) => messageAt(project, { locale: other, channel, key })).find(Boolean)!;
    return { locale, channel, key, message };
  });
  const plain = copies.find(({ message }) => !message.includes("{"));
  return copies.find(({ message }) => !hasWords(message)) ?? plain ?? copies[0]!;
};

/** What a file needs in order to have a new locale. */
const firstEdits = (project: Project, locale: string, channel: string, file: LocatedFile): ProjectEdit[] => {
  const empty = currentKeys(project, channel).map((key) => ({ locale, channel, key, message: "" }));
  // A PO file lists all keys, as its editors expect.
  if (extensionOf(file.path) === ".po") return empty;
  if (!file.document!.takesTables) return [];
  // An empty cell gives a spreadsheet its column. Other files have a locale only through a text, and their own tools
  // may show an empty one to users.
  return SPREADSHEET.test(file.path) ? empty.slice(0, 1) : [fallbackCopy(project, locale, channel)];
};

const markAsDrafts = async (project: Project, drafts: ProjectEdit[]): Promise<void> => {
  const status = await readStatus(project);
  const originOf = originsIn(status);
  const ids = new Set(drafts.map(messageId));
  const next = recordOrigins(project, status, (ref, message, source) =>
    ids.has(messageId(ref)) ? { source, isDraft: true } : originOf(ref, message, source),
  );
  await writeStatus(project, next);
};

/** Starts a language: each channel gets an empty file or column for it, unless it has one. */
export const addLocale = async (project: Project, name: string, isDryRun = false): Promise<Addition> => {
  const locale = localeFor(project, name);
  if (locale === project.sourceLocale) throw new ProjectError(`${locale} is the source locale.`);
  assertReadable(project);
  const base = baseOf(project);
  const channels = base.channels.filter((channel) => currentKeys(base, channel).length);
  if (!channels.length)
    throw new ProjectError(`There is no text in ${project.sourceLocale} to translate yet.`);

  const created = new Map<string, LocatedFile>();
  const extended = new Set<string>();
  const edits: ProjectEdit[] = [];
  for (const channel of channels) {
    if (base.assembly.sheets.some((sheet) => sheet.locale === locale && sheet.channel === channel)) continue;
    const table = sharedTable(project, channel);
    const file = table ?? newFile(project, locale, channel);
    if (!file)
      throw new ProjectError(
        `No file for ${locale} can be made in the channel "${channel}", so nothing is changed. Make it yourself, or run \`verbind convert\` first.`,
        { exitCode: 1 },
      );
    if (table) extended.add(table.path);
    else created.set(file.path, file);
    edits.push(...firstEdits(base, locale, channel, file));
  }

  const { problems, result, write } = await planEdits(project, edits, [...created.values()]);
  const after = result();
  const drafts = edits.filter((edit) => hasWords(edit.message) && messageAt(after, edit));
  if (!isDryRun) {
    // The marks come first, so that a failure never leaves a copy that passes for a translation.
    if (drafts.length) await markAsDrafts(after, drafts);
    await write();
  }
  return {
    locale,
    project: after,
    created: [...created.keys()],
    extended: [...extended],
    drafts: drafts.map(({ key }) => key),
    problems,
  };
};
