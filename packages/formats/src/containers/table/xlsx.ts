import type { XmlElement } from "@rgrove/parse-xml";
import { strToU8 } from "fflate";
import { CannotWrite, type Container, type UnitChange } from "../../model/container.ts";
import { FileError } from "../../text/file-error.ts";
import { attribute, elementsIn, localName } from "../xml/parse.ts";
import { type GridRow, type GridPlan, headerOf, readGrid, vetKey } from "./grid.ts";
import {
  CELL_STYLES,
  createWorkbook,
  textOfPart,
  unzipWorkbook,
  type WorkbookParts,
  zipWorkbook,
} from "./workbook.ts";
import { MAX_CELL_LENGTH, textCell, type WorksheetRow, worksheetsIn } from "./worksheet.ts";

/** A sheet's XML with the plan carried out. Texts are written as strings, which never run as formulas. */
const editSheet = (
  xml: string,
  sheet: XmlElement,
  rows: WorksheetRow[],
  { cells, added }: GridPlan,
): string => {
  const prefix = sheet.name.slice(0, -localName(sheet).length);
  const columnStyles = elementsIn(elementsIn(sheet, "cols")[0]).map(({ attributes }) => attributes);
  const styleOf = (column: number, row?: WorksheetRow): string | undefined =>
    (row?.cellElements[column] ?? (row === rows[0] ? row?.cellElements[0] : undefined))?.attributes["s"] ??
    columnStyles.find(({ min, max }) => Number(min) <= column + 1 && column < Number(max))?.["style"];
  const printCell = (text: string, column: number, line: number, row?: WorksheetRow): string =>
    textCell(text, column, line, styleOf(column, row), prefix);
  const printRow = (line: number, printed: string[], attributes = ""): string =>
    `<${prefix}row r="${line}"${attributes}>${printed.join("")}</${prefix}row>`;

  const printed = rows.map((row) => {
    const changed = cells.get(row);
    const { element, line, cellElements } = row;
    if (!changed) return xml.slice(element.start, element.end);
    const kept = Array.from(cellElements, (cell) => (cell ? xml.slice(cell.start, cell.end) : ""));
    for (const [column, text] of changed) kept[column] = printCell(text, column, line, row);
    const others = Object.entries(element.attributes).filter(([name]) => name !== "r" && name !== "spans");
    return printRow(line, kept, others.map(([name, value]) => attribute(name, value)).join(""));
  });
  const first = (rows.at(-1)?.line ?? 0) + 1;
  const more = added.map((texts, index) =>
    printRow(
      first + index,
      texts.map((text, column) => printCell(text, column, first + index)),
    ),
  );
  const data = elementsIn(sheet, "sheetData")[0]!;
  // The stated size would be stale, and is optional.
  const head = xml.slice(0, data.start).replace(/<(\w+:)?dimension [^>]*\/>/, "");
  return `${head}<${data.name}>${printed.join("")}${more.join("")}</${data.name}>${xml.slice(data.end)}`;
};

/** Excel's `.xlsx`. */
export const xlsx: Container = {
  extensions: [".xlsx"],
  blank: () =>
    createWorkbook(
      `<cols><col min="1" max="64" width="42" customWidth="1" style="${CELL_STYLES.text}"/></cols><sheetData><row r="1">${textCell("key", 0, 1, CELL_STYLES.heading)}</row></sheetData>`,
    ),
  read(input) {
    const parts = unzipWorkbook(input);
    const all = worksheetsIn(parts, input);
    const headed = all.filter(({ rows }) => headerOf(rows, input));
    if (!headed.length && all[1])
      throw new FileError("none of its sheets has a header with locales, as in key, en, de");
    for (const { name } of headed.length ? all.filter((sheet) => !headed.includes(sheet)) : []) {
      input.report(
        "not-carried-over",
        undefined,
        `the sheet "${name}" has no header with locales, and is left out`,
      );
    }

    // Of several sheets, each is a channel.
    const sheets = (headed.length ? headed : all).map((sheet) => ({
      ...sheet,
      grid: readGrid(sheet.rows, input, headed[1] && sheet.name),
    }));
    const tables = sheets.flatMap(({ grid }) => grid.tables);
    for (const { key, text, line, node } of tables.flatMap(({ units }) => units)) {
      const row = node as WorksheetRow;
      if (row.numeric.some((column) => row.cells[column] === text && !/^\d{1,4}$/.test(row.cells[column]!))) {
        input.report(
          "not-carried-over",
          line,
          `the spreadsheet has turned a text into the number, date or truth value ${text as string}; format the cell as Text and type it again`,
          key,
        );
      }
    }
    return {
      tables,
      takesTables: headed.length > 0,
      vet(change) {
        vetKey(change);
        if (typeof change.text === "string" && change.text.length > MAX_CELL_LENGTH)
          throw new CannotWrite(`a cell holds at most ${MAX_CELL_LENGTH} characters`);
      },
      edit(changes: UnitChange<GridRow>[]) {
        const edited: WorkbookParts = new Map(parts);
        const sheetOf = ({ table }: UnitChange<GridRow>): (typeof sheets)[number] =>
          sheets.find(({ grid, name }) => grid.tables.includes(table) || name === table.channel) ??
          sheets[0]!;
        for (const sheet of new Set(changes.map(sheetOf))) {
          const plan = sheet.grid.plan(changes.filter((change) => sheetOf(change) === sheet));
          // Rows keep their numbers, because formulas and formats refer to them.
          for (const row of plan.removed)
            plan.cells.set(row, new Map(row.cells.map((_, column) => [column, ""])));
          edited.set(
            sheet.path,
            strToU8(editSheet(textOfPart(parts, sheet.path), sheet.element, sheet.rows, plan)),
          );
        }
        return zipWorkbook(edited);
      },
    };
  },
};
