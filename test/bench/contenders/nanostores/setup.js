import { count, createI18n, params } from "@nanostores/i18n";
import { atom } from "nanostores";
import { intlFor } from "#lib/app-intl.js";

export function setup(initial, en, ru) {
  const locale = atom(initial);
  const i18n = createI18n(locale, { cache: { ru: { app: ru } }, get: async () => ({}) });
  const base = {}; // written out in the components of a real app
  for (const key in en) {
    const source = en[key];
    if (typeof source !== "string") base[key] = params(count(source));
    else base[key] = source.includes("{") ? params(source) : source;
  }
  function translate(t, key, values) {
    if (!values) return t[key];
    if (values.count === undefined) return t[key](values);
    return t[key]({ n: intlFor(locale.value).number.format(values.count) })(values.count);
  }
  return { messages: i18n("app", base), translate, setLocale: (code) => locale.set(code) };
}
