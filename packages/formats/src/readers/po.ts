import { po } from "../containers/po/po.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads PO and POT, and brings no other format with it. */
export const readPo: FormatReader = (content, options) => readWith(po, content, options);
