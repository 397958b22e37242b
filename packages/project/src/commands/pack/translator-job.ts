import { signatureOf } from "../../message/signature.ts";
import type { Project } from "../../model/project.ts";
import { staleKeysIn } from "../../model/stale.ts";
import { type AppFacts, passedValues } from "../../scan/app.ts";
import type { StatusFile } from "../../status/file.ts";
import { jobWithStaleKeys } from "../../status/job.ts";
import type { Job, JobRow } from "../../status/types.ts";

/** The job for a pack or the editor. Its rows say where the code uses each key, and which values the calls pass. */
export const translatorJob = (
  project: Project,
  status: StatusFile,
  locales: string[],
  app: AppFacts,
): Job => {
  const stale = new Map(project.channels.map((channel) => [channel, staleKeysIn(project, channel)]));
  const isShown = ({ channel, key, translations }: JobRow): boolean => {
    const { keys, isGuess = false } = stale.get(channel) ?? {};
    // A key that is only guessed to be stale is nobody's missing work, but its texts can still be edited.
    return !keys?.has(key) || (isGuess && translations.every(({ message }) => message));
  };
  const withPassedValues = (row: JobRow): JobRow => {
    const passed = passedValues(project, row, app).filter(
      (name) => !signatureOf(row.source)?.names.has(name),
    );
    return passed.length ? { ...row, passed } : row;
  };
  const job = jobWithStaleKeys(project, status, locales, app.placesOf);
  return { ...job, rows: job.rows.filter(isShown).map(withPassedValues) };
};
