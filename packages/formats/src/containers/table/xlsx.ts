import type { XmlElement } from "@rgrove/parse-xml";
import { strToU8 } from "fflate";
import { CannotWrite, type Container, FileError, type Input } from "../../document.ts";
import { fromHex } from "../../text/source.ts";
import { attribute, elementsIn, escapeXml, localName } from "../xml/parse.ts";
import { headerOf, type Plan, readGrid, type Row } from "./grid.ts";
import { blankWorkbook, contentsOf, pack, parsePart, type Parts, textOfPart, unpack } from "./workbook.ts";

interface SheetRow extends Row {
  element: XmlElement;
  /** By column. */
  cellElements: XmlElement[];
  /** The columns whose cells the spreadsheet holds as a number, a date or a truth value. */
  numeric: number[];
}

/** Excel's limit. */
const MAX_CELL_LENGTH = 32_767;

/** Far more than any table of translations has. */
const MAX_COLUMNS = 1024;

const columnIndex = (reference: string): number =>
  [...reference.replace(/\d+$/, "")].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;

const columnName = (index: number): string =>
  (index < 26 ? "" : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** The text of a string and of its formatted runs, without the hints on pronunciation. */
const textOf = (string: XmlElement | undefined): string =>
  [string, ...elementsIn(string, "r")]
    .flatMap((holder) => elementsIn(holder, "t").map(({ text }) => text))
    .join("")
    .replace(/_x([\dA-F]{4})_/gi, (_, digits: string) => fromHex(digits))
    .replaceAll("\r\n", "\n");

const rowsOf = (sheet: XmlElement, strings: string[], { spend }: Input): SheetRow[] => {
  let line = 0;
  return elementsIn(elementsIn(sheet, "sheetData")[0], "row").map((element) => {
    const row: SheetRow = {
      element,
      line: (line = Number(element.attributes["r"]) || line + 1),
      cells: [],
      cellElements: [],
      numeric: [],
    };
    for (const cell of elementsIn(element, "c")) {
      const { r: reference, t: type = "n" } = cell.attributes;
      const column = reference ? columnIndex(reference) : row.cellElements.length;
      if (!(column >= 0 && column < MAX_COLUMNS)) continue;
      const value = elementsIn(cell, "v")[0]?.text ?? "";
      if (value && !/^(s|str|inlineStr)$/.test(type)) row.numeric.push(column);
      row.cellElements[column] = cell;
      if (type === "s") row.cells[column] = strings[Number(value)] ?? "";
      else if (type === "inlineStr") row.cells[column] = textOf(elementsIn(cell, "is")[0]);
      else
        row.cells[column] =
          type === "b"
            ? value === "1"
              ? "TRUE"
              : "FALSE"
            : type === "n" && value
              ? `${Number(Number(value).toPrecision(15))}`
              : value;
    }
    spend(row.cells.length);
    row.cells = Array.from(row.cells, (cell) => cell ?? "");
    return row;
  });
};

/** A sheet's XML with the plan carried out. Texts are written as strings, which never run as formulas. */
const editSheet = (xml: string, sheet: XmlElement, rows: SheetRow[], { cells, added }: Plan): string => {
  const prefix = sheet.name.slice(0, -localName(sheet).length);
  const columnStyles = elementsIn(elementsIn(sheet, "cols")[0]).map(({ attributes }) => attributes);
  const styleOf = (column: number, row?: SheetRow): string | undefined =>
    (row?.cellElements[column] ?? (row === rows[0] ? row?.cellElements[0] : undefined))?.attributes["s"] ??
    columnStyles.find(({ min, max }) => Number(min) <= column + 1 && column < Number(max))?.["style"];
  const printCell = (text: string, column: number, line: number, row?: SheetRow): string => {
    const escaped = text.replace(
      /_(?=x[\dA-F]{4}_)|(?![\t\n])[\p{Cc}\ufffe\uffff]/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    );
    const head = `<${prefix}c r="${columnName(column)}${line}"${attribute("s", styleOf(column, row))}`;
    return text
      ? `${head} t="inlineStr"><${prefix}is><${prefix}t xml:space="preserve">${escapeXml(escaped)}</${prefix}t></${prefix}is></${prefix}c>`
      : `${head}/>`;
  };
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

export const xlsx: Container = {
  extensions: [".xlsx"],
  blank: blankWorkbook,
  read(input) {
    const parts = unpack(input);
    const contents = contentsOf(parts);
    const strings = contents.strings ? elementsIn(parsePart(parts, contents.strings), "si").map(textOf) : [];
    const all = contents.sheets
      .map((sheet) => {
        const element = parsePart(parts, sheet.path);
        return { ...sheet, element, rows: rowsOf(element, strings, input) };
      })
      .filter(({ rows }) => rows.some(({ cells }) => cells.some(Boolean)));
    const headed = all.filter(({ rows }) => headerOf(rows));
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
      const row = node as SheetRow;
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
      vet({ key, unit, text }) {
        if (!unit && (key !== key.trim() || !key))
          throw new CannotWrite("a key in a table cannot be empty, or have spaces at its ends");
        if (typeof text === "string" && text.length > MAX_CELL_LENGTH)
          throw new CannotWrite(`a cell holds at most ${MAX_CELL_LENGTH} characters`);
      },
      edit(changes) {
        const edited: Parts = new Map(parts);
        const sheetOf = ({ table }: (typeof changes)[number]): (typeof sheets)[number] =>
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
        return pack(edited);
      },
    };
  },
};
