import { intlLocale } from "../locale/subtags.ts";
import type { I18nOptions } from "../types/options.ts";
import { memoizeByName } from "../util/cache.ts";
import { own } from "../util/helpers.ts";
import { dateSkeleton, numberSkeleton } from "./skeleton.ts";

/** The types that an argument can have. */
export type ValueType = "number" | "date" | "time";

/** Writes a number, a date or a time. Throws if the value is not one. */
export type ValueFormatter = (value: any) => string;

/** The named styles of `intl-messageformat`, which are not those of `Intl`, as skeletons. */
const NAMED_STYLES: Record<ValueType, Record<string, string>> = {
  number: { integer: ".", percent: "percent" },
  date: { short: "yyMd", medium: "yMMMd", long: "yMMMMd", full: "yMMMMEEEEd" },
  time: { "": "jms", short: "jm", medium: "jms", long: "jmsz", full: "jmsz" },
};

/** The `Intl` options for a built-in style or a skeleton. Any other style means the default. */
export const styleOptions = (type: ValueType, style: string): object => {
  const skeleton: string = own(NAMED_STYLES[type], style) ?? style.split("::")[1] ?? "";
  return type === "number" ? numberSkeleton(skeleton) : dateSkeleton(skeleton);
};

/** `Intl` is slow, and most counts are small. So this keeps its results for the whole numbers from 1 to 999. */
const rememberSmallNumbers = (format: ValueFormatter): ValueFormatter => {
  const remembered = memoizeByName<number, string>(format);
  return (value) =>
    Number.isInteger(value) && value > 0 && value < 1000 ? remembered(value) : format(value);
};

/** The formatter for `Intl` options, which for a number may also have a `scale`. Throws if `Intl` refuses them. */
export const createFormatter = (
  type: ValueType,
  options: object & { scale?: number },
  locale: string,
  timeZone: string | undefined,
): ValueFormatter => {
  if (type !== "number") return new Intl.DateTimeFormat(intlLocale(locale), { timeZone, ...options }).format;
  const format = rememberSmallNumbers(new Intl.NumberFormat(intlLocale(locale), options as object).format);
  const { scale } = options;
  return scale ? (value) => format(value * scale) : format;
};

/** The `Intl` objects of one locale and time zone. Each is created when a message first needs it. */
export class LocaleIntl {
  readonly #formatters: (type: ValueType) => (style: string) => ValueFormatter;
  readonly #pluralRules: (type: "plural" | "selectordinal") => (count: number) => string;

  /** `formats` are the app's named styles, which win over the built-in ones. */
  constructor(locale: string, timeZone?: string, formats?: I18nOptions["formats"]) {
    this.#formatters = memoizeByName((type) =>
      memoizeByName((style) => {
        const options = own(formats, style) ?? styleOptions(type, style);
        return createFormatter(type, options, locale, timeZone);
      }, 1000),
    );
    this.#pluralRules = memoizeByName((type) => {
      const rules = new Intl.PluralRules(intlLocale(locale), {
        type: type === "plural" ? "cardinal" : "ordinal",
      });
      return rememberSmallNumbers((count) => rules.select(count));
    });
  }

  /** The formatter for an argument's type and style. Throws if the style is not supported. */
  formatter(type: ValueType, style = ""): ValueFormatter {
    return this.#formatters(type)(style);
  }

  /** The CLDR category of a count, such as `one` or `few`. */
  pluralCategory(type: "plural" | "selectordinal", count: number): string {
    return this.#pluralRules(type)(count);
  }
}
