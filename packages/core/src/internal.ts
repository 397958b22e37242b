// What the other packages of this repository share. None of it is published under a name.
export { type LocaleControls, pickerOf, textLocale, trackState } from "./adapters.ts";
export { readCookie } from "./extras/cookie.ts";
export { flatten } from "./extras/flatten.ts";
export { distinct, isString, memoize, own } from "./helpers.ts";
export { chainOf, channelsOf, intlLocale, type Link, optionsOf, reportTo } from "./inspect.ts";
export { faultOf, parseMessage } from "./inspect-message.ts";
export { keyId } from "./key-id.ts";
export { canonical, lineage } from "./locale.ts";
export {
  type Argument,
  type Choice,
  joinTexts,
  mapText,
  type Piece,
  printMessage,
} from "./message/pieces.ts";
export type {
  KnownKey,
  RegisteredSchema,
  RichValues,
  Tag,
  Values,
  ValuesArgument,
  ValuesOrNone,
  ValuesProperty,
} from "./schema.ts";
