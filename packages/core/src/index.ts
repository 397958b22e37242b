export { createI18n } from "./create.ts";
export { type ErrorCode, VerbindError } from "./error.ts";
export { matchLocale } from "./locale.ts";
export type { I18nOptions, Messages, Provider } from "./options.ts";
export type { AnySchema, Channel, Key, Register, Scope, Strings, Translate } from "./schema.ts";
export type { I18n, Language, Part, Resolved, State, Translator } from "./types.ts";
