// What Server Components, Server Actions and Route Handlers get from `verbind/next`.
export { LanguagePicker, LanguageRedirect, Link } from "./client.ts";
export { generateStaticParams, getI18n } from "./server/get-i18n.ts";
export { I18nProvider, type NextProviderProps } from "./server/provider.ts";
export { getAlternates, redirect } from "./server/urls.ts";
