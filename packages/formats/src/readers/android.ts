import { android } from "../containers/xml/android.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads Android's resources, and brings no other format with it. */
export const readAndroid: Reader = (content, options) => readWith(android, content, options);
