// What the project model needs beyond the published names.
export { assemble, type Assembly, type Reference, type Sheet } from "./assembly.ts";
export { mergedCatalogs, put, type ReadCatalog } from "./catalogs.ts";
export { blankXliff } from "./containers/xml/xliff.ts";
export { FORBIDDEN } from "./containers/xml/parse.ts";
export { parseJson } from "./containers/tree/json-tree.ts";
export type { Node as JsonNode } from "./containers/tree/node.ts";
export { FileError, type Habits } from "./document.ts";
export { createSource, type Source, type Span } from "./text/source.ts";
export { compare } from "./compare.ts";
export { inputOf, type ParsedFile, parseFile, toBytes, tooLarge } from "./files.ts";
export { MAX_BYTES } from "./limits.ts";
export { localeIn, localeNamed } from "./locales.ts";
export { extensionOf, FOLDER_NAMES, readPaths } from "./paths.ts";
export { type LocatedFile, withBytes } from "./placement.ts";
export {
  argument,
  branchFor,
  choicesIn,
  descendants,
  type Flat,
  flatten,
  mapPlaceholders,
} from "./pieces.ts";
export { numbersOf } from "./plurals.ts";
export { containerFor } from "./registry.ts";
export { rekey, rerefer } from "./rekey.ts";
export type { MessageEdit } from "./rewrite.ts";
export { rewriteAll } from "./rewrite-all.ts";
export { SYNTAXES } from "./syntax/index.ts";
export { entryFor } from "./write.ts";
