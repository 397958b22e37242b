// What the other packages of this repository share. None of it is published under a name.
export { chosenLanguage, type LocaleControls, trackState } from "./adapters.ts";
export { isString, own } from "./helpers.ts";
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
