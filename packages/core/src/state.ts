import { localesOf, match } from "./catalogs.ts";
import type { VerbindError } from "./error.ts";
import { emit } from "./events.ts";
import { canonical, subtags } from "./locale.ts";
import type { Shared, Store } from "./shared.ts";
import type { Language, State } from "./types.ts";

/** A language, named by the app, else by a provider, else by `Intl`. */
const describe = (shared: Shared, locale: string): Language => {
  let name =
    Object.entries(shared.languages ?? {}).find(([from]) => canonical(from) === locale)?.[1] ??
    shared.catalogs[0].find((catalog) => catalog.name && catalog.locale === locale)?.name;
  try {
    name ??= new Intl.DisplayNames(locale, { type: "language" }).of(locale);
  } catch {
    // It is not a language tag.
  }
  const dir = /Arab|Hebr|Thaa|Nkoo|Syrc|Adlm/.test(subtags(locale).writing) ? "rtl" : "ltr";
  return { locale, dir, name: name ?? locale };
};

/** The state is put together when it is read, because naming the languages is slow. */
export const readState = (shared: Shared, store: Store): State => {
  const { locale, loading, error } = store;
  const languages = (shared.languageList ??= localesOf(shared.catalogs[0])
    .filter((other) => other !== "zxx")
    .map((other) => describe(shared, other)));
  if (store.snapshot?.languages !== languages) {
    const language = describe(shared, match(shared, locale) ?? locale);
    store.snapshot = Object.freeze({ locale, dir: language.dir, language, languages, loading, error });
  }
  return store.snapshot;
};

/** Changes the state, in one notification. */
export const setState = (
  shared: Shared,
  store: Store,
  locale: string,
  loading?: State["loading"],
  error?: VerbindError | void,
): void => {
  const previous = store.locale;
  if (locale !== previous || loading !== store.loading || error !== store.error) {
    Object.assign(store, { locale, loading, error, snapshot: undefined });
    if (locale !== previous) {
      shared.version++;
      emit(shared, "locale", store, locale, previous);
    }
    emit(shared, "change", store);
  }
};
