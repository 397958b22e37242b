// Version 0.1.0 read `files_one` and `files_other` as separate messages outside i18next, so its packs have a row for
// each. Those rows are still recognized, and their changes are joined into one change of the plural.
import { faultOf, parseMessage, type Piece, printMessage } from "@verbind/core/internal";
import { choicesIn, createChoice, descendants, renameArgument } from "@verbind/formats/internal";
import { formHoldersOf, holderOf, ownFormAt } from "../../model/forms.ts";
import { messageAt, type Project } from "../../model/project.ts";
import type { Job, JobRow, RowTranslation } from "../../status/types.ts";
import { indexBy } from "../../support/maps.ts";
import type { KeyRef } from "../../support/refs.ts";
import { CONFLICTING_BASE, type DeliveredChange } from "./delivery.ts";

/** The plural category of a form, if the key is that of a form directly within a plural of the source. */
const categoryOf = (project: Project, { channel, key }: KeyRef): string | undefined => {
  const holder = holderOf(project, channel, key);
  if (holder === undefined) return undefined;
  const source = messageAt(project, { locale: project.sourceLocale, channel, key: holder });
  if (!source?.startsWith("{count, plural,")) return undefined;
  return /^[._](zero|one|two|few|many|other)$/.exec(key.slice(holder.length))?.[1];
};

/** The job with a further row for each form of the source's plurals. */
export const withFormRows = (project: Project, job: Job): Job => {
  const rowOf = (ref: KeyRef): JobRow => ({
    ...ref,
    source: ownFormAt(project, { ...ref, locale: job.sourceLocale }),
    translations: job.locales.map((locale): RowTranslation => {
      const message = ownFormAt(project, { ...ref, locale });
      return { message, state: message ? "translated" : "missing" };
    }),
  });
  const forms = project.channels.flatMap((channel) =>
    [...formHoldersOf(project, job.sourceLocale, channel).keys()].map((key) => ({ channel, key })),
  );
  return { ...job, rows: [...job.rows, ...forms.filter((ref) => categoryOf(project, ref)).map(rowOf)] };
};

const hasArgument = (message: string, name: string): boolean =>
  descendants(parseMessage(message)).some(
    (piece) => typeof piece !== "string" && piece.kind === "argument" && piece.name === name,
  );

const branchesOf = (message: string): Map<string, Piece[]> =>
  new Map(faultOf(message) ? [] : choicesIn(parseMessage(message))[0]?.branches);

/** One change of a plural, from the changes of its forms in one locale. */
const joined = (project: Project, first: DeliveredChange, forms: DeliveredChange[]): DeliveredChange => {
  const key = holderOf(project, first.channel, first.key) ?? first.key;
  const source = messageAt(project, { ...first, locale: project.sourceLocale, key }) ?? "";
  const current = messageAt(project, { ...first, key }) ?? "";
  const branches = branchesOf(current);
  for (const form of forms) {
    const category = categoryOf(project, form) ?? "other";
    const pieces = parseMessage(form.message);
    const label = category === "zero" && branchesOf(source).has("=0") ? "=0" : category;
    // Within the plural, a lone `{0}` is `{count}`.
    branches.set(label, hasArgument(source, "0") ? pieces : renameArgument(pieces, "0", "count"));
  }
  const hasConflict = forms.some((form) => form.base !== undefined && form.base !== ownFormAt(project, form));
  const isStale = forms.some(
    (form) => form.source !== ownFormAt(project, { ...form, locale: project.sourceLocale }),
  );
  return {
    ...first,
    key,
    message: printMessage([createChoice(branches)]),
    source: isStale ? "" : source,
    base: hasConflict ? CONFLICTING_BASE : current,
    isDraft: !branches.has("other") || forms.some(({ isDraft }) => isDraft),
  };
};

/** The changes, with those of a plural's forms joined. An invalid form is left as it is, and is refused when saved. */
export const joinFormChanges = (project: Project, changes: DeliveredChange[]): DeliveredChange[] => {
  const forms = new Set(changes.filter((change) => categoryOf(project, change) && !faultOf(change.message)));
  const plurals = indexBy([...forms], ({ locale, channel, key }) => [
    JSON.stringify([locale, channel, holderOf(project, channel, key)]),
  ]);
  return [
    ...changes.filter((change) => !forms.has(change)),
    ...[...plurals.values()].map((group) => joined(project, group[0]!, group)),
  ];
};
