import { memoize } from "@verbind/core/internal";
import type { Problem } from "@verbind/formats";
import {
  assemble,
  entryFor,
  type Habits,
  type LocatedFile,
  type MessageEdit,
  rewriteAll,
  type Sheet,
} from "@verbind/formats/internal";
import type { Project } from "../model/project.ts";
import { displayPath } from "../support/display-path.ts";
import { newFile, sharedTable } from "./new-file.ts";
import { isAsRead, planOf, type WritePlan } from "./plan.ts";

export interface ProjectEdit extends MessageEdit {
  locale: string;
}

const refusal = (file: string, { locale, channel, key }: ProjectEdit, message: string): Problem => ({
  code: "cannot-write",
  severity: "error",
  file,
  locale,
  channel,
  key,
  message: `it is not written: ${message}`,
});

const habitsOf = (project: Project, channel: string): Habits | undefined =>
  project.assembly.sheets
    .find((sheet) => sheet.locale === project.sourceLocale && sheet.channel === channel)
    ?.file.document!.habits?.();

/** A translation is spelled as its source is, and a file that quotes the source gets its notes too. */
const withEntry = (project: Project, file: LocatedFile, edit: ProjectEdit, habits: Habits): ProjectEdit => {
  const { locale, channel, key, message } = edit;
  if (edit.entry || message === undefined || locale === project.sourceLocale) return edit;
  const catalog = project.catalogOf(locale, channel) ?? { messages: {} };
  const { source, spelling, notes } = entryFor(
    catalog,
    key,
    file.path,
    project.catalogOf(project.sourceLocale, channel),
  );
  return {
    ...edit,
    habits,
    entry: {
      source,
      spelling,
      notes: file.document?.quotesSource ? notes : undefined,
    },
  };
};

/**
 * Works out edits. Each goes to the file that has its key, else to that of its locale and channel.
 * An error among the problems means that its edit is left out. `begun` are new files, which are written even if no edit goes to them.
 */
export const planEdits = async (
  project: Project,
  edits: ProjectEdit[],
  begun: LocatedFile[] = [],
): Promise<WritePlan & { problems: Problem[] }> => {
  const { assembly, config } = project;
  const byFile = new Map<LocatedFile, ProjectEdit[]>();
  const created = new Map(begun.map((file) => [file.path, file]));
  const problems: Problem[] = [];
  const habitsIn = memoize((channel: string) => habitsOf(project, channel) ?? {});
  // One new file may be for several channels.
  const create = memoize((locale: string, channel: string): [LocatedFile?] => {
    const file = newFile(project, locale, channel);
    return file ? [created.get(file.path) ?? created.set(file.path, file).get(file.path)!] : [];
  });

  const filesFor = (edit: ProjectEdit): (LocatedFile | undefined)[] => {
    const sheets = assembly.sheets.filter(
      ({ locale, channel, table }) => locale === edit.locale && channel === edit.channel && !table.isImplied,
    );
    const holders = sheets.filter(({ items }) => items.has(edit.key));
    if (edit.message === undefined) return holders.map(({ file }) => file);
    const isWritable = ({ file }: Sheet): boolean => !!file.document!.edit;
    const file =
      (
        holders.at(-1) ??
        sheets.findLast(({ file }) => file.path === edit.entry?.file) ??
        sheets.find(isWritable) ??
        sheets[0]
      )?.file ?? sharedTable(project, edit.channel);
    return [file ?? create(edit.locale, edit.channel)[0]];
  };
  for (const edit of edits) {
    for (const file of filesFor(edit)) {
      if (file)
        (byFile.get(file) ?? byFile.set(file, []).get(file)!).push(
          withEntry(project, file, edit, habitsIn(edit.channel)),
        );
      else
        problems.push(
          refusal(
            displayPath(config.root, project.folders[0]!.path),
            edit,
            `there is no file for ${edit.locale} in the channel "${edit.channel}"; make one`,
          ),
        );
    }
  }

  const added = [...created.values()];
  const whole = added.length
    ? assemble([...assembly.files, ...added], { ...assembly.settings, sourceLocale: project.sourceLocale })
    : assembly;
  const contents = new Map(begun.map((file) => [file, file.bytes]));
  const rewritten = rewriteAll(whole, byFile);
  for (const problem of [...rewritten.problems, ...rewritten.losses]) problems.push(problem);
  for (const [file, own] of byFile) {
    const bytes = rewritten.contents.get(file);
    if (!bytes) continue;
    if (await isAsRead(project, file)) contents.set(file, bytes);
    else
      for (const edit of own)
        problems.push(refusal(file.path, edit, "the file has changed since it was read"));
  }
  return { ...planOf(project, contents), problems };
};
