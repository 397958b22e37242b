import { distinct, own } from "@verbind/core/internal";
import type { Problem } from "@verbind/formats";
import {
  compare,
  type LocatedFile,
  renameKey,
  renameReferences,
  type MessageSheet,
} from "@verbind/formats/internal";
import { baseOf, overlayAround } from "../../model/overlays.ts";
import { isReferenced, type Project } from "../../model/project.ts";
import { ProjectError } from "../../support/error.ts";
import { planEdits, type ProjectEdit } from "../../write/edits.ts";
import { planOf, type WritePlan } from "../../write/plan.ts";
import type { KeyMove } from "./move.ts";

const refusal = ({ file, line }: Partial<Problem>, cause: string): ProjectError =>
  new ProjectError(`${file}${line ? `:${line}` : ""}: ${cause}, so nothing is changed.`, { exitCode: 1 });

/** In gettext's files and in `I18N.xml`, the key is the source text. */
export const isOwnSource = (project: Project, channel: string, key: string): boolean => {
  const origin = own(project.catalogOf(project.sourceLocale, channel)?.entries, key)?.file ?? "";
  return project.assembly.sheets.some(
    (sheet) =>
      sheet.channel === channel &&
      sheet.file.path === origin &&
      (/\.pot?$/i.test(origin) || sheet.file.document?.isKeyedBySource) &&
      sheet.table.isSource &&
      sheet.items.has(key),
  );
};

/** Where a key cannot be renamed in its place, it is removed and added. */
const editsFor = (
  project: Project,
  { file, locale, channel, items, table }: MessageSheet,
  { from, to }: KeyMove,
): ProjectEdit[] => {
  if (table.isImplied) return [];
  const overlay = overlayAround(project, file.path);
  const layer = overlay ? project : baseOf(project);
  const { messages, entries } = layer.catalogOf(locale!, channel)!;
  const [message, entry] = [own(messages, from), own(entries, from)];
  const { line, text, state } = items.get(from)!.units[0]!;
  if (message === undefined && (text ?? state))
    throw refusal({ file: file.path, line }, "its text is not in use and would be lost; fix or delete that");
  const source = own(layer.catalogOf(project.sourceLocale, channel)?.messages, from);
  return [
    { locale: locale!, channel, key: from, message: undefined, entry: { file: file.path } },
    ...(message === undefined
      ? []
      : [
          {
            locale: locale!,
            channel,
            key: to,
            formerKey: from,
            message,
            overlay,
            entry: { ...entry, source },
          },
        ]),
  ];
};

/** Every message must be as it was, the one under its new key. */
const assertMoved = (before: Project, after: Project, { from, to, channels }: KeyMove): void => {
  for (const { locale, channel, messages, entries } of before.catalogs) {
    const now = after.catalogOf(locale, channel)?.messages;
    for (const [key, message] of Object.entries(messages)) {
      const isMoved = key === from && channels.includes(channel);
      if (isMoved && locale === before.sourceLocale && isOwnSource(before, channel, key)) continue;
      const result: string | undefined = own(now, isMoved ? to : key);
      if (compare(message, result ?? "", locale) === "same") continue;
      // A reference to the new key may have been waiting for it.
      const isResolved = before.problems.some(
        (problem) =>
          problem.code === "unknown-reference" && problem.key === key && problem.file === entries[key]!.file,
      );
      if (!isResolved || result === undefined)
        throw refusal(
          entries[key]!,
          `${JSON.stringify(key)} would ${result === undefined ? "be lost" : `become ${JSON.stringify(result)}`}`,
        );
    }
  }
};

/** Renames a key in all files, and in the references to it. It throws if any one cannot follow. */
export const planMove = async (project: Project, move: KeyMove): Promise<WritePlan> => {
  const { from, to, channels } = move;
  const { assembly, sourceLocale } = project;
  const sheets = assembly.sheets.filter(
    ({ channel, items }) => channels.includes(channel) && items.has(from),
  );
  const contents = new Map<LocatedFile, Uint8Array>();
  const edits: ProjectEdit[] = [];
  for (const file of distinct(sheets.map((sheet) => sheet.file))) {
    const holders = sheets.filter((sheet) => sheet.file === file);
    const bytes = renameKey(file, holders, from, to);
    if (bytes) contents.set(file, bytes);
    else edits.push(...holders.flatMap((sheet) => editsFor(project, sheet, move)));
  }
  const edited = await planEdits(project, edits);
  const error = edited.problems.find(({ severity }) => severity === "error");
  if (error) throw refusal(error, error.message);
  for (const [file, bytes] of edited.contents) contents.set(file, bytes);

  const hasReferences = channels.some((channel) => isReferenced(project, channel, from));
  const dangling = hasReferences ? planOf(project, contents).result().problems : [];
  for (const file of assembly.files) {
    if (dangling.some(({ code, file: path }) => code === "unknown-reference" && path === file.path))
      contents.set(file, renameReferences(file.path, contents.get(file) ?? file.bytes, from, to));
  }

  // With the source first, a run that is cut off can be told, and be finished by another.
  const isSource = (file: LocatedFile): number =>
    +sheets.some((sheet) => sheet.file === file && sheet.locale === sourceLocale && !sheet.table.isImplied);
  const changed = [...contents].filter(([file, bytes]) => Buffer.compare(file.bytes, bytes));
  const plan = planOf(project, new Map(changed.sort(([a], [b]) => isSource(b) - isSource(a))));
  assertMoved(project, plan.result(), move);
  return plan;
};
