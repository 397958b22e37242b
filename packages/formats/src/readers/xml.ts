import { xml } from "../containers/xml/xml.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads XML of any kind, and brings no other format with it. */
export const readXml: Reader = (content, options) => readWith(xml, content, options);
