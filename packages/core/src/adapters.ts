import { matchLocale } from "./locale.ts";
import type { I18n, Language, State } from "./types.ts";

/** A store's state, with the means to switch. */
export interface LocaleControls extends State {
  readonly setLocale: I18n["setLocale"];
}

/**
 * Gives a reader of the state whose result keeps its identity while only `loading` changes, until `loading` has
 * been read. So a view that does not show progress does not render for it.
 */
export const trackState = (i18n: I18n<any>, extra?: object): (() => State) => {
  let seen: State | undefined, result: State, followsLoading: boolean;
  return () => {
    const { state } = i18n;
    if (
      state.locale !== seen?.locale ||
      state.languages !== seen.languages ||
      state.error !== seen.error ||
      (followsLoading && state.loading !== seen.loading)
    ) {
      seen = state;
      result = {
        ...state,
        ...extra,
        get loading() {
          followsLoading = true;
          return i18n.state.loading;
        },
      };
    }
    return result;
  };
};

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

/** The locale that the text is in: the user's own, unless `fallbacks` show it in another language. */
export const textLocale = ({ locale, language }: State): string =>
  matchLocale(locale, [language.locale]) ? locale : language.locale;
