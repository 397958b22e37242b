// Stands in for the packages `i18next` and `react-i18next`. docs/from-i18next.md says what is supported.
export { attach, i18next as default } from "./attach.ts";
export { changeLanguage, dir, exists, getFixedT, loadNamespaces, t } from "./attach.ts";
export { I18nextProvider, useTranslation } from "./hooks.ts";
export { createInstance, initReactI18next, Translation, withTranslation } from "./refusals.ts";
export { Trans } from "./trans.ts";
export type { i18n, I18nextOptions, TFunction, TOptions } from "./types.ts";
