import { appleStrings } from "../containers/apple/strings.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads Apple's and the .NET generator's `.strings`, and brings no other format with it. */
export const readStrings: FormatReader = (content, options) => readWith(appleStrings, content, options);
