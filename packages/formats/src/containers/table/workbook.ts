import { parseXml, type XmlElement } from "@rgrove/parse-xml";
import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from "fflate";
import type { ContainerInput } from "../../model/container.ts";
import { FileError } from "../../text/file-error.ts";
import { elementsIn } from "../xml/parse.ts";

/** The files in an XLSX archive, by path. */
export type WorkbookParts = Map<string, Uint8Array>;

/** Small pieces, so that a file that unpacks very large is stopped early. */
const CHUNK = 16_384;

const joinChunks = (chunks: Uint8Array[]): Uint8Array => {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
};

/** The files in a workbook's archive, by path. */
export const unzipWorkbook = ({ bytes, spend }: ContainerInput): WorkbookParts => {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw new FileError("it is an old .xls file, or has a password; save it as .xlsx without one");
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b)
    throw new FileError("it is no XLSX file; if it is text, name it .csv");
  const parts: WorkbookParts = new Map();
  const archive = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error)
        throw error instanceof FileError ? error : new FileError(`its archive is damaged (${error.message})`);
      spend(chunk.length);
      chunks.push(chunk);
      if (!isLast) return;
      parts.set(file.name, joinChunks(chunks));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    archive.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  return parts;
};

/** A fixed date, so that the same content gives the same bytes. */
export const zipWorkbook = (parts: WorkbookParts): Uint8Array =>
  zipSync(Object.fromEntries(parts), { mtime: new Date(2000, 0, 1, 12) });

/** The text of a file in the archive. Throws a `FileError` if it is missing. */
export const textOfPart = (parts: WorkbookParts, path: string): string => {
  const part = parts.get(path);
  if (!part) throw new FileError(`its archive is damaged, or no workbook: ${path} is missing`);
  return strFromU8(part);
};

/** The root element of an XML file in the archive. */
export const parsePart = (parts: WorkbookParts, path: string): XmlElement => {
  const text = textOfPart(parts, path);
  try {
    return parseXml(text, { includeOffsets: true }).root!;
  } catch (error) {
    throw new FileError(`${path} in its archive is damaged: ${(error as Error).message.split("\n")[0]}`);
  }
};

/** The visible sheets with their paths, and the path of the shared strings. */
export const contentsOf = (
  parts: WorkbookParts,
): { sheets: { name: string; path: string }[]; strings: string | undefined } => {
  const relations = elementsIn(parsePart(parts, "xl/_rels/workbook.xml.rels")).map(
    ({ attributes: { Id: id, Type: type = "", Target: target = "" } }) => ({
      id,
      type,
      path: target.startsWith("/") ? target.slice(1) : `xl/${target}`,
    }),
  );
  const sheets = elementsIn(elementsIn(parsePart(parts, "xl/workbook.xml"), "sheets")[0]).flatMap(
    ({ attributes }) => {
      const id = Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
      const relation = relations.find((other) => other.id === id && other.type.endsWith("/worksheet"));
      return relation && !/hidden/i.test(attributes["state"] ?? "")
        ? { name: attributes["name"] ?? "", path: relation.path }
        : [];
    },
  );
  return { sheets, strings: relations.find(({ type }) => type.endsWith("/sharedStrings"))?.path };
};

const SCHEMAS = "http://schemas.openxmlformats.org";

const relationships = (...targets: [type: string, path: string][]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map(([type, path], index) => `<Relationship Id="rId${index + 1}" Type="${SCHEMAS}/officeDocument/2006/relationships/${type}" Target="${path}"/>`).join("")}</Relationships>`;

/** The styles of a new workbook. All have the format Text, so that what is typed stays as it is. */
export const CELL_STYLES = { text: "1", heading: "2", aside: "3" };

/** A workbook of one sheet with this content, whose first row stays in view. */
export const createWorkbook = (content: string): Uint8Array => {
  const main = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const format = (font: number): string =>
    `<xf numFmtId="49" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>`;
  const font = (look: string): string => `<font>${look}<name val="Calibri"/></font>`;
  const files = {
    "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${override("workbook.xml", "sheet.main")}${override("worksheets/sheet1.xml", "worksheet")}${override("styles.xml", "styles")}</Types>`,
    "_rels/.rels": relationships(["officeDocument", "xl/workbook.xml"]),
    "xl/_rels/workbook.xml.rels": relationships(
      ["worksheet", "worksheets/sheet1.xml"],
      ["styles", "styles.xml"],
    ),
    "xl/workbook.xml": `<workbook ${main} xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"><sheets><sheet name="Messages" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/styles.xml": `<styleSheet ${main}><fonts>${font('<sz val="11"/>')}${font('<b/><sz val="11"/>')}${font('<sz val="10"/><color rgb="FF595959"/>')}</fonts><fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/>${format(0)}${format(1)}${format(2)}</cellXfs></styleSheet>`,
    "xl/worksheets/sheet1.xml": `<worksheet ${main}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>${content}</worksheet>`,
  };
  return zipWorkbook(
    new Map(
      Object.entries(files).map(([path, xml]) => [
        path,
        strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`),
      ]),
    ),
  );
};
