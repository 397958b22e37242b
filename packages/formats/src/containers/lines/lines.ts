import type { FileDocument, UnitChange } from "../../model/container.ts";
import type { Span, TextEdit, TextSource } from "../../text/source.ts";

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

/** The edit that adds whole lines below the line of an offset. */
export const linesBelow = ({ text }: TextSource, offset: number, lines: string[]): TextEdit => {
  const lineEnd = text.indexOf("\n", offset);
  const block = lines.join("\n");
  if (lineEnd < 0) return { start: text.length, end: text.length, text: `\n${block}` };
  return { start: lineEnd + 1, end: lineEnd + 1, text: `${block}\n` };
};

/** The edit that adds lines and a blank one above the line of an offset, and above the comments on that line. */
export const linesAbove = ({ text }: TextSource, offset: number, lines: string[]): TextEdit => {
  const above = text.slice(0, offset).split("\n").slice(0, -1);
  const kept = above.slice(0, above.findLastIndex((line) => !/^\s*[#;]/.test(line)) + 1);
  const start = kept.reduce((sum, line) => sum + line.length + 1, 0);
  return { start, end: start, text: `${lines.join("\n")}\n\n` };
};

/** The edit that adds a section after a blank line. It lies past the end, so that it follows all other additions. */
export const sectionAtEnd = ({ text }: TextSource, lines: string[], isFirst: boolean): TextEdit => {
  const start = text.length + 1;
  const block = `${isFirst ? "" : "\n"}${lines.join("\n")}`;
  return { start, end: start, text: !text || text.endsWith("\n") ? `${block}\n` : `\n${block}` };
};
