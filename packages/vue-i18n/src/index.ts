// Stands in for the package `vue-i18n`. docs/from-vue-i18n.md says what is supported.
export { useI18n } from "./composable.ts";
export { I18nT, I18nT as Translation } from "./i18n-t.ts";
export { attach } from "./plugin.ts";
export { createI18n } from "./refusals.ts";
export type { Composer, ComposerTranslation, VueI18nOptions } from "./types.ts";
