import { resx } from "../containers/xml/resx.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads resx, and brings no other format with it. */
export const readResx: Reader = (content, options) => readWith(resx, content, options);
