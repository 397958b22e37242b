import type { Container, ContainerInput, UnitChange } from "../../model/container.ts";
import { FileError } from "../../text/file-error.ts";
import type { TextEdit, TextSource } from "../../text/source.ts";
import { escapeLine, unescapeLine } from "../lines/key-value.ts";
import {
  type CsvRow,
  DELIMITERS,
  guardCell,
  hintIn,
  inQuotes,
  parseRows,
  unguardCell,
  unpad,
} from "./csv-rows.ts";
import { type GridRow, headerOf, readGrid, vetKey } from "./grid.ts";

/** A field as it is typed: in quotes, or up to the next separator. */
const rawCells = (line: string, delimiter: string): string[] =>
  [
    ...(delimiter + line).matchAll(
      RegExp(`[${delimiter}]("[^"]*(?:""[^"]*)*" *(?=[${delimiter}]|$)|[^${delimiter}]*)`, "g"),
    ),
  ].map(([, cell]) => cell!);

/** The separator that gives a header, or else that which most rows have exactly once. */
const delimiterOf = (source: TextSource, from: number, input: ContainerInput): string => {
  const scores = DELIMITERS.map((delimiter): [string, number] => {
    const rows = parseRows(source, delimiter, from, 200);
    const header = headerOf(rows, input);
    return [
      delimiter,
      header
        ? 1000 + header.cells.length
        : rows.filter(({ cells }) => cells[1] && !cells.slice(2).some(Boolean) && !/[;\t]/.test(cells[0]!))
            .length,
    ];
  });
  const [best, second] = scores.sort((a, b) => b[1] - a[1]);
  if (!best![1])
    throw new FileError(
      "it has neither a header with locales, as in key,en,de, nor two columns of key and text",
      1,
    );
  return best![1] === second![1] && best![1] > 1000 ? "" : best![0];
};

/** CSV and TSV. */
export const csv: Container = {
  extensions: [".csv", ".tsv"],
  // Without the mark, Excel does not take the file for UTF-8.
  blank: () => "\ufeffkey\r\n",
  read(input) {
    const source = input.decode();
    const [hint, stated] = hintIn(source);
    const delimiter =
      stated ?? (delimiterOf(source, hint.length, input) || (/\.tsv$/i.test(input.path) ? "\t" : ","));
    const rows = parseRows(source, delimiter, hint.length);
    const header = headerOf(rows, input);
    if (header) unpad(rows, header);
    else for (const row of rows) row.cells = row.cells.map(unescapeLine);
    for (const row of source.text.includes("'") ? rows : [])
      row.cells = row.cells.map((cell) => unguardCell(cell));
    const { tables, plan, hasHeader } = readGrid(rows, input);

    const print = (text: string, old = ""): string => {
      const cell = hasHeader ? guardCell(text) : escapeLine(guardCell(text));
      return old.startsWith('"') || cell.includes(delimiter) || /["\n]|^\s|\s$/.test(cell)
        ? inQuotes(cell)
        : cell;
    };
    return {
      tables,
      takesTables: hasHeader,
      vet: vetKey,
      edit(changes: UnitChange<GridRow>[]) {
        const { cells, removed, added } = plan(changes);
        const edits = [...cells].map(([row, changed]): TextEdit => {
          const { start, end } = row as CsvRow;
          if (removed.has(row)) return source.removal({ start, end });
          const raw = rawCells(source.text.slice(start, end), delimiter);
          for (const [column, text] of changed) raw[column] = print(text, raw[column]);
          return { start, end, text: Array.from(raw, (cell) => cell ?? "").join(delimiter) };
        });
        return source.edit([
          ...edits,
          source.addition(added.map((row) => row.map((text) => print(text)).join(delimiter))),
        ]);
      },
    };
  },
};
