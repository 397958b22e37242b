declare module "virtual:verbind" {
  import type { I18nOptions, Provider } from "verbind";

  /** The project's translations, as options of `createI18n`. */
  export const options: I18nOptions & { fallbackLocale: string; providers: Provider[] };
}
