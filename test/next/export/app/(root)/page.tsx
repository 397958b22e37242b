export { LanguageRedirect as default } from "verbind/next";
