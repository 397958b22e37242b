import { readOnlyLocales } from "../../model/keys.ts";
import { assertReadable, type Project } from "../../model/project.ts";
import { channelsNamed, localesNamed } from "../../model/select.ts";
import { readStatus } from "../../status/file.ts";
import { jobOf } from "../../status/job.ts";
import { ProjectError } from "../../support/error.ts";
import { type DraftTask, taskOf } from "./task.ts";

/** What is to be translated, by locale. */
export type Workload = Map<string, DraftTask[]>;

/** Works out which messages need a draft, and sends nothing. */
export const workloadOf = async (
  project: Project,
  wanted: { locale?: string[] | undefined; channel?: string[] | undefined; missing?: boolean | undefined },
): Promise<Workload> => {
  assertReadable(project);
  const job = jobOf(project, await readStatus(project), localesNamed(project, wanted.locale));
  const fixed = readOnlyLocales(project).find((locale) => job.locales.includes(locale));
  if (fixed)
    throw new ProjectError(
      `The files of ${fixed} are in a format that is only read. Run \`verbind convert\` first.`,
      { exitCode: 1 },
    );
  const channels = channelsNamed(project, wanted.channel);
  const states = wanted.missing ? ["missing"] : ["missing", "outdated"];
  return new Map(
    job.locales.map((locale, index) => [
      locale,
      job.rows
        .filter(
          ({ channel, translations }) =>
            channels.includes(channel) && states.includes(translations[index]!.state),
        )
        .map((row) => taskOf(job, row, index)),
    ]),
  );
};
