import type { TranslationChange, SaveOutcome } from "@verbind/project/portable";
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

export const idOf = (locale: string, { channel, key }: { channel: string; key: string }): string =>
  JSON.stringify([locale, channel, key]);
