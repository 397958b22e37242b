import { json } from "../containers/tree/json.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads JSON and ARB, and brings no other format with it. */
export const readJson: Reader = (content, options) => readWith(json, content, options);
