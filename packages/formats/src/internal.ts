// What the other packages of this repository need beyond the published names.
export { containerFor } from "./containers/registry.ts";
export { parseJson } from "./containers/tree/json-tree.ts";
export type { TreeNode } from "./containers/tree/node.ts";
export { FORBIDDEN } from "./containers/xml/parse.ts";
export { blankXliff } from "./containers/xml/xliff.ts";
export { localeIn, localeNamed } from "./locate/locales.ts";
export { readPaths } from "./locate/neighbours.ts";
export { extensionOf, FOLDER_NAMES, localeReader, type PathReading } from "./locate/paths.ts";
export { anyLocaleIn } from "./locate/rare-locales.ts";
export { compare } from "./message/compare.ts";
export {
  argument,
  branchFor,
  choicesIn,
  descendants,
  type FlatPiece,
  flatName,
  flatten,
  mapPlaceholders,
  renameArgument,
} from "./message/pieces.ts";
export { createChoice, numbersOf } from "./message/plurals.ts";
export type { FileConventions } from "./model/container.ts";
export { MAX_BYTES } from "./model/limits.ts";
export { assemble, type Assembly } from "./read/assembly.ts";
export { confirmLocales } from "./read/confirm-locales.ts";
export { fileReferencesIn, resolveFileReferences } from "./read/file-references.ts";
export { formerMessage } from "./read/former-message.ts";
export { type FormMessage, formMessage, formMessagesOf } from "./read/form-messages.ts";
export { formHoldersIn } from "./read/forms.ts";
export { mergedCatalogs } from "./read/merge-catalogs.ts";
export {
  inputOf,
  type LocatedFile,
  type ParsedFile,
  parseFile,
  tooLarge,
  withBytes,
  withLocaleNames,
} from "./read/parse-file.ts";
export type { MessageReference } from "./read/resolve-message.ts";
export type { MessageSheet } from "./read/sheet.ts";
export { type CatalogWithEntries, put } from "./read/sheet-catalog.ts";
export { SYNTAXES } from "./syntax/registry.ts";
export { toBytes } from "./text/bytes.ts";
export { isWestern } from "./text/encoding.ts";
export { FileError } from "./text/file-error.ts";
export { createSource, type Span, type TextSource } from "./text/source.ts";
export { entryFor } from "./write/catalog-edits.ts";
export { editFiles } from "./write/edit-with-references.ts";
export type { MessageEdit } from "./write/message-edit.ts";
export { renameKey, renameReferences } from "./write/rename-key.ts";
