import { xlsx } from "../containers/table/xlsx.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads XLSX, and brings no other format with it. */
export const readXlsx: FormatReader = (content, options) => readWith(xlsx, content, options);
