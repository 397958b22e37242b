import type { I18nPlugin } from "@verbind/vue";
import type { ComputedRef, Ref } from "vue";

/** Named `Intl` options, by locale. */
type FormatsByLocale<Options> = Record<string, Record<string, Options>>;

/** The options of `attach`. Those that vue-i18n's `createI18n` has too mean the same here. */
export interface VueI18nOptions<IsLegacy extends boolean = boolean> {
  /** With `true`, `global.locale` is a string and not a ref, as in vue-i18n's Legacy API. */
  legacy?: IsLegacy | undefined;
  datetimeFormats?: FormatsByLocale<Intl.DateTimeFormatOptions> | undefined;
  numberFormats?: FormatsByLocale<Intl.NumberFormatOptions> | undefined;
  /** With `true`, `te` also looks in the fallback locales, as it does since vue-i18n 11.3. */
  teFallback?: boolean | undefined;
}

/** The last argument of `t`. */
export interface VueTOptions {
  plural?: number | undefined;
  default?: string | boolean | undefined;
  locale?: string | undefined;
  named?: object | undefined;
  list?: readonly unknown[] | undefined;
  /** With `false`, a key that does not exist is not reported. */
  missingWarn?: boolean | undefined;
  fallbackWarn?: boolean | undefined;
}

/** vue-i18n's `t`. After the key come named values or a list, a count or a default text, and options. */
export type ComposerTranslation = (
  key: string | number,
  valuesOrCountOrDefault?: object | number | string,
  countOrDefaultOrOptions?: number | string | VueTOptions,
) => string;

/** vue-i18n's `d` or `n`. A format is given by its name, by `Intl` options, or by both. */
export type FormatFunction<Value, Options> = (
  value: Value,
  format?: string | (Options & { key?: string; locale?: string }),
  localeOrOverrides?: string | Options,
  overrides?: Options,
) => string;

/** What the Composition API and the Legacy API have in common. */
export interface ComposerFunctions {
  readonly t: ComposerTranslation;
  readonly te: (key: string, locale?: string) => boolean;
  readonly d: FormatFunction<Date | number | string, Intl.DateTimeFormatOptions>;
  readonly n: FormatFunction<number, Intl.NumberFormatOptions>;
  /** All languages, loaded or not, in alphabetical order. */
  readonly availableLocales: string[];
}

/** What `useI18n` returns. */
export interface Composer extends ComposerFunctions {
  /** Setting it loads the locale and then shows it. Apps narrow it to their own locales, so its type is open. */
  readonly locale: Ref<any, string>;
  readonly fallbackLocale: ComputedRef<string>;
}

/** `$i18n`, and `global` in the Legacy API. */
export interface LegacyComposer extends ComposerFunctions {
  locale: string;
  readonly fallbackLocale: string;
}

/** What `attach` returns. */
export interface VueI18nPlugin<IsLegacy extends boolean = false> {
  readonly mode: "legacy" | "composition";
  /** For use outside components. */
  readonly global: IsLegacy extends true ? LegacyComposer : Composer;
  // This is Vue's `App`. Naming `I18nPlugin` gives an app that plugin's types of `$t`, `v-t` and `<Trans>`.
  install(app: Parameters<typeof I18nPlugin>[0]): void;
}
