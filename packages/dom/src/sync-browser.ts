import { type I18n, VerbindError } from "@verbind/core";
import { ignore, localeFor, textLocale } from "@verbind/core/internal";
import {
  type BrowserOptions,
  dropQueryLocale,
  navigatorLocales,
  queryLocale,
  savedChoice,
} from "./preferences.ts";

/** For each store that is in sync, the function that forgets the choice. */
const forgetters = /* @__PURE__ */ new WeakMap<object, () => Promise<void>>();

/**
 * Keeps `<html lang dir>` up to date, saves the user's choice, and follows other tabs and the browser's languages.
 * Every switch that the app makes counts as a choice. Returns the function that stops all that.
 * Outside a browser it does nothing.
 */
export const syncBrowser = (i18n: I18n<any>, options: BrowserOptions = {}): (() => void) => {
  if (typeof document === "undefined") return ignore;
  const saved = savedChoice(options);
  const controller = new AbortController();
  // It is also kept here, because storage may be blocked.
  let choice = saved.read();
  /** The switch under way that is not the user's. */
  let automatic: { locale: string } | undefined;

  const follow = async (first?: string): Promise<void> => {
    const wanted = [first, choice, ...navigatorLocales()].flatMap((locale) => locale || []);
    const own = { locale: localeFor(i18n, wanted) };
    automatic = own;
    try {
      await i18n.setLocale(own.locale);
    } finally {
      if (automatic === own) automatic = undefined;
    }
  };
  const followQuietly = (first?: string): void => void follow(first).catch(ignore);

  const choose = (locale: string | undefined): void => {
    choice = locale;
    saved.write(locale);
    dropQueryLocale(options);
  };

  const onLocale = (locale: string): void => {
    // With an error, this is the fallback taking over from a first locale that did not load.
    if (locale === automatic?.locale || i18n.state.error) return;
    choose(locale);
  };

  const showLocale = (): void => {
    const { state } = i18n;
    const root = document.documentElement;
    if (root.lang !== textLocale(state)) root.lang = textLocale(state);
    if (root.dir !== state.dir) root.dir = state.dir;
  };

  const { signal } = controller;
  showLocale();
  saved.watch((locale) => {
    choice = locale;
    followQuietly();
  }, signal);
  addEventListener("languagechange", () => followQuietly(queryLocale(options)), { signal });
  forgetters.set(i18n, () => {
    choose(undefined);
    return follow();
  });

  const stops = [
    i18n.on("locale", onLocale),
    i18n.subscribe(showLocale),
    () => controller.abort(),
    () => forgetters.delete(i18n),
  ];
  return () => stops.forEach((stop) => stop());
};

/** Forgets the user's choice, in all tabs, and switches to the browser's language. It needs `syncBrowser`. */
export const followBrowser = async (i18n: I18n<any>): Promise<void> => {
  const forget = forgetters.get(i18n);
  if (!forget) throw new VerbindError("no-provider", {}, "add syncBrowser(i18n) before followBrowser(i18n)");
  return forget();
};
