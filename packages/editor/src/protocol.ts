// What passes between the page and the server.
import type { Job, KeyRef, Progress } from "@verbind/project/portable";

/** One language to work on, and how far all are. */
export interface OpenedLocale {
  /** It has one locale. */
  job: Job;
  progress: Progress[];
  /** The files that cannot be read. */
  problems: string[];
  /** Other names of channels, by which an app may know them. */
  aliases?: Record<string, string>;
}

/** What an HTML pack holds, in the element `EMBEDDED_ID`. */
export interface EmbeddedPack {
  version: 1;
  /** Progress is kept under it. A later pack of the same project and name has the same. */
  id: string;
  job: Job;
}

/** The messages under the pointer, which the page gets after its `#`. */
export interface PickedMessages {
  locale: string;
  keys: KeyRef[];
}

/** The page sends this to the app that frames it. */
export const CLOSE = "verbind:close";
