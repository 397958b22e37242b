import { ini } from "../containers/lines/ini.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads INI, and brings no other format with it. */
export const readIni: FormatReader = (content, options) => readWith(ini, content, options);
