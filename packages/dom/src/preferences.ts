import { readCookie } from "@verbind/core/internal";

/** Where the user's choice is kept. Give `browserLocales` and `syncBrowser` the same. */
export interface BrowserOptions {
  /** The query parameter that names a locale, by default `lang`. */
  parameter?: string | false | undefined;
  /** The key in `localStorage`, by default `verbind.locale`. */
  storage?: string | false | undefined;
  /** The name of a cookie to use instead of `localStorage`, so that a server can read the choice. */
  cookie?: string | undefined;
}

/** The choice that the user has made. What is saved is the bare language tag, which any server can read. */
export interface SavedChoice {
  read(): string | undefined;
  /** Without a locale, it is forgotten. */
  write(locale: string | undefined): void;
  /** Calls `changed` with what another tab writes, until `signal` aborts. */
  watch(changed: (locale: string | undefined) => void, signal: AbortSignal): void;
}

/** Browsers keep a cookie no longer than 400 days. */
const COOKIE_SECONDS = 400 * 86_400;

/** Storage may be blocked or full, and a server has none. The page then works without it. */
const attempt = <Result>(action: () => Result): Result | undefined => {
  try {
    return action();
  } catch {
    return undefined;
  }
};

const inStorage = (key: string): SavedChoice => {
  const read = (): string | undefined => attempt(() => localStorage.getItem(key)) ?? undefined;
  return {
    read,
    write: (locale) =>
      attempt(() => (locale ? localStorage.setItem(key, locale) : localStorage.removeItem(key))),
    // An event without a key says that all was cleared.
    watch: (changed, signal) =>
      addEventListener("storage", (event) => (event.key ?? key) === key && changed(read()), { signal }),
  };
};

/**
 * What a tab tells the others. It holds the choice, because it can arrive before the cookie does. Tabs may run
 * different releases, so its form is fixed.
 */
type TabMessage = [time: number, locale: string];

const inCookie = (name: string): SavedChoice => {
  const read = (): string | undefined => attempt(() => readCookie(document.cookie, name));
  // Not every browser has an event for cookies, so tabs tell each other.
  let tabs: BroadcastChannel | undefined;
  let latest = { time: 0, locale: "" };
  const store = (): void =>
    attempt(() => {
      const age = latest.locale ? COOKIE_SECONDS : 0;
      document.cookie = `${name}=${encodeURIComponent(latest.locale)}; Path=/; Max-Age=${age}; SameSite=Lax`;
    });
  return {
    read,
    write(locale = "") {
      latest = { time: Math.max(Date.now(), latest.time + 1), locale };
      store();
      attempt(() => tabs?.postMessage([latest.time, locale] satisfies TabMessage));
    },
    watch(changed, signal) {
      const onmessage = ({ data }: MessageEvent<TabMessage | null>): void => {
        // That is all that a tab sends which still runs an earlier release.
        if (data === null) return changed(read());
        const [time, locale] = data;
        // Of two choices that cross, all tabs and the cookie take the later.
        if (time < latest.time || (time === latest.time && locale < latest.locale)) return store();
        latest = { time, locale };
        changed(locale || undefined);
      };
      tabs = attempt(() => Object.assign(new BroadcastChannel(`verbind ${name}`), { onmessage }));
      signal.addEventListener("abort", () => tabs?.close());
    },
  };
};

export const savedChoice = ({ cookie, storage = "verbind.locale" }: BrowserOptions): SavedChoice => {
  if (cookie) return inCookie(cookie);
  return storage ? inStorage(storage) : { read: () => undefined, write() {}, watch() {} };
};

export const queryLocale = ({ parameter = "lang" }: BrowserOptions): string | undefined =>
  (parameter && attempt(() => new URLSearchParams(location.search).get(parameter))) || undefined;

/** Takes the parameter out of the address, where it would undo a later choice at the next reload. */
export const dropQueryLocale = (options: BrowserOptions): void => {
  if (!queryLocale(options)) return;
  const url = new URL(location.href);
  // The other parameters stay as they are spelled.
  const isOurs = (pair: string): boolean => new URLSearchParams(pair).has(options.parameter || "lang");
  url.search = url.search
    .slice(1)
    .split("&")
    .filter((pair) => !isOurs(pair))
    .join("&");
  attempt(() => history.replaceState(history.state, "", url));
};

export const navigatorLocales = (): readonly string[] => attempt(() => document && navigator.languages) ?? [];

/**
 * What the user may want, best first: the query parameter, the saved choice, then the browser's languages. Outside
 * a browser there are none.
 *
 * @example createI18n({ locale: browserLocales(), messages });
 */
export const browserLocales = (options: BrowserOptions = {}): string[] =>
  [queryLocale(options), savedChoice(options).read(), ...navigatorLocales()].flatMap(
    (locale) => locale || [],
  );
