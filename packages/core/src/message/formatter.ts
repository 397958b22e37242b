import { intlLocale } from "../locale/subtags.ts";
import { own } from "../util/helpers.ts";
import { toMoment } from "./moment.ts";
import { readSkeleton, type ValueType } from "./skeleton.ts";
import { isNumeric } from "./values.ts";

/** Writes a number, a date or a time. Throws if the value is not one. */
export type ValueFormatter = (value: any) => string;

/** The named styles of `intl-messageformat`, which are not those of `Intl`, as skeletons. */
const NAMED_STYLES: Record<ValueType, Record<string, string>> = {
  number: { "": "", integer: ".", percent: "percent" },
  date: { "": "", short: "yyMd", medium: "yMMMd", long: "yMMMMd", full: "yMMMMEEEEd" },
  time: { "": "jms", short: "jm", medium: "jms", long: "jmsz", full: "jmsz" },
};

/** The skeleton that a style is or stands for, if any. */
export const skeletonOf = (type: ValueType, style: string): string | undefined =>
  own(NAMED_STYLES[type], style) ?? style.split("::")[1];

/** The `Intl` options for a built-in style or a skeleton. Any other style is ignored. */
export const readStyle = (type: ValueType, style: string): object =>
  readSkeleton(type, skeletonOf(type, style) ?? "");

/** The `Intl` options for a list's style, which is `Intl`'s type, its width or both: `disjunction short`. */
export const readListStyle = (style: string): object => {
  const words: string[] = style.match(/\S+/g) ?? [];
  return {
    type: words.find((word) => /^(conjunction|disjunction|unit)$/.test(word)),
    style: words.find((word) => /^(long|short|narrow)$/.test(word)),
  };
};

const createNumberFormatter = (options: object & { scale?: number }, locale: string): ValueFormatter => {
  const { format } = new Intl.NumberFormat(intlLocale(locale), options as object);
  const { scale } = options;
  return (value) => {
    if (!isNumeric(value)) throw RangeError(`"${value}" is not a number`);
    return format(scale ? Number(value) * scale : value);
  };
};

/** What a clock or a calendar shows is in no time zone, so none is named. */
const withoutZone = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatOptions => ({
  ...options,
  timeZone: "UTC",
  timeZoneName: undefined,
  timeStyle: /long|full/.test(options.timeStyle ?? "") ? "medium" : options.timeStyle,
});

const createDateFormatter = (options: Intl.DateTimeFormatOptions, locale: string): ValueFormatter => {
  const formatWith = (all: object): Intl.DateTimeFormat => new Intl.DateTimeFormat(intlLocale(locale), all);
  let usual: Intl.DateTimeFormat | undefined;
  let floating: Intl.DateTimeFormat | undefined;
  return (value) => {
    const { time, isFloating, timeZone } = toMoment(value);
    if (isFloating) {
      floating ??= formatWith(withoutZone(options));
      return floating.format(time);
    }
    if (timeZone) return formatWith({ ...options, timeZone }).format(time);
    usual ??= formatWith(options);
    return usual.format(time);
  };
};

/** The formatter for `Intl` options, which for a number may also have a `scale`. */
export const createFormatter = (
  type: ValueType,
  options: object,
  locale: string,
  timeZone: string | undefined,
): ValueFormatter =>
  type === "number"
    ? createNumberFormatter(options, locale)
    : createDateFormatter({ timeZone, ...options }, locale);
