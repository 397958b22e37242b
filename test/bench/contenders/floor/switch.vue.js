import { shallowRef } from "vue";
import { translators } from "./app.js";

const current = shallowRef(translators.en);
export const setLocale = (locale) => {
  current.value = translators[locale];
};
export const useT = () => (id, values) => current.value(id, values);
