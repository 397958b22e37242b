import { createI18n } from "verbind";
import { options } from "./verbind/index.js";

export const i18n = createI18n(options);
