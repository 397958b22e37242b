// A pack takes a project's text to a translator and back. Whatever its format, it holds ICU, one row for each key.
import type { ContainerInput } from "../model/container.ts";

/** The translation of one row into one locale. */
export interface PackText {
  /** Empty if there is none. */
  message: string;
  state: string;
  /** The source text that an outdated one was made from. */
  previous?: string | undefined;
}

/** One key of a pack, with its source text and its translations. */
export interface PackRow {
  channel: string;
  key: string;
  source: string;
  notes: string[];
  places: string[];
  /** It comes back with the row, and tells what was packed. It is a valid XML name token. */
  stamp: string;
  /** One for each locale. */
  texts: PackText[];
}

/** The texts that are sent to a translator. */
export interface Pack {
  sourceLocale: string;
  locales: string[];
  rows: PackRow[];
}

/** One translation in a pack that has come back. Whatever a tool may have dropped is optional. */
export interface ReturnedTranslation {
  /** In a workbook it is the row. */
  line: number;
  /** How a person finds it, where that is not by its line. */
  place?: string | undefined;
  locale: string | undefined;
  channel: string | undefined;
  key: string | undefined;
  source: string | undefined;
  stamp: string | undefined;
  message: string;
  /** What its state says, if anything. */
  verdict: "approved" | "doubted" | undefined;
  /** Why `message` may not be what was typed. */
  fault?: string | undefined;
}

/** The project's locales, by which the columns of a table are told. */
export type PackLocales = Pick<Pack, "sourceLocale" | "locales">;

/** The writer and reader of one file format for packs. */
export interface PackFormat {
  extensions: string[];
  /** It can hold several locales. */
  isTable?: true;
  /** How long a text can be. */
  maxLength?: number;
  write(pack: Pack): Uint8Array | string;
  /** Throws a `FileError` for a file that it cannot read. */
  read(input: ContainerInput, project: PackLocales): ReturnedTranslation[];
}
