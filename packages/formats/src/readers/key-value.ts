import { keyValue } from "../containers/lines/key-value.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads `key = value` text, and brings no other format with it. */
export const readKeyValue: Reader = (content, options) => readWith(keyValue, content, options);
