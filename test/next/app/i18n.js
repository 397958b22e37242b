import { cache } from "react";
import { headers } from "next/headers";
import { createI18n } from "verbind";
import { forRequest } from "verbind/server";

// The translations are model-written.
const catalogs = {
  en: {
    terms: "Read <link>the <b>terms</b></link>",
    clicks: "{count, plural, one {# click} other {# clicks}}",
  },
  de: {
    terms: "Lies <link>die <b>Regeln</b></link>",
    clicks: "{count, plural, one {# Klick} other {# Klicks}}",
  },
};

const i18n = createI18n({
  providers: [{ locales: ["en", "de"], load: async ({ locale }) => catalogs[locale] }],
});

export const getI18n = cache(async () => forRequest(i18n, { headers: await headers() }));
