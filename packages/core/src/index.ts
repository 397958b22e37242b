// The public names of `verbind`. To read the core, start at `createI18n`; docs/architecture.md has a map.
export { createI18n } from "./store/create.ts";
export { matchLocale } from "./locale/match.ts";
export { type ErrorCode, VerbindError } from "./error.ts";

// These ship only with an app that imports them.
export { enumOptions } from "./extras/enum-options.ts";
export { type Formatters, formatters } from "./extras/formatters/formatters.ts";
export { localized } from "./extras/localized.ts";
export { msg } from "./extras/msg.ts";
export { pseudo } from "./extras/pseudo.ts";
export { reverseLookup } from "./extras/reverse-lookup.ts";

export type { I18n, Language, Part, Resolved, State, Translator } from "./types/i18n.ts";
export type { I18nOptions, Messages, Provider } from "./types/options.ts";
export type {
  AnySchema,
  Channel,
  Key,
  PlainKey,
  Register,
  Scope,
  Strings,
  Translate,
} from "./types/schema.ts";
