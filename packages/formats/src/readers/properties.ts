import { properties } from "../containers/lines/properties.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads `.properties`, and brings no other format with it. */
export const readProperties: Reader = (content, options) => readWith(properties, content, options);
