import { distinct } from "@verbind/core/internal";
import type { Pack, PackRow } from "@verbind/formats/packs";
import { casesOf, isExact, isRare } from "../../message/cases.ts";
import { faultsOf } from "../../message/faults.ts";
import { signatureOf } from "../../message/signature.ts";
import type { Project } from "../../model/project.ts";
import { channelsNamed, localesNamed } from "../../model/select.ts";
import { scanApp } from "../../scan/app.ts";
import { readStatus } from "../../status/file.ts";
import type { Job, JobRow } from "../../status/types.ts";
import { ProjectError } from "../../support/error.ts";
import { carried, printStamp } from "./stamp.ts";
import { translatorJob } from "./translator-job.ts";

/** Which messages go into a pack. */
export interface PackSelection {
  locale?: string[] | undefined;
  /** Patterns. */
  channel?: string[] | undefined;
  /** Only what is missing, outdated, a draft or faulty in one of the locales. */
  todo?: boolean | undefined;
}

/** All that is wrong with a row's translation, warnings included. */
export const faultsIn = (
  { locales, syntax }: Job,
  { source, passed, translations }: JobRow,
  index: number,
): string[] => {
  const { message } = translations[index]!;
  if (!message) return [];
  const setting = { locale: locales[index]!, syntax, passedValues: () => passed };
  return faultsOf(message, source, setting).map((fault) => fault.message);
};

/** Collects the selected messages as a job. */
export const gather = async (project: Project, { locale, channel, todo }: PackSelection): Promise<Job> => {
  const locales = localesNamed(project, locale);
  if (!locales.length)
    throw new ProjectError("There is no language to pack. Start one with `verbind add LOCALE`.");
  const channels = channelsNamed(project, channel);
  const job = translatorJob(project, await readStatus(project), locales, await scanApp(project));
  const needsWork = (row: JobRow): boolean =>
    row.translations.some(
      ({ state }, index) => (state !== "translated" && state !== "inherited") || faultsIn(job, row, index)[0],
    );
  return {
    ...job,
    rows: job.rows.filter((row) => channels.includes(row.channel) && (!todo || needsWork(row))),
  };
};

/** Outside the editor a translator has to write ICU, and to know which forms the language has. */
const formsNeeded = (source: string, locale: string): string[] =>
  (signatureOf(source)?.plurals ?? []).map((choice) => {
    const forms = casesOf([choice], locale)
      .filter((taken) => !isExact(taken) && (!isRare(taken) || taken.label === "other"))
      .map((taken) =>
        isRare(taken)
          ? taken.label
          : `${taken.label} (${taken.examples
              .slice(0, 3)
              .sort((a, b) => a - b)
              .join(", ")})`,
      );
    return `${locale}: {${choice.name}} needs ${forms.join(", ")}`;
  });

/** A job as the formats write it. */
export const packOf = (job: Job): Pack => {
  const { sourceLocale, locales } = job;
  const rows = job.rows.map((row): PackRow => {
    const faults = locales.map((_, index) => faultsIn(job, row, index));
    const remarks = locales.flatMap((locale, index) => [
      ...formsNeeded(row.source, locale),
      ...faults[index]!.map((fault) => `${locale}: ${fault}`),
    ]);
    return {
      channel: carried(row.channel),
      key: carried(row.key),
      source: carried(row.source),
      notes: distinct([...(row.notes ?? []), ...remarks]).map(carried),
      places: (row.places ?? []).map(carried),
      stamp: printStamp(row, locales),
      texts: row.translations.map(({ message, state, previous }, index) => ({
        message: carried(message),
        state: faults[index]![0] ? "faulty" : state,
        previous: previous && carried(previous),
      })),
    };
  });
  return { sourceLocale, locales, rows };
};
