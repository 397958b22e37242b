import { android } from "../containers/xml/android.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads Android's resources, and brings no other format with it. */
export const readAndroid: FormatReader = (content, options) => readWith(android, content, options);
