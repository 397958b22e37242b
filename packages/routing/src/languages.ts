import { type I18n, matchLocale } from "@verbind/core";
import { canonical, distinct, optionsOf, storeOf } from "@verbind/core/internal";
import { decodeSegment } from "./url.ts";

/** A language with a script or a region at most. A variant would make "en-route" a locale. */
const REGIONAL_PREFIX = /^([a-z]{2,3})(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?$/;

/** The locales of a store's languages, as they are at one moment. */
export class Languages {
  readonly all: string[];
  /** The language of the fallback locale. It has URLs even if it has no catalog. */
  readonly fallback: string;
  readonly #i18n: I18n<any>;

  constructor(i18n: I18n<any>) {
    const { fallbackLocale } = optionsOf(i18n);
    const listed = i18n.state.languages.map(({ locale }) => locale);
    this.fallback = matchLocale(fallbackLocale, listed) ?? fallbackLocale;
    this.all = distinct([...listed, this.fallback]);
    this.#i18n = i18n;
  }

  /** The language in which the store shows a locale, if it is supported: `de` for `de-AT`. */
  serving(locale: string): string | undefined {
    const { registry } = storeOf(this.#i18n).services;
    return matchLocale(registry.languageOf(canonical(locale)) ?? locale, this.all);
  }

  /** The language that the first segment of a path names, if any. */
  ofPrefix(segment = ""): string | undefined {
    const prefix = decodeSegment(segment).toLowerCase();
    const exact = this.all.find((locale) => locale.toLowerCase() === prefix);
    if (exact) return exact;
    // The language must be spelled as the store spells it. To `Intl`, "spa" is Spanish and "cat" is Catalan.
    const language = REGIONAL_PREFIX.exec(prefix)?.[1];
    const relatives = this.all.filter((locale) => locale.split("-")[0] === language);
    return relatives.length > 0 ? matchLocale(prefix, relatives) : undefined;
  }
}
