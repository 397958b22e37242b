import { createI18n } from "verbind";
import { browserLocales } from "verbind/dom";
import { remoteProvider } from "verbind/remote";
import { options } from "virtual:verbind";

const corrections = remoteProvider({
  url: "corrections/{locale}.json",
  locales: ["en", "de", "ru", "ar", "ja"],
  optional: true,
});

export const i18n = createI18n({
  ...options,
  locale: browserLocales(),
  isolate: true,
  // The later provider wins, key by key.
  providers: [...options.providers, corrections],
});
