import { matchLocale } from "../locale/match.ts";
import type { State } from "../types/i18n.ts";

/** The locale that the text is in: the user's own, unless `fallbacks` show it in another language. */
export const textLocale = ({ locale, language }: State): string =>
  matchLocale(locale, [language.locale]) ? locale : language.locale;
