// A PO or XLIFF file quotes the source text, so its keys count as the source's. A file that has not been merged with the
// template for a while still has keys that the app has dropped. Those are nobody's missing work.
import type { LocatedFile, MessageSheet } from "@verbind/formats/internal";
import { type Project, sheetsOf } from "./project.ts";

/** The keys of a channel that only outdated translation files have. */
export interface StaleKeys {
  keys: Set<string>;
  /** The file that shows which keys are current. */
  reference: string;
  /** There is no complete template, and the reference is the translation that was made from the latest one. */
  isGuess: boolean;
}

const HEADER_BYTES = 8000;

const headerOf = ({ file }: MessageSheet): string =>
  new TextDecoder().decode(file.bytes.subarray(0, HEADER_BYTES));

/** The whole header of a template that `verbind extract` has created. Gettext's tools write more fields. */
const OWN_HEADER =
  /^msgid ""\s+msgstr ""\s+"MIME-Version:.*\s+"Content-Type:.*\s+"Content-Transfer-Encoding:.*\s+(?![\s"])/;

/** Version 0.1.0 put only new keys into a template that it created, so a key that such a file lacks may be in use. */
const mayBePartial = (template: MessageSheet): boolean => OWN_HEADER.test(headerOf(template));

/** The day on which the template was made that a PO file was last merged with, or `""`. */
const templateDateOf = (sheet: MessageSheet): string =>
  /POT-Creation-Date: *(\d{4}-\d\d-\d\d)/.exec(headerOf(sheet))?.[1] ?? "";

/** The sheets of the source locale that are in a file of their own, and those that a translation only quotes. */
export const sourceSheetsOf = (
  project: Project,
  channel: string,
): { templates: MessageSheet[]; quoted: MessageSheet[] } => {
  const { assembly, sourceLocale } = project;
  const translations = new Set(
    assembly.sheets.filter(({ locale }) => locale !== sourceLocale).map(({ file }) => file),
  );
  const sheets = sheetsOf(project, sourceLocale, channel);
  const quoted = sheets.filter(({ table, file }) => table.isImplied && translations.has(file));
  return { templates: sheets.filter((sheet) => !quoted.includes(sheet)), quoted };
};

/** Without a date, a file may be of any age. */
const latestOf = (sheets: MessageSheet[]): MessageSheet[] => {
  const dates = sheets.map(templateDateOf);
  const latest = dates.toSorted().at(-1);
  return sheets.filter((_, index) => !dates[index] || dates[index] === latest);
};

/** The PO file or template whose `POT-Creation-Date` a new translation with the current keys takes. */
export const latestFileIn = (project: Project, channel: string): LocatedFile | undefined => {
  const { templates, quoted } = sourceSheetsOf(project, channel);
  return latestOf([...templates, ...quoted]).find(templateDateOf)?.file;
};

/** Finds the stale keys of a channel, if it can have any. */
export const staleKeysIn = (project: Project, channel: string): StaleKeys | undefined => {
  const { templates, quoted } = sourceSheetsOf(project, channel);
  if (!quoted.length) return undefined;
  const complete = templates.filter((template) => !mayBePartial(template));
  const references = complete.length ? complete : latestOf(quoted);

  const current = new Set([...references, ...templates].flatMap(({ items }) => [...items.keys()]));
  const keys = new Set<string>();
  const kept = new Set<string>();
  for (const { items } of quoted) {
    const others = [...items.keys()].filter((key) => !current.has(key));
    // A reference that lacks most of a file's keys is no later version of that file, but only a part.
    const isOlderVersion = others.length <= items.size / 2;
    for (const key of others) (isOlderVersion ? keys : kept).add(key);
  }
  for (const key of kept) keys.delete(key);
  return { keys, reference: references[0]!.file.path, isGuess: !complete.length };
};
