import { extensionOf } from "../locate/paths.ts";
import type { Container } from "../model/container.ts";
import type { Settings } from "../model/types.ts";
import { appleStrings } from "./apple/strings.ts";
import { stringsdict } from "./apple/stringsdict.ts";
import { xcstrings } from "./apple/xcstrings.ts";
import { customContainer } from "./custom.ts";
import { fluent } from "./fluent/fluent.ts";
import { ini } from "./lines/ini.ts";
import { keyValue } from "./lines/key-value.ts";
import { properties } from "./lines/properties.ts";
import { po } from "./po/po.ts";
import { csv } from "./table/csv.ts";
import { xlsx } from "./table/xlsx.ts";
import { json } from "./tree/json.ts";
import { toml } from "./tree/toml.ts";
import { yaml } from "./tree/yaml.ts";
import { resx } from "./xml/resx.ts";
import { xliff } from "./xml/xliff.ts";
import { xml } from "./xml/xml.ts";

const CONTAINERS: Container[] = [
  json,
  yaml,
  toml,
  keyValue,
  properties,
  ini,
  appleStrings,
  stringsdict,
  xcstrings,
  xml,
  resx,
  xliff,
  po,
  csv,
  xlsx,
  fluent,
];

/** The container for a file's extension: the user's own, else a built-in one. */
export const containerFor = (path: string, { formats = [] }: Settings): Container | undefined => {
  const own = formats.find(({ extensions }) =>
    extensions.some((extension) => path.toLowerCase().endsWith(extension.toLowerCase())),
  );
  return own
    ? customContainer(own)
    : CONTAINERS.find(({ extensions }) => extensions.includes(extensionOf(path)));
};
