import { stringsdict } from "../containers/apple/stringsdict.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads Apple's `.stringsdict`, and brings no other format with it. */
export const readStringsdict: FormatReader = (content, options) => readWith(stringsdict, content, options);
