// What the commands, packs and editor exchange. These shapes are stored and sent, so their fields must stay as they are.
import type { Syntax } from "@verbind/formats";
import type { KeyRef, MessageRef } from "../support/refs.ts";

/**
 * How far a translation is. One that is `inherited` has no text and needs none: it shows that of a parent locale, or
 * the source has no letters. A machine's draft of an earlier source is `outdated`.
 */
export type TranslationState = "translated" | "missing" | "outdated" | "draft" | "inherited";

/** One locale's text for a row, and how far it is. */
export interface RowTranslation {
  /** ICU text, which is empty if there is none. */
  message: string;
  /** The same text as version 0.1.0 read it, if that differs. */
  formerMessage?: string | undefined;
  state: TranslationState;
  /** The source text that an outdated one was made from. */
  previous?: string | undefined;
  isDraft?: true | undefined;
  /** Its references to other messages, as its file spells them. */
  references?: string[] | undefined;
}

/** One key, with all that a translator needs to know of it. */
export interface JobRow extends KeyRef {
  source: string;
  /** The same source as version 0.1.0 read it, if that differs. */
  formerSource?: string | undefined;
  notes?: string[] | undefined;
  /** Where code uses it, as in `src/App.tsx:12`. */
  places?: string[] | undefined;
  /** The values that every call passes, although the source lacks them. A translation may use them. */
  passed?: string[] | undefined;
  /** Another message refers to it. */
  isReferenced?: true | undefined;
  /** One for each locale of the job, in that order. */
  translations: RowTranslation[];
}

/** A project's text, as it goes to a translator. */
export interface Job {
  sourceLocale: string;
  locales: string[];
  /** The placeholder style of the files, which some checks depend on. */
  syntax?: Syntax | undefined;
  rows: JobRow[];
}

/** How many of a locale's translations are in each state. */
export type Progress = { locale: string; total: number } & Record<TranslationState, number>;

/** A text to save. With the text that is there already, it confirms that. */
export interface TranslationChange extends MessageRef {
  /** Empty to remove the translation. */
  message: string;
  /** The text that it is to replace. If the file has another by now, that is a conflict. Without it, any is replaced. */
  base?: string | undefined;
  /** The source text that it was made from. */
  source: string;
  isDraft?: boolean | undefined;
  /** The references that it had, for a text that is brought back. */
  references?: string[] | undefined;
}

/** The file that an HTML pack saves. */
export interface Answers {
  format: "verbind-answers";
  version: 1;
  /** `sent` has the texts of earlier downloads, which a change may replace as it may its base. */
  changes: (TranslationChange & { sent?: string[] | undefined })[];
}

/** What has become of a change. Only `changed` has touched a catalog. */
export interface SaveOutcome {
  result: "changed" | "confirmed" | "unchanged" | "conflict" | "refused";
  /** The text before the change. */
  before: string;
  /** The translation as it is now, which a format may spell otherwise than it was given. */
  translation: RowTranslation;
  /** Why it was refused, or else what is doubtful in it. */
  remarks: string[];
}
