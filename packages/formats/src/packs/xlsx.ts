import { CELL_STYLES, createWorkbook, unzipWorkbook } from "../containers/table/workbook.ts";
import {
  columnName,
  MAX_CELL_LENGTH,
  textCell,
  type WorksheetRow,
  worksheetsIn,
} from "../containers/table/worksheet.ts";
import { firstIn } from "../containers/xml/parse.ts";
import { columnsOf, noHeader, type PackColumn, packHeader, readTable } from "./table.ts";
import type { PackFormat } from "./types.ts";

const styleOf = ({ isAside }: PackColumn): string => (isAside ? CELL_STYLES.aside : CELL_STYLES.text);

/** A cell that is no text has lost what was typed into it: 7 may have been 007. */
const faultAt = ({ cells, cellElements, numeric }: WorksheetRow, column: number): string | undefined => {
  const formula = cellElements[column] && firstIn(cellElements[column], "f");
  const kind = formula ? `the formula =${formula.text}` : `the number, date or truth value ${cells[column]}`;
  return formula || numeric.includes(column)
    ? `the cell holds ${kind}; format it as Text, and type it again`
    : undefined;
};

/** A pack as an Excel workbook. */
export const xlsxPack: PackFormat = {
  extensions: [".xlsx"],
  isTable: true,
  maxLength: MAX_CELL_LENGTH,
  write(pack) {
    const columns = columnsOf(pack);
    const widths = columns.map(
      (column, index) =>
        `<col min="${index + 1}" max="${index + 1}" width="${column.width}" customWidth="1" style="${styleOf(column)}"/>`,
    );
    const rows = [
      columns.map(({ heading }, index) => textCell(heading, index, 1, CELL_STYLES.heading)),
      ...pack.rows.map((row, at) =>
        columns.map((column, index) =>
          textCell(column.cell(row).slice(0, MAX_CELL_LENGTH), index, at + 2, styleOf(column)),
        ),
      ),
    ].map((cells, at) => `<row r="${at + 1}">${cells.join("")}</row>`);
    return createWorkbook(
      `<cols>${widths.join("")}</cols><sheetData>${rows.join("")}</sheetData><autoFilter ref="A1:${columnName(columns.length - 1)}${rows.length}"/>`,
    );
  },
  read(input, project) {
    const all = worksheetsIn(unzipWorkbook(input), input);
    const sheets = all.filter(({ rows }) => packHeader(rows));
    if (!sheets.length) throw noHeader();
    for (const { name } of all.filter((sheet) => !sheets.includes(sheet)))
      input.report("not-carried-over", undefined, `the sheet "${name}" is not read`);
    return sheets.flatMap((sheet) => {
      const rows = sheet.rows.map((row) => ({
        ...row,
        place: `row ${row.line}${sheets[1] ? ` of "${sheet.name}"` : ""}`,
        faultAt: (column: number) => faultAt(row, column),
      }));
      return readTable(rows, packHeader(rows)!, input, project);
    });
  },
};
