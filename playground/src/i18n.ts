import { createI18n, type Messages } from "verbind";
import { browserLocales } from "verbind/dom";
import { remoteProvider } from "verbind/remote";

const locales = ["en", "de", "ru", "ar", "ja"];

/** Each catalog is a chunk of its own, fetched when it is first needed. */
const catalogs = import.meta.glob<Messages>("./locales/*/*.json", { import: "default" });

export const i18n = createI18n({
  locale: browserLocales(),
  isolate: true,
  providers: [
    {
      locales,
      channels: ["default", "tooltip"],
      load: ({ locale, channel }) => catalogs[`./locales/${locale}/${channel}.json`]?.(),
    },
    // The later provider wins, key by key.
    remoteProvider({ url: "corrections/{locale}.json", locales, optional: true }),
  ],
});
