import { yaml } from "../containers/tree/yaml.ts";
import { type FormatReader, readWith } from "../read/single-file.ts";

/** Reads YAML, and brings no other format with it. */
export const readYaml: FormatReader = (content, options) => readWith(yaml, content, options);
