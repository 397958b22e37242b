import Papa from "papaparse";
import type { Span, TextSource } from "../../text/source.ts";
import type { GridRow } from "./grid.ts";

/** A row, and where it stands in the file's text. */
export type CsvRow = GridRow & Span;

/** The separators that a file may use between cells. */
export const DELIMITERS = ["\t", ";", ",", "|"];

/** The line by which a file tells Excel its separator, and that. */
export const hintIn = ({ text }: TextSource): [line: string, delimiter: string | undefined] => {
  const [line = "", delimiter] = /^"?sep=([,;\t|])"?\n/.exec(text) ?? [];
  return [line, delimiter];
};

/** What a spreadsheet would run as a formula, or turn into another number or a date. */
const ALTERED = /^'*(?:\s*[=+\-@]|[\t\r]|\s*(?![1-9]\d{0,10}$|0$)[\d.,:/(][\d\s.,:/%eE()-]*$)/;

/** Whether a spreadsheet would change this text, or run it as a formula. */
export const isAltered = (text: string): boolean => ALTERED.test(text) && !/^[.,:/(\s]*$/.test(text);

/** Such a cell is written after an apostrophe, which reading takes off again. */
export const guardCell = (text: string, needsGuard = isAltered): string =>
  needsGuard(text) ? `'${text}` : text;

/** Removes the apostrophe that `guardCell` has added. */
export const unguardCell = (text: string, needsGuard = isAltered): string =>
  text[0] === "'" && needsGuard(text.slice(1)) ? text.slice(1) : text;

/** A cell in quotation marks, with those inside it doubled. */
export const inQuotes = (cell: string): string => `"${cell.replaceAll('"', '""')}"`;

/** With `preview`, it reads only that many rows, and a stray quote is no fault. */
export const parseRows = (source: TextSource, delimiter: string, from: number, preview = 0): CsvRow[] => {
  const rows: CsvRow[] = [];
  const { text } = source;
  let start = from;
  Papa.parse<string[]>(text.slice(from), {
    delimiter,
    preview,
    newline: "\n",
    step({ data, errors: [error], meta }) {
      const next = from + meta.cursor;
      if (error && !preview)
        throw source.fault(
          start,
          'a quote in this row is not closed, or stands within a text; there it is written as ""',
        );
      rows.push({
        cells: data,
        line: source.lineAt(start),
        start,
        end: next - +(next > start && text[next - 1] === "\n"),
      });
      start = next;
    },
  });
  return rows;
};

/** Where the header has spaces beside its separators, all rows do. */
export const unpad = (rows: GridRow[], { cells }: GridRow): void => {
  const isPadded = cells[1] && cells.slice(1).every((cell) => !cell || cell.startsWith(" "));
  for (const row of isPadded ? rows : [])
    row.cells = row.cells.map((cell) =>
      cell.trim().replace(/^"([^]*)"$/, (_, inner: string) => inner.replaceAll('""', '"')),
    );
};
