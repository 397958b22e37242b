import type { CatalogRegistry } from "../catalogs/registry.ts";
import { NO_LANGUAGE } from "../locale/fallbacks.ts";
import { canonical, subtags } from "../locale/subtags.ts";
import type { Language } from "../types/i18n.ts";

const RIGHT_TO_LEFT_SCRIPT = /Adlm|Arab|Hebr|Nkoo|Syrc|Thaa/;

/** A language's name for itself, as `Intl` has it, or else its locale. */
const nativeName = (locale: string): string => {
  try {
    return new Intl.DisplayNames(locale, { type: "language" }).of(locale) ?? locale;
  } catch {
    // The locale is not a language tag.
    return locale;
  }
};

/** Describes the languages for a picker. Naming a language is slow, so it is put off until its `name` is read. */
export class LanguageList {
  readonly #registry: CatalogRegistry;
  readonly #names: Map<string, string>;
  #cached: { locales: string[]; languages: Language[] } | undefined;

  /** `names` are the app's own names for languages, by locale. */
  constructor(registry: CatalogRegistry, names: Record<string, string> | undefined) {
    this.#registry = registry;
    this.#names = new Map(Object.entries(names ?? {}).map(([locale, name]) => [canonical(locale), name]));
  }

  /** All languages, loaded or not. It is the same array until the catalogs change. */
  get all(): Language[] {
    const { locales } = this.#registry;
    if (this.#cached?.locales !== locales) {
      const spoken = locales.filter((locale) => locale !== NO_LANGUAGE);
      this.#cached = { locales, languages: spoken.map((locale) => this.#describe(locale)) };
    }
    return this.#cached.languages;
  }

  /** The language in which `locale` is shown. */
  shownFor(locale: string): Language {
    return this.#describe(this.#registry.languageOf(locale) ?? locale);
  }

  #describe(locale: string): Language {
    let name = this.#names.get(locale) ?? this.#registry.languageName(locale);
    const dir = RIGHT_TO_LEFT_SCRIPT.test(subtags(locale).writing) ? "rtl" : "ltr";
    return {
      locale,
      dir,
      get name() {
        name ??= nativeName(locale);
        return name;
      },
    };
  }
}
