import { xcstrings } from "../containers/apple/xcstrings.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads Xcode's string catalogs, and brings no other format with it. */
export const readXcstrings: FormatReader = (content, options) => readWith(xcstrings, content, options);
