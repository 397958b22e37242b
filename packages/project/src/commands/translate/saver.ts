import { resolve } from "node:path";
import { memoize } from "@verbind/core/internal";
import { overlayFor } from "../../model/overlays.ts";
import type { Project } from "../../model/project.ts";
import type { TranslationChange } from "../../status/types.ts";
import { isReadOnly } from "../../support/disk.ts";
import type { MessageRef } from "../../support/refs.ts";
import { changeProject } from "../../write/change.ts";
import { existingFileFor } from "../../write/edits.ts";
import { saveTranslations } from "../../write/save.ts";
import type { DraftTask } from "./task.ts";

/** A save that takes longer than this many milliseconds is not made after every batch. */
const QUICK_SAVE = 500;

/** Is told of each draft that is saved or rejected. */
export interface DraftListener {
  onDraft(change: TranslationChange): void;
  onRejection(ref: MessageRef, cause: string): void;
}

/** The tasks whose drafts can be saved. Those for a read-only file are rejected before a service is paid for them. */
export const writableTasks = async (
  project: Project,
  locale: string,
  tasks: DraftTask[],
  listener: DraftListener,
): Promise<DraftTask[]> => {
  const isProtected = memoize((path: string) => isReadOnly(resolve(project.config.root, path)));
  const writable: DraftTask[] = [];
  for (const task of tasks) {
    const { channel, key, source } = task.row;
    const ref = { locale, channel, key };
    const file = existingFileFor(project, { ...ref, message: source, overlay: overlayFor(project, ref) });
    if (file && (await isProtected(file.path))) listener.onRejection(ref, `${file.path} is read-only`);
    else writable.push(task);
  }
  return writable;
};

/** Saves drafts as they come in, each time into the files as they are by then. */
export const createSaver = (
  project: Project,
  listener: DraftListener,
): ((changes: TranslationChange[], isLast?: boolean) => Promise<void>) => {
  const pending: TranslationChange[] = [];
  let due = 0;
  return async (changes, isLast) => {
    pending.push(...changes);
    if (!pending.length || (Date.now() < due && !isLast)) return;
    const start = Date.now();
    const saving = pending.splice(0);
    const saved = await changeProject(project.config, (current) => saveTranslations(current, saving), {
      last: project,
    });
    project = saved.project;
    for (const [index, { result, remarks }] of saved.outcomes.entries()) {
      if (result === "refused") listener.onRejection(saving[index]!, remarks.join("; "));
      else if (result === "conflict")
        listener.onRejection(saving[index]!, "somebody has translated it meanwhile");
      else listener.onDraft(saving[index]!);
    }
    const duration = Date.now() - start;
    due = duration > QUICK_SAVE ? Date.now() + 5 * duration : 0;
  };
};
