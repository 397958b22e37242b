import { appleStrings } from "../containers/apple/strings.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads Apple's and the .NET generator's `.strings`, and brings no other format with it. */
export const readStrings: Reader = (content, options) => readWith(appleStrings, content, options);
