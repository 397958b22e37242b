import { csv } from "../containers/table/csv.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads CSV and TSV, and brings no other format with it. */
export const readCsv: FormatReader = (content, options) => readWith(csv, content, options);
