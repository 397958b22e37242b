import { intlLocale } from "../locale/subtags.ts";
import type { I18nOptions } from "../types/options.ts";
import { type CacheBudget, memoizeByName } from "../util/cache.ts";
import { own } from "../util/helpers.ts";
import { createFormatter, readListStyle, readStyle, type ValueFormatter } from "./formatter.ts";
import type { ValueType } from "./skeleton.ts";

/** An estimate of what an `Intl` object holds, most of which is outside the JavaScript heap. */
const INTL_BYTES = 10_000;

type PluralKind = "plural" | "selectordinal";

/** What the `LocaleIntl` objects of one store have in common. */
export interface IntlSettings {
  /** The app's named styles, which win over the built-in ones. */
  formats?: I18nOptions["formats"];
  budget: CacheBudget;
  /** Is called when a plural is shown in a runtime that has no `Intl.PluralRules`. */
  onMissingPluralRules?(): void;
}

/** `Intl` is slow, and most counts are small. So this keeps its results for the whole numbers from 1 to 999. */
const rememberSmallNumbers = (format: ValueFormatter, budget: CacheBudget): ValueFormatter => {
  const remembered = memoizeByName<number, string>(format, budget);
  return (value) =>
    Number.isInteger(value) && value > 0 && value < 1000 ? remembered(value) : format(value);
};

const createPluralRules = (kind: PluralKind, locale: string, settings: IntlSettings): ValueFormatter => {
  if (!Intl.PluralRules) {
    settings.onMissingPluralRules?.();
    return (count) => (count === 1 && kind === "plural" ? "one" : "other");
  }
  const rules = new Intl.PluralRules(intlLocale(locale), {
    type: kind === "plural" ? "cardinal" : "ordinal",
  });
  return rememberSmallNumbers((count) => rules.select(count), settings.budget);
};

/** The `Intl` objects of one locale and time zone. Each is created when a message first needs it. */
export class LocaleIntl {
  readonly #formatters: (type: ValueType) => (style: string) => ValueFormatter;
  readonly #pluralRules: (kind: PluralKind) => (count: number) => string;
  /** The list format for a style. */
  readonly list: (style: string) => Intl.ListFormat;

  constructor(locale: string, timeZone: string | undefined, settings: IntlSettings) {
    const { formats, budget } = settings;
    const formatterFor = (type: ValueType, style: string): ValueFormatter => {
      const options = own(formats, style) ?? readStyle(type, style);
      const format = createFormatter(type, options, locale, timeZone);
      return type === "number" ? rememberSmallNumbers(format, budget) : format;
    };
    const listFor = (style: string): Intl.ListFormat =>
      new Intl.ListFormat(intlLocale(locale), readListStyle(style));

    this.#formatters = memoizeByName(
      (type) => memoizeByName((style) => formatterFor(type, style), budget, INTL_BYTES),
      budget,
    );
    this.#pluralRules = memoizeByName(
      (kind) => createPluralRules(kind, locale, settings),
      budget,
      INTL_BYTES,
    );
    this.list = memoizeByName(listFor, budget, INTL_BYTES);
  }

  /** The formatter for an argument's type and style. Throws if the style is not supported. */
  formatter(type: ValueType, style = ""): ValueFormatter {
    return this.#formatters(type)(style);
  }

  /** The CLDR category of a count, such as `one` or `few`. */
  pluralCategory(kind: PluralKind, count: number | bigint): string {
    return this.#pluralRules(kind)(typeof count === "bigint" ? sameCategory(count) : count);
  }
}

/** A number in the same category as a bigint. No rule looks at more than the last seven digits of a large number. */
const sameCategory = (count: bigint): number =>
  Number.isSafeInteger(Number(count)) ? Number(count) : Number(`1${String(count).slice(-9)}`);
