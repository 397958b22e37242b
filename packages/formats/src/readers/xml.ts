import { xml } from "../containers/xml/xml.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads XML of any kind, and brings no other format with it. */
export const readXml: FormatReader = (content, options) => readWith(xml, content, options);
