import type { FileDocument, UnitChange } from "../../model/container.ts";
import type { Span, TextSource } from "../../text/source.ts";

/** One line of a file, without its line break. Numbers start at 1. */
export interface TextLine extends Span {
  text: string;
  number: number;
}

/** The lines of a file, in order. */
export function* linesOf({ text }: TextSource): Generator<TextLine> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    yield { text: text.slice(start, end), start, end, number };
    start = end + 1;
  }
}

/** An entry in a file of entries that follow each other, and where its text stands within it. */
export interface EntrySpan extends Span {
  value: Span;
}

/** Makes such a file writable. New entries go at its end. */
export const editableEntries =
  (
    source: TextSource,
    printValue: (text: string, old: EntrySpan | undefined) => string,
    printEntry: (change: UnitChange<EntrySpan>, value: string) => string[],
  ): NonNullable<FileDocument<EntrySpan>["edit"]> =>
  (changes) =>
    source.edit([
      ...changes.flatMap(({ unit, text }) => {
        if (!unit) return [];
        return text === undefined
          ? source.removal(unit.node!)
          : { ...unit.node!.value, text: printValue(text as string, unit.node) };
      }),
      source.addition(
        changes.flatMap((change) =>
          change.unit ? [] : printEntry(change, printValue(change.text as string, undefined)),
        ),
      ),
    ]);

/** Notes as comment lines. */
export const commentLines = (notes: string[] | undefined, mark: string): string[] =>
  (notes ?? []).flatMap((note) => note.split(/[\r\n]+/)).map((line) => `${mark} ${line}`);
