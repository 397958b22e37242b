import type { FileConventions } from "../model/container.ts";
import type { Entry, Problem } from "../model/types.ts";
import type { MessageSheet } from "../read/sheet.ts";
import type { SpelledMessage } from "./restore-references.ts";

/** One message to set in a file or, without `message`, to remove. Every write starts from these. */
export interface MessageEdit {
  locale: string | undefined;
  channel: string;
  key: string;
  /** In ICU. */
  message: string | undefined;
  /** The notes and state for a new entry, and what the source locale says about the key. */
  entry?: Entry | undefined;
  /** How the source locale's file arranges its keys. */
  habits?: FileConventions | undefined;
  /** The key that the message has had in this file, if it is moving. */
  formerKey?: string | undefined;
  /** The references to give it where they fit, as the file spells them. By default, those that it has now. */
  references?: string[] | undefined;
  /** What is to be written, if that has references. It must read back as `message`. */
  spelled?: SpelledMessage | undefined;
}

/** A file after writing. */
export interface WriteResult {
  bytes: Uint8Array;
  /** An error means that its message was not written, and a warning that it shows somewhat differently. */
  problems: Problem[];
}

/** The one of a file's sheets that an edit is for. */
export const sheetFor = (
  sheets: MessageSheet[],
  { locale, channel }: MessageEdit,
): MessageSheet | undefined =>
  sheets.find((sheet) => !sheet.table.isImplied && sheet.locale === locale && sheet.channel === channel);
