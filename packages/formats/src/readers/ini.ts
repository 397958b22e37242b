import { ini } from "../containers/lines/ini.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads INI, and brings no other format with it. */
export const readIni: Reader = (content, options) => readWith(ini, content, options);
