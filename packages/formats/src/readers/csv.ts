import { csv } from "../containers/table/csv.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads CSV and TSV, and brings no other format with it. */
export const readCsv: Reader = (content, options) => readWith(csv, content, options);
