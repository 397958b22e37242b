import { createI18n } from "@verbind/core";
import { languagesOf, type Project } from "./project.ts";

/** A locale with its name for itself. Text in no language has none. */
export interface NamedLocale {
  locale: string;
  name: string | undefined;
}

/** The locales with the names that an app gets. A browser may lack a name, or spell it otherwise than a server. */
export const namedLocalesOf = (project: Project): NamedLocale[] => {
  const { languages } = createI18n({
    providers: [{ locales: languagesOf(project), load: () => undefined }],
  }).state;
  return project.locales.map((locale) => ({
    locale,
    name: languages.find((language) => language.locale === locale)?.name,
  }));
};
