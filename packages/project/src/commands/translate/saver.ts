import type { Project } from "../../model/project.ts";
import { readProject } from "../../model/read.ts";
import type { TranslationChange } from "../../status/types.ts";
import type { MessageRef } from "../../support/refs.ts";
import { saveTranslations } from "../../write/save.ts";

/** A save that takes longer than this many milliseconds is not made after every batch. */
const QUICK_SAVE = 500;

/** Is told of each draft that is saved or rejected. */
export interface DraftListener {
  onDraft(change: TranslationChange): void;
  onRejection(ref: MessageRef, cause: string): void;
}

/** Saves drafts as they come in, each time into the files as they are by then. */
export const createSaver = (
  project: Project,
  listener: DraftListener,
): ((changes: TranslationChange[], isLast?: boolean) => Promise<void>) => {
  const pending: TranslationChange[] = [];
  let due = 0;
  return async (changes, isLast) => {
    pending.push(...changes);
    const start = Date.now();
    if (!pending.length || (start < due && !isLast)) return;
    const saving = pending.splice(0);
    const saved = await saveTranslations(await readProject(project.config, project), saving);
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
