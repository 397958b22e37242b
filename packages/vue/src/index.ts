export { useFormatters, useI18n, useLocale, useStrings, useT } from "./composables.ts";
export { LanguagePicker } from "./language-picker.ts";
export { I18nPlugin } from "./plugin.ts";
export { I18nProvider } from "./provider.ts";
export { reactiveI18n } from "./reactive.ts";
export { Trans, type TransComponent, type TransProps } from "./trans.ts";
