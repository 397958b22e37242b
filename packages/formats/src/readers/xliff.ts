import { xliff } from "../containers/xml/xliff.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads XLIFF 1.2 and 2.0, and brings no other format with it. */
export const readXliff: Reader = (content, options) => readWith(xliff, content, options);
