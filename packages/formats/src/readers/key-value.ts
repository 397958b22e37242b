import { keyValue } from "../containers/lines/key-value.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads `key = value` text, and brings no other format with it. */
export const readKeyValue: FormatReader = (content, options) => readWith(keyValue, content, options);
