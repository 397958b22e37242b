import { resolve } from "node:path";
import { keyId, memoize } from "@verbind/core/internal";
import type { Problem } from "@verbind/formats";
import {
  assemble,
  entryFor,
  type FileConventions,
  type LocatedFile,
  type MessageEdit,
  editFiles,
  type MessageSheet,
} from "@verbind/formats/internal";
import type { Folder } from "../model/folders.ts";
import { isInLayer } from "../model/overlays.ts";
import { type Project, sheetsOf } from "../model/project.ts";
import { isReadOnly } from "../support/disk.ts";
import { displayPath } from "../support/display-path.ts";
import { appendTo } from "../support/maps.ts";
import { withAppleValues } from "./apple-edit.ts";
import { extensionFor, newFile, sharedTable } from "./new-file.ts";
import { isAsRead, planOf, type WritePlan } from "./plan.ts";

/** An edit of a message in a project, where every message has a locale. */
export interface ProjectEdit extends MessageEdit {
  locale: string;
  /** The overlay that it is confined to. Without one, a text goes to the base folders, and a removal to all folders. */
  overlay?: Folder | undefined;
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

const habitsOf = (project: Project, channel: string): FileConventions => {
  const [sheet] = sheetsOf(project, project.sourceLocale, channel);
  return sheet?.file.document?.habits?.() ?? {};
};

/** A translation is spelled as its source is, and a file that quotes the source gets its notes too. */
const withEntry = (
  project: Project,
  file: LocatedFile,
  edit: ProjectEdit,
  habits: FileConventions,
): ProjectEdit => {
  const { locale, channel, key, message } = edit;
  if (edit.entry || message === undefined || locale === project.sourceLocale) return edit;
  const catalog = project.catalogOf(locale, channel) ?? { messages: {} };
  const { source, spelling, notes } = entryFor(
    catalog,
    key,
    file.path,
    project.catalogOf(project.sourceLocale, channel),
  );
  return withAppleValues(project, {
    ...edit,
    habits,
    entry: {
      source,
      spelling,
      notes: file.document?.quotesSource ? notes : undefined,
    },
  });
};

/** The sheets that really hold text for an edit's locale and channel, and do not merely quote it. */
const sheetsFor = (project: Project, { locale, channel }: ProjectEdit): MessageSheet[] =>
  sheetsOf(project, locale, channel).filter(({ table }) => !table.isImplied);

/** The existing file that a message goes to. The file that has its key comes first. */
export const existingFileFor = (project: Project, edit: ProjectEdit): LocatedFile | undefined => {
  const extension = extensionFor(project, edit) ?? "";
  // A `.stringsdict` wins over `.strings`, so a key that is in one stays there.
  const sheets = sheetsFor(project, edit)
    .filter(({ file }) => isInLayer(project, file.path, edit.overlay))
    .filter(
      ({ file, items }) =>
        file.path.toLowerCase().endsWith(extension) || (file.document?.overrides && items.has(edit.key)),
    );
  // One channel may have several files, as in Rails. A translation goes to the one that is named like its source's.
  const source = sheetsOf(project, project.sourceLocale, edit.channel).findLast(({ items }) =>
    items.has(edit.key),
  );
  const namesakes = sheets.filter(
    ({ file }) => file.reading.channel === (source?.file.reading.channel ?? "default"),
  );
  const sheet =
    sheets.findLast(({ items }) => items.has(edit.key)) ??
    sheets.findLast(({ file }) => file.path === edit.entry?.file) ??
    [...namesakes, ...sheets].find(({ file }) => file.document?.edit) ??
    sheets[0];
  return sheet?.file ?? sharedTable(project, edit.channel, edit.overlay);
};

/** A removal goes to every file that has the key, unless it names one file or an overlay. */
const filesToRemoveFrom = (project: Project, edit: ProjectEdit): LocatedFile[] => {
  const { key, entry, overlay } = edit;
  const files = sheetsFor(project, edit).flatMap(({ file, items }) => (items.has(key) ? file : []));
  if (entry?.file) return files.filter(({ path }) => path === entry.file);
  return overlay ? files.filter(({ path }) => isInLayer(project, path, overlay)) : files;
};

interface RoutedEdits {
  byFile: Map<LocatedFile, ProjectEdit[]>;
  /** The files that are not on disk yet. */
  created: LocatedFile[];
  /** The edits for which no file can be made. */
  homeless: ProjectEdit[];
}

/** Picks the files for each edit. */
const routeEdits = (project: Project, edits: ProjectEdit[], begun: LocatedFile[]): RoutedEdits => {
  const byFile = new Map<LocatedFile, ProjectEdit[]>();
  const created = new Map(begun.map((file) => [file.path, file]));
  const homeless: ProjectEdit[] = [];
  const habitsIn = memoize((channel: string) => habitsOf(project, channel));
  const create = memoize(
    (
      locale: string,
      channel: string,
      extension?: string,
      overlayPath?: string,
    ): { file: LocatedFile | undefined } => {
      const overlay = project.folders.find(({ path }) => path === overlayPath);
      const file = newFile(project, locale, channel, extension, overlay);
      // One new file may be for several channels.
      if (file && !created.has(file.path)) created.set(file.path, file);
      return { file: file && created.get(file.path) };
    },
  );

  for (const edit of edits) {
    if (edit.message === undefined) {
      for (const file of filesToRemoveFrom(project, edit)) appendTo(byFile, file, edit);
      continue;
    }
    const file =
      existingFileFor(project, edit) ??
      create(edit.locale, edit.channel, extensionFor(project, edit), edit.overlay?.path).file;
    if (file) appendTo(byFile, file, withEntry(project, file, edit, habitsIn(edit.channel)));
    else homeless.push(edit);
  }
  return { byFile, created: [...created.values()], homeless };
};

/** Why a file must be left as it is, if it must. */
const obstacleToWriting = async (project: Project, file: LocatedFile): Promise<string | undefined> => {
  if (await isReadOnly(resolve(project.config.root, file.path))) return "the file is read-only";
  return (await isAsRead(project, file)) ? undefined : "the file has changed since it was read";
};

/**
 * Works out the new contents of the files that edits go to, and writes nothing. An error among the problems means that
 * its edit is left out. `begun` are new files, which are written even if no edit goes to them.
 */
export const planEdits = async (
  project: Project,
  edits: ProjectEdit[],
  begun: LocatedFile[] = [],
): Promise<WritePlan & { problems: Problem[] }> => {
  const { assembly, config, folders, sourceLocale } = project;
  const { byFile, created, homeless } = routeEdits(project, edits, begun);
  const whole = created.length
    ? assemble([...assembly.files, ...created], { ...assembly.settings, sourceLocale })
    : assembly;
  const rewritten = editFiles(whole, byFile);

  const unrouted = homeless.map((edit) => {
    const cause = `there is no file for ${edit.locale} in the channel "${edit.channel}"; make one`;
    return refusal(displayPath(config.root, (edit.overlay ?? folders[0]!).path), edit, cause);
  });
  const problems = [...unrouted, ...rewritten.problems, ...rewritten.losses];
  const contents = new Map(begun.map((file) => [file, file.bytes]));
  for (const [file, fileEdits] of byFile) {
    const bytes = rewritten.contents.get(file);
    if (!bytes) continue;
    const obstacle = await obstacleToWriting(project, file);
    if (!obstacle) contents.set(file, bytes);
    else for (const edit of fileEdits) problems.push(refusal(file.path, edit, obstacle));
  }
  return { ...planOf(project, contents), problems };
};

/** The ids of the keys for which an edit is refused. */
export const refusedKeys = (problems: Problem[]): Set<string> => {
  const ids = new Set<string>();
  for (const { severity, channel, key } of problems) {
    if (severity === "error" && channel !== undefined && key !== undefined) ids.add(keyId(channel, key));
  }
  return ids;
};

/** Like `planEdits`, but if one edit of a key is refused, the key stays as it is in all locales. */
export const planWholeKeys = async (
  project: Project,
  edits: ProjectEdit[],
): Promise<WritePlan & { problems: Problem[] }> => {
  const plan = await planEdits(project, edits);
  const refused = refusedKeys(plan.problems);
  const others = edits.filter(({ channel, key }) => !refused.has(keyId(channel, key)));
  if (others.length === edits.length) return plan;
  const smaller = await planWholeKeys(project, others);
  const errors = plan.problems.filter(({ severity, key }) => severity === "error" && key !== undefined);
  return { ...smaller, problems: [...errors, ...smaller.problems] };
};
