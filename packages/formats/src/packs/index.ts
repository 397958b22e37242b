import { extensionOf } from "../locate/paths.ts";
import { csvPack, tsvPack } from "./csv.ts";
import { poPack } from "./po.ts";
import type { PackFormat } from "./types.ts";
import { xliffPack } from "./xliff.ts";
import { xlsxPack } from "./xlsx.ts";
import { yamlPack } from "./yaml.ts";

export type * from "./types.ts";

/** The format of a pack, by the extension of its path. */
export const packFormatFor = (path: string): PackFormat | undefined =>
  [xlsxPack, csvPack, tsvPack, xliffPack, poPack, yamlPack].find(({ extensions }) =>
    extensions.includes(extensionOf(path)),
  );
