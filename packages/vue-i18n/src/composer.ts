import type { AnySchema, I18n } from "@verbind/core";
import { ignore, LocaleNames, optionsOf } from "@verbind/core/internal";
import { localeRefs, type StoreRef, trackTranslator } from "@verbind/vue/internal";
import { computed, customRef, type Ref, shallowReactive } from "vue";
import { formatValue } from "./formats.ts";
import { REFUSED_METHODS, REFUSED_PROPERTIES, refusals } from "./refusals.ts";
import { isTranslated, readArguments, translate } from "./translate.ts";
import type { Composer, LegacyComposer, VueI18nOptions } from "./types.ts";

/** The two faces of one store. */
export interface Composers {
  composer: Composer;
  legacy: LegacyComposer;
}

/** The store in a ref. The running effect then depends on its text, in the current locale or a pinned one. */
export const storeWithText = (ref: StoreRef, locale?: string): I18n<AnySchema> => {
  void trackTranslator(ref, undefined, locale).value;
  return ref.value;
};

/**
 * In vue-i18n a switch is synchronous, but here the text may have to load first. So the ref has its new value at
 * once, for the code that has set it, and its watchers run when the new text is there.
 */
const createLocaleRef = (ref: StoreRef, names: LocaleNames): Ref<string> => {
  const { locale, error } = localeRefs(ref);
  return customRef(() => ({
    get() {
      // A switch that fails takes the value back.
      void error.value;
      const shown = locale.value;
      return names.nameOf(ref.value.state.loading?.locale ?? shown);
    },
    set(name) {
      // The store reports a failure.
      ref.value.setLocale(names.register(ref.value, name)).catch(ignore);
    },
  }));
};

/** Creates the composers of a store. `names` are shared by all composers of one `attach`. */
export const createComposers = (ref: StoreRef, settings: VueI18nOptions, names: LocaleNames): Composers => {
  const locale = createLocaleRef(ref, names);
  const { languages } = localeRefs(ref);
  const availableLocales = computed(() => languages.value.map((language) => language.locale).sort());
  const fallbackLocale = computed({
    get: () => optionsOf(ref.value).fallbackLocale,
    set: refusals.thrower("setting fallbackLocale", "Set it in Verbind's createI18n."),
  });

  const functions = {
    t(key: string | number, second?: unknown, third?: unknown): string {
      const options = readArguments(second, third);
      return translate(storeWithText(ref, options.locale), String(key), options);
    },
    te(key: string, other?: string): boolean {
      const store = storeWithText(ref, other);
      return settings.teFallback && !other
        ? store.resolve(key) !== undefined
        : isTranslated(store, key, other);
    },
    d: (value: unknown, ...args: unknown[]) =>
      formatValue(storeWithText(ref), settings, "datetimeFormats", value, args),
    n: (value: unknown, ...args: unknown[]) =>
      formatValue(storeWithText(ref), settings, "numberFormats", value, args),
  };

  const composer = {
    ...functions,
    get availableLocales() {
      return availableLocales.value;
    },
    get locale() {
      return locale;
    },
    // Code that was written for the Legacy API assigns a string.
    set locale(name: any) {
      locale.value = name;
    },
    fallbackLocale,
  };
  const legacy = {
    ...functions,
    get availableLocales() {
      return availableLocales.value;
    },
    get locale() {
      return locale.value;
    },
    set locale(name) {
      locale.value = name;
    },
    get fallbackLocale() {
      return fallbackLocale.value;
    },
  };
  for (const face of [composer, legacy]) refusals.addMembers(face, REFUSED_METHODS, REFUSED_PROPERTIES);
  return { composer, legacy };
};

/** Returns a function that gives the composers of a store, and creates them only once. */
export const composersByStore = (settings: VueI18nOptions): ((ref: StoreRef) => Composers) => {
  const names = new LocaleNames(shallowReactive(new Map()));
  const known = new WeakMap<StoreRef, Composers>();
  return (ref) => {
    const composers = known.get(ref) ?? createComposers(ref, settings, names);
    known.set(ref, composers);
    return composers;
  };
};
