import { matchLocale } from "../locale/match.ts";
import type { Language, State } from "../types/i18n.ts";

/** What a language picker shows. The chosen language is the one being loaded, whose name then has the progress. */
export const pickerOf = ({
  loading,
  language,
  languages,
}: State): { chosen: string; options: Language[] } => {
  const available = languages.map(({ locale }) => locale);
  const chosen = matchLocale(loading?.locale ?? [], available) ?? language.locale;
  const percent = Math.floor((loading?.progress ?? 0) * 100);
  const options = languages.map((option) =>
    percent && option.locale === chosen ? { ...option, name: `${option.name} (${percent}%)` } : option,
  );
  return { chosen, options };
};
