// What the other packages of this repository share. None of it is published under a name.
export { adopt, type AdoptedSnapshot, receiveText, showSnapshot } from "./adapters/adopt.ts";
export { inlineMessages, LocaleNames, Refusals } from "./adapters/compat.ts";
export { pickerOf } from "./adapters/picker.ts";
export {
  isVoidElement,
  itemsOf,
  type RichPart,
  type TagAttributes,
  withoutTag,
} from "./adapters/rich-text.ts";
export { textLocale } from "./adapters/text-locale.ts";
export { type LocaleControls, trackState } from "./adapters/track-state.ts";
export { type ChangeSource, changeSourcesOf } from "./adapters/watch.ts";
export type { ProviderCatalog } from "./catalogs/catalog.ts";
export { findMessage } from "./catalogs/find-message.ts";
export { PARTIAL, type PartialCatalogs, partialOf, type PartialOwner } from "./catalogs/partial.ts";
export { readCookie } from "./extras/cookie.ts";
export { flatten } from "./extras/flatten.ts";
export { lineage } from "./locale/match.ts";
export { canonical, intlLocale } from "./locale/subtags.ts";
export { parseMessage } from "./message/parse.ts";
export { printMessage } from "./message/print.ts";
export {
  type Argument,
  builtInElement,
  type Choice,
  isHtmlOnly,
  joinTexts,
  mapSequences,
  mapText,
  openingOf,
  type Piece,
  sequencesIn,
  type Tag,
} from "./message/tree.ts";
export { faultOf, ignoredStyles } from "./message/validate.ts";
export { readValue } from "./message/values.ts";
export { chainOf, localeFor, optionsOf, recordKeys, reportTo, storeOf } from "./store/inspect.ts";
export type {
  KnownKey,
  RegisteredSchema,
  RichValues,
  TagComponents,
  TagName,
  Values,
  ValuesArgument,
  ValuesOrNone,
  ValuesProperty,
} from "./types/schema.ts";
export { memoize } from "./util/cache.ts";
export { distinct, ignore, isString, own } from "./util/helpers.ts";
export { keyId } from "./util/key-id.ts";
export { createStrings } from "./util/strings.ts";
