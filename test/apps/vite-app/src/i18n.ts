import { createI18n } from "verbind";
import { options } from "virtual:verbind";

export const i18n = createI18n(options);
