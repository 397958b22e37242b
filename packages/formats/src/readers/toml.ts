import { toml } from "../containers/tree/toml.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads TOML, and brings no other format with it. */
export const readToml: FormatReader = (content, options) => readWith(toml, content, options);
