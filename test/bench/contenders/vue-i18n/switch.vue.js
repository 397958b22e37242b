import { useI18n } from "vue-i18n";
import en from "#gen/en.json";
import ru from "#gen/ru.json";
import { setup, translator } from "./setup.js";

const i18n = setup("en", { en, ru });
export const install = (app) => app.use(i18n);
export const setLocale = (locale) => {
  i18n.global.locale.value = locale;
};
export const useT = () => translator(useI18n());
