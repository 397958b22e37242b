import { xliff } from "../containers/xml/xliff.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads XLIFF 1.2 and 2.0, and brings no other format with it. */
export const readXliff: FormatReader = (content, options) => readWith(xliff, content, options);
