import {
  DELIMITERS,
  guardCell,
  hintIn,
  inQuotes,
  isAltered,
  parseRows,
  unguardCell,
  unpad,
} from "../containers/table/csv-rows.ts";
import { columnsOf, noHeader, packHeader, readTable } from "./table.ts";
import type { PackFormat } from "./types.ts";

const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";

/** A pack is made to be opened in a spreadsheet, which also converts truth values, amounts, times and dates in words. */
const CONVERTED = RegExp(
  `^'*\\s*(true|false|#[a-z/\\d]+[!?]?|\\p{Sc} ?[\\d.,]+|[\\d.,]+ ?\\p{Sc}|[\\d:]+ ?[ap]m|\\d+[ ./-]*${MONTH}[\\d ./-]*|${MONTH}[ ./-]*\\d[\\d ,./-]*)\\s*$`,
  "iu",
);

const needsGuard = (text: string): boolean => isAltered(text) || (text.length < 30 && CONVERTED.test(text));

const delimited = (extension: string, separator: string): PackFormat => ({
  extensions: [extension],
  isTable: true,
  write(pack) {
    const columns = columnsOf(pack);
    const lines = [
      columns.map(({ heading }) => heading),
      ...pack.rows.map((row) => columns.map(({ cell }) => cell(row))),
    ];
    // A spreadsheet may split at any of the separators, and what follows one must not begin a cell.
    const print = (text: string): string => {
      const cell = guardCell(text, needsGuard);
      return /[,;\t|"\n]|^\s|\s$/.test(cell) ? inQuotes(cell) : cell;
    };
    // Without the mark, Excel does not take the file for UTF-8.
    return `\ufeff${lines.map((cells) => `${cells.map(print).join(separator)}\r\n`).join("")}`;
  },
  read(input, project) {
    const source = input.decode();
    const [hint, stated] = hintIn(source);
    const delimiter =
      stated ??
      DELIMITERS.map((other) => ({ other, header: packHeader(parseRows(source, other, 0, Infinity)) }))
        .filter(({ header }) => header)
        .sort((a, b) => b.header!.cells.length - a.header!.cells.length)[0]?.other;
    const rows = delimiter ? parseRows(source, delimiter, hint.length) : [];
    const header = packHeader(rows);
    if (!header) throw noHeader();
    unpad(rows, header);
    const faultIn = (cells: string[]): string | undefined =>
      cells.slice(header.cells.length).some(Boolean)
        ? "the row has more cells than the header; put quotes around a text that has the separator"
        : undefined;
    const table = rows.map(({ line, cells }, index) => ({
      line,
      place: `row ${index + 1}`,
      cells: cells.map((cell) => unguardCell(cell, needsGuard)),
      faultAt: () => faultIn(cells),
    }));
    return readTable(table, header, input, project);
  },
});

/** A pack as comma-separated values. */
export const csvPack = /* @__PURE__ */ delimited(".csv", ",");

/** A pack as tab-separated values. */
export const tsvPack = /* @__PURE__ */ delimited(".tsv", "\t");
