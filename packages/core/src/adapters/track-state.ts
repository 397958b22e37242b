import type { I18n, State } from "../types/i18n.ts";

/** A store's state, with the means to switch. */
export interface LocaleControls extends State {
  readonly setLocale: I18n["setLocale"];
}

/**
 * Returns a function that reads the state, with `extra` merged in. Its result keeps its identity while only `loading`
 * changes, unless `loading` has been read. So a component that does not show progress does not render for it.
 */
export const trackState = <Extra extends object>(i18n: I18n<any>, extra?: Extra): (() => State & Extra) => {
  let last: { state: State; result: State & Extra } | undefined;
  let hasReadLoading = false;

  const looksSame = (a: State, b: State): boolean =>
    a.locale === b.locale &&
    a.languages === b.languages &&
    a.error === b.error &&
    (!hasReadLoading || a.loading === b.loading);

  return () => {
    const { state } = i18n;
    if (last && looksSame(state, last.state)) return last.result;
    const result = {
      ...state,
      ...(extra as Extra),
      get loading() {
        hasReadLoading = true;
        return i18n.state.loading;
      },
    };
    last = { state, result };
    return result;
  };
};
