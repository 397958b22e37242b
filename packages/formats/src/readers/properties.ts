import { properties } from "../containers/lines/properties.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads `.properties`, and brings no other format with it. */
export const readProperties: FormatReader = (content, options) => readWith(properties, content, options);
