import { yaml } from "../containers/tree/yaml.ts";
import { type Reader, readWith } from "../read.ts";

/** Reads YAML, and brings no other format with it. */
export const readYaml: Reader = (content, options) => readWith(yaml, content, options);
