import { json } from "../containers/tree/json.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads JSON and ARB, and brings no other format with it. */
export const readJson: FormatReader = (content, options) => readWith(json, content, options);
