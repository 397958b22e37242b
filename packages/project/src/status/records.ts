// The records of the status file. They are stored, so their fields must stay as they are.
import type { KeyRef } from "../support/refs.ts";

/** What is known of a key that no catalog has a place for. */
export interface KeyStatus extends KeyRef {
  unused?: true | undefined;
  /** Where code uses it, as in `src/App.tsx:12`. */
  places?: string[] | undefined;
}

/** A source text, with the translations that were made from it, as in `de:1x9c0a fr:k20m1q`. */
export interface SourceStatus extends KeyRef {
  source: string;
  texts: string;
}

/** A translation that `sources` does not account for. `text` is its fingerprint. */
export interface TranslationStatus extends KeyRef {
  source: string;
  text: string;
  draft?: true | undefined;
  /** It is in the status file of the overlay. This field is not stored. */
  isOverlay?: true | undefined;
}

/** The content of `verbind.status.json`. */
export interface StatusFile {
  version: 1;
  keys: KeyStatus[];
  sources?: SourceStatus[] | undefined;
  /** By locale. */
  translations?: Record<string, TranslationStatus[]> | undefined;
}
