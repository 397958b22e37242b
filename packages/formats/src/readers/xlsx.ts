import { xlsx } from "../containers/table/xlsx.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads XLSX, and brings no other format with it. */
export const readXlsx: Reader = (content, options) => readWith(xlsx, content, options);
