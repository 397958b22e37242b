export { i18nContext, provideI18n } from "./context.ts";
export { I18nController, type I18nControllerOptions } from "./controller.ts";
export { FormattersController } from "./formatters.ts";
export { defineLanguagePicker } from "./language-picker.ts";
export { translate, type TranslateDirective } from "./translate.ts";
