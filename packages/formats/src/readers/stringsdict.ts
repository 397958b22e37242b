import { stringsdict } from "../containers/apple/stringsdict.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads Apple's `.stringsdict`, and brings no other format with it. */
export const readStringsdict: Reader = (content, options) => readWith(stringsdict, content, options);
