// What Client Components get from `verbind/next`. The build marks the code of `client/` "use client".
export { LanguageRedirect } from "./client/language-redirect.ts";
export { LanguagePicker, Link, type LinkProps, usePathname, useRouter } from "./client/navigation.ts";
