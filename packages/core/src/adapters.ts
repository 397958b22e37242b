import { matchLocale } from "./locale.ts";
import type { I18n, State } from "./types.ts";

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

/** The language that a picker shows: the one being loaded, else the current one. */
export const chosenLanguage = ({ loading, language, languages }: State): string =>
  matchLocale(
    loading?.locale ?? [],
    languages.map(({ locale }) => locale),
  ) ?? language.locale;
