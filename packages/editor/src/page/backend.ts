import type { KeyRef, SaveOutcome, TranslationChange } from "@verbind/project/portable";
import type { OpenedLocale } from "../protocol.ts";
import type { TypedFields } from "./typing.ts";

/** Where the editor's text comes from, and goes to: a server, or the pack that it is in. */
export interface EditorBackend {
  open(locale: string | undefined): Promise<OpenedLocale>;
  save(change: TranslationChange): Promise<SaveOutcome>;
  /** What has been typed and is not saved, by the id of its message. */
  typed: Map<string, TypedFields>;
  /** Called after a change to `typed`. */
  keep?(id: string): void;
}

/** The id of a locale's message. An HTML pack stores its progress under it, so its form is fixed. */
export const idOf = (locale: string, { channel, key }: KeyRef): string =>
  JSON.stringify([locale, channel, key]);
