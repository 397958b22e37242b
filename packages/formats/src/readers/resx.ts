import { resx } from "../containers/xml/resx.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads resx, and brings no other format with it. */
export const readResx: FormatReader = (content, options) => readWith(resx, content, options);
