import { fluent } from "../containers/fluent/fluent.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads Fluent, and brings no other format with it. */
export const readFluent: FormatReader = (content, options) => readWith(fluent, content, options);
