import type { Job, JobRow, RowTranslation } from "@verbind/project/portable";
import { idOf } from "./backend.ts";
import { faultsIn } from "./typing.ts";

/** One message of the open language. */
export interface EditorRow extends Omit<JobRow, "translations"> {
  id: string;
  translation: RowTranslation;
  isFaulty: boolean;
  /** What a search looks through, once there has been one. */
  words?: string | undefined;
}

/** The filters of the list, in the order in which they are shown. */
export const FILTERS = ["all", "missing", "outdated", "draft", "faulty"] as const;

/** Which rows the list shows. */
export type RowFilter = (typeof FILTERS)[number];

/** Sets a row's translation, and whether that has faults. It changes the row and returns it. */
export const withTranslation = (
  job: Job,
  item: Omit<EditorRow, "translation" | "isFaulty">,
  translation: RowTranslation,
): EditorRow =>
  Object.assign(item, {
    translation,
    isFaulty: faultsIn(job, item, translation.message).length > 0,
    words: undefined,
  });

/** The editor's rows for the first locale of a job. */
export const itemsOf = (job: Job): EditorRow[] =>
  job.rows.map(({ translations, ...row }) =>
    withTranslation(job, { ...row, id: idOf(job.locales[0]!, row) }, translations[0]!),
  );

/** Without case and accents, or the marks that Hebrew and Arabic may leave out. */
const folded = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f\u05b0-\u05bd\u064b-\u065f]/g, "")
    .toLowerCase();

/** Tells whether an item has all the words of a search, in its key, texts or notes. */
export const searchFor = (query: string): ((item: EditorRow) => boolean) => {
  const wanted = folded(query).split(/\s+/).filter(Boolean);
  const wordsOf = (row: EditorRow): string => {
    const channel = row.channel === "default" ? "" : row.channel;
    row.words ??= folded([channel, row.key, row.source, row.translation.message, row.notes].join("\n"));
    return row.words;
  };
  return (row) => wanted.every((word) => wordsOf(row).includes(word));
};
