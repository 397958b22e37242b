export { useFormatters, useI18n, useLocale, useStrings, useT } from "./hooks.ts";
export { LanguagePicker, type LanguagePickerProps } from "./language-picker.ts";
export { I18nProvider, type I18nProviderProps } from "./provider.ts";
export { SnapshotProvider, type SnapshotProviderProps } from "./snapshot-provider.ts";
export { Trans, type TransComponent, type TransProps } from "./trans.ts";
