export { readCatalogs, readFiles } from "./readers/any-format.ts";
export { readAndroid } from "./readers/android.ts";
export { readCsv } from "./readers/csv.ts";
export { readFluent } from "./readers/fluent.ts";
export { readIni } from "./readers/ini.ts";
export { readJson } from "./readers/json.ts";
export { readKeyValue } from "./readers/key-value.ts";
export { readPo } from "./readers/po.ts";
export { readProperties } from "./readers/properties.ts";
export { readResx } from "./readers/resx.ts";
export { readStrings } from "./readers/strings.ts";
export { readStringsdict } from "./readers/stringsdict.ts";
export { readToml } from "./readers/toml.ts";
export { readXcstrings } from "./readers/xcstrings.ts";
export { readXliff } from "./readers/xliff.ts";
export { readXlsx } from "./readers/xlsx.ts";
export { readXml } from "./readers/xml.ts";
export { readYaml } from "./readers/yaml.ts";
export type {
  Catalog,
  Entry,
  Format,
  Problem,
  ProblemCode,
  ReadOptions,
  ReadResult,
  Settings,
  Syntax,
} from "./model/types.ts";
export { writeCatalogs, type WriteOptions } from "./write/write-catalogs.ts";
