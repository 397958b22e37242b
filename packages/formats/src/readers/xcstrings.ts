import { xcstrings } from "../containers/apple/xcstrings.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads Xcode's string catalogs, and brings no other format with it. */
export const readXcstrings: Reader = (content, options) => readWith(xcstrings, content, options);
