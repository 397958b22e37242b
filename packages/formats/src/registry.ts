import { appleStrings } from "./containers/apple/strings.ts";
import { stringsdict } from "./containers/apple/stringsdict.ts";
import { xcstrings } from "./containers/apple/xcstrings.ts";
import { customContainer } from "./containers/custom.ts";
import { fluent } from "./containers/fluent.ts";
import { ini } from "./containers/lines/ini.ts";
import { keyValue } from "./containers/lines/key-value.ts";
import { properties } from "./containers/lines/properties.ts";
import { po } from "./containers/po/po.ts";
import { csv } from "./containers/table/csv.ts";
import { xlsx } from "./containers/table/xlsx.ts";
import { json } from "./containers/tree/json.ts";
import { toml } from "./containers/tree/toml.ts";
import { yaml } from "./containers/tree/yaml.ts";
import { resx } from "./containers/xml/resx.ts";
import { xliff } from "./containers/xml/xliff.ts";
import { xml } from "./containers/xml/xml.ts";
import type { Container } from "./document.ts";
import { extensionOf } from "./paths.ts";
import type { Settings } from "./types.ts";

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
