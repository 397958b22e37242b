import { fluent } from "../containers/fluent.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads Fluent, and brings no other format with it. */
export const readFluent: Reader = (content, options) => readWith(fluent, content, options);
