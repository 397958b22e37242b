import { po } from "../containers/po/po.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads PO and POT, and brings no other format with it. */
export const readPo: Reader = (content, options) => readWith(po, content, options);
