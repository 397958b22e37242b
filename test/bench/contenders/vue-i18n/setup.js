import { createI18n } from "vue-i18n";

// vue-i18n has no CLDR plurals: the app supplies the index of one | few | many.
function russian(n) {
  if (n % 100 > 10 && n % 100 < 20) return 2;
  if (n % 10 === 1) return 0;
  return n % 10 >= 2 && n % 10 <= 4 ? 1 : 2;
}
const formats = { decimal: { style: "decimal" } }; // only named formats are cached

export const setup = (locale, messages) =>
  createI18n({
    legacy: false,
    locale,
    fallbackLocale: "en",
    messages,
    pluralRules: { ru: russian },
    numberFormats: { en: formats, ru: formats },
  });

export const translator =
  ({ t, n }) =>
  (key, values) => {
    if (!values) return t(key);
    return values.count === undefined
      ? t(key, values)
      : t(key, { count: n(values.count, "decimal") }, values.count);
  };
