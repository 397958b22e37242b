import type { MessageItem } from "../model/items.ts";
import type { ProblemPlace } from "../model/problems.ts";
import type { Syntax } from "../model/types.ts";
import type { TextUnit, UnitTable } from "../model/units.ts";
import type { LocatedFile } from "./parse-file.ts";

/**
 * The messages of one locale and channel in one file: a container's table, once the project has given it a locale, a
 * channel and a syntax. Each sheet becomes one catalog.
 */
export interface MessageSheet {
  file: LocatedFile;
  table: UnitTable;
  /** Absent only for a file that is read on its own. */
  locale: string | undefined;
  channel: string;
  syntax: Syntax;
  /** The syntax that version 0.1.0 detected, if that is another. */
  formerSyntax?: Syntax;
  /** One item for each key of the file. The forms of a plural are separate here. */
  ungrouped: Map<string, MessageItem>;
  /** One item for each message. */
  items: Map<string, MessageItem>;
}

/** The part of a sheet that is known before any of its texts has been looked at. */
export type SheetPlace = Pick<MessageSheet, "file" | "table" | "locale" | "channel">;

/** Creates a sheet whose forms are not grouped yet. Of a key that is repeated, the last text counts. */
export const createSheet = (place: SheetPlace, syntax: Syntax): MessageSheet => {
  const items = new Map<string, MessageItem>();
  const { included } = place.file;
  for (const unit of place.table.units) {
    const text = typeof unit.text === "string" ? included?.get(unit.text) : undefined;
    items.set(unit.key, { key: unit.key, units: [text === undefined ? unit : { ...unit, text }] });
  }
  return { ...place, syntax, ungrouped: items, items };
};

/** Whether the file has some key more than once. */
export const hasRepeatedKeys = ({ ungrouped, table }: MessageSheet): boolean =>
  ungrouped.size < table.units.length;

/** Where a message is, for a problem about it. */
export const placeOf = (
  { file, locale, channel }: MessageSheet,
  { key, line }: Pick<TextUnit, "key" | "line">,
): ProblemPlace => ({
  file: file.path,
  line,
  locale,
  channel,
  key,
});
