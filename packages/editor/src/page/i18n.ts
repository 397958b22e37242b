import { createI18n, type Language } from "@verbind/core";
import { memoize } from "@verbind/core/internal";
import { browserLocales } from "@verbind/dom";
import de from "./locales/de.json";
import en from "./locales/en.json";

/** Under Vite the page has the app's origin, and must leave the app's saved choice alone. */
export const CHOICE = { storage: "verbind.editor.locale" };

/** The editor's own text. */
export const i18n = createI18n({ locale: browserLocales(CHOICE), messages: { en, de } });

/** Translates the editor's own text. */
export const { t } = i18n;

/** The name and direction of a language that is being translated. */
export const languageOf = memoize(
  (locale: string): Language =>
    createI18n({ fallbackLocale: locale, messages: { [locale]: {} } }).state.language,
);
