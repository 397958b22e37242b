import { toml } from "../containers/tree/toml.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads TOML, and brings no other format with it. */
export const readToml: Reader = (content, options) => readWith(toml, content, options);
