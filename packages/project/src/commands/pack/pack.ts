import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { packFormatFor } from "@verbind/formats/packs";
import type { Project } from "../../model/project.ts";
import type { Job, JobRow } from "../../status/types.ts";
import { writeAtomically } from "../../support/disk.ts";
import { isWithin } from "../../support/display-path.ts";
import { ProjectError } from "../../support/error.ts";
import { gather, packOf, type PackSelection } from "./gather.ts";
import { unpack } from "./unpack.ts";

/** The options of `verbind pack`. */
export interface PackOptions extends PackSelection {
  out: string;
  force?: boolean | undefined;
  /** Writes the HTML pack, which is the editor's to make. Packs of one `name` share a translator's progress. */
  page(job: Job, name: string): Promise<string>;
}

/** What has gone into a pack. */
export interface Packed {
  job: Job;
  /** The rows with a text that is too long for the format. */
  omitted: JobRow[];
}

/** An earlier pack is replaced, unless it holds work that is not in the project. */
const assertReplaceable = async (project: Project, path: string): Promise<void> => {
  const cause = await unpack(project, path, { dryRun: true }).then(
    ({ landed, notices }) => (landed[0] ?? notices[0]) && "It has work that is not unpacked.",
    (error: Error) => `It may have work: ${error.message.replace(/\.?$/, ".")}`,
  );
  if (cause) throw new ProjectError(`${path} exists. ${cause} Overwrite it with --force.`);
};

/** Writes a project's text into one file for a translator. */
export const pack = async (project: Project, options: PackOptions): Promise<Packed> => {
  const { out, force, page } = options;
  const format = packFormatFor(out);
  if (!format && !/\.html?$/i.test(out))
    throw new ProjectError(
      `${out} must end in .html, .xlsx, .csv, .tsv, .xlf, .po or .yaml, which picks the format.`,
    );
  if (format && project.folders.some(({ path }) => isWithin(path, resolve(out))))
    throw new ProjectError(`${out} would be among the translations, and be read as one. Put it elsewhere.`);
  const whole = await gather(project, options);
  if (format && !format.isTable && whole.locales[1])
    throw new ProjectError(
      `${out} can hold one language, not ${whole.locales.join(", ")}. Name one with --locale, or take .xlsx, .csv or .html.`,
    );
  if (existsSync(out) && !force) await assertReplaceable(project, out);

  const fits = ({ key, source, translations }: JobRow): boolean =>
    [key, source, ...translations.map(({ message }) => message)].every(
      ({ length }) => length <= (format?.maxLength ?? Infinity),
    );
  const job = { ...whole, rows: whole.rows.filter(fits) };
  await writeAtomically(
    out,
    format ? format.write(packOf(job)) : await page(job, `${basename(project.config.root)}/${basename(out)}`),
  );
  return { job, omitted: whole.rows.filter((row) => !fits(row)) };
};
