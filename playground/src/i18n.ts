import { createI18n, type Messages } from "verbind";

/** Each catalog is a chunk of its own, fetched when it is first needed. */
const catalogs = import.meta.glob<Messages>("./locales/*/*.json", { import: "default" });

export const i18n = createI18n({
  isolate: true,
  providers: [
    {
      locales: ["en", "de", "ru", "ar", "ja"],
      channels: ["default", "tooltip"],
      load: ({ locale, channel }) => catalogs[`./locales/${locale}/${channel}.json`]?.(),
    },
  ],
});
