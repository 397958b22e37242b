import type { XmlElement } from "@rgrove/parse-xml";
import type { ContainerInput } from "../../model/container.ts";
import { fromHex } from "../../text/escapes.ts";
import { attribute, elementsIn, escapeXml } from "../xml/parse.ts";
import type { GridRow } from "./grid.ts";
import { contentsOf, parsePart, type WorkbookParts } from "./workbook.ts";

/** A row of a worksheet, with the XML elements that it was read from. */
export interface WorksheetRow extends GridRow {
  element: XmlElement;
  /** By column. */
  cellElements: XmlElement[];
  /** The columns whose cells the spreadsheet holds as a number, a date or a truth value. */
  numeric: number[];
}

/** Excel's limit. */
export const MAX_CELL_LENGTH = 32_767;

/** Far more than any table of translations has. */
const MAX_COLUMNS = 1024;

const columnIndex = (reference: string): number =>
  [...reference.replace(/\d+$/, "")].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** The letters of a column, such as `A` for 0 and `AA` for 26. */
export const columnName = (index: number): string =>
  (index < 26 ? "" : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** The text of a string and of its formatted runs, without the hints on pronunciation. */
const textOf = (string: XmlElement | undefined): string =>
  [string, ...elementsIn(string, "r")]
    .flatMap((holder) => elementsIn(holder, "t").map(({ text }) => text))
    .join("")
    .replace(/_x([\dA-F]{4})_/gi, (_, digits: string) => fromHex(digits))
    .replaceAll("\r\n", "\n");

/** What a cell shows. `strings` are the workbook's shared strings. */
const cellText = (cell: XmlElement, type: string, value: string, strings: string[]): string => {
  if (type === "s") return strings[Number(value)] ?? "";
  if (type === "inlineStr") return textOf(elementsIn(cell, "is")[0]);
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  // A spreadsheet shows 15 digits of a number, and stores more.
  return type === "n" && value ? `${Number(Number(value).toPrecision(15))}` : value;
};

const rowsOf = (sheet: XmlElement, strings: string[], { spend }: ContainerInput): WorksheetRow[] => {
  let line = 0;
  return elementsIn(elementsIn(sheet, "sheetData")[0], "row").map((element) => {
    line = Number(element.attributes["r"]) || line + 1;
    const row: WorksheetRow = { element, line, cells: [], cellElements: [], numeric: [] };
    for (const cell of elementsIn(element, "c")) {
      const { r: reference, t: type = "n" } = cell.attributes;
      const column = reference ? columnIndex(reference) : row.cellElements.length;
      if (!(column >= 0 && column < MAX_COLUMNS)) continue;
      const value = elementsIn(cell, "v")[0]?.text ?? "";
      if (value && !/^(s|str|inlineStr)$/.test(type)) row.numeric.push(column);
      row.cellElements[column] = cell;
      row.cells[column] = cellText(cell, type, value, strings);
    }
    spend(row.cells.length);
    row.cells = Array.from(row.cells, (cell) => cell ?? "");
    return row;
  });
};

/** The visible sheets that are not empty. */
export const worksheetsIn = (
  parts: WorkbookParts,
  input: ContainerInput,
): { name: string; path: string; element: XmlElement; rows: WorksheetRow[] }[] => {
  const contents = contentsOf(parts);
  const strings = contents.strings ? elementsIn(parsePart(parts, contents.strings), "si").map(textOf) : [];
  return contents.sheets
    .map((sheet) => {
      const element = parsePart(parts, sheet.path);
      return { ...sheet, element, rows: rowsOf(element, strings, input) };
    })
    .filter(({ rows }) => rows.some(({ cells }) => cells.some(Boolean)));
};

/** A cell that holds a string, which never runs as a formula. */
export const textCell = (text: string, column: number, line: number, style?: string, prefix = ""): string => {
  const escaped = text.replace(
    /_(?=x[\dA-F]{4}_)|(?![\t\n])[\p{Cc}\ufffe\uffff]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
  const head = `<${prefix}c r="${columnName(column)}${line}"${attribute("s", style)}`;
  return text
    ? `${head} t="inlineStr"><${prefix}is><${prefix}t xml:space="preserve">${escapeXml(escaped)}</${prefix}t></${prefix}is></${prefix}c>`
    : `${head}/>`;
};
