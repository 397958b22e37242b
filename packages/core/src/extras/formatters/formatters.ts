import { intlLocale } from "../../locale/subtags.ts";
import { createFormatter, readStyle } from "../../message/formatter.ts";
import type { ValueType } from "../../message/skeleton.ts";
import type { DateValue } from "../../message/moment.ts";
import { optionsOf, reportTo } from "../../store/inspect.ts";
import type { I18n } from "../../types/i18n.ts";
import { memoize } from "../../util/cache.ts";
import { isString, own } from "../../util/helpers.ts";
import { distanceFrom, type TimeDistance } from "./moments.ts";
import { parseDate } from "./parse-date.ts";
import { parseNumber } from "./parse-number.ts";

/** Text keeps all the digits of a decimal that a number cannot hold. */
type Amount = number | bigint | `${number}`;

type Optional<Value> = Value | null | undefined;

/**
 * Writes values as a store's messages do, and reads them back. A `style` is `Intl` options, or what a message would
 * name: one of `formats`, `"long"`, `"::yMMMd"`.
 */
export interface Formatters {
  number(this: void, value: Optional<Amount>, style?: string | Intl.NumberFormatOptions): string;
  /** The symbol is the currency's, and its place the locale's. */
  money(
    this: void,
    value: Optional<{ amount: Optional<Amount>; currency: string }>,
    options?: Intl.NumberFormatOptions,
  ): string;
  date(this: void, value: Optional<DateValue>, style?: string | Intl.DateTimeFormatOptions): string;
  time(this: void, value: Optional<DateValue>, style?: string | Intl.DateTimeFormatOptions): string;
  /** A date as seen from `now`, as in "yesterday" or "in 3 hours". */
  relative(
    this: void,
    value: Optional<DateValue>,
    options?: Intl.RelativeTimeFormatOptions & { now?: DateValue },
  ): string;
  relative(
    this: void,
    count: number | bigint,
    unit: Intl.RelativeTimeFormatUnit,
    options?: Intl.RelativeTimeFormatOptions,
  ): string;
  /** Its "and" is a word of the language, so `formatLocale` does not change it. */
  list(this: void, items: Optional<Iterable<string>>, options?: Intl.ListFormatOptions): string;
  /** The number that was typed, or `undefined` if the text is none in this locale. */
  parseNumber(this: void, text: string): number | undefined;
  /** The day that was typed, as in `"2026-12-31"`, or `undefined` if it is impossible or ambiguous. */
  parseDate(this: void, text: string): string | undefined;
}

/** An `Intl` object holds up to some tens of kilobytes. */
const MAX_FORMATTERS = 200;

const valueFormatter = /* @__PURE__ */ memoize(
  (type: ValueType, json: string, locale: string, timeZone: string | undefined) => {
    const style: string | object = JSON.parse(json);
    return createFormatter(type, isString(style) ? readStyle(type, style) : style, locale, timeZone);
  },
  MAX_FORMATTERS,
);

const wordFormatter = /* @__PURE__ */ memoize(
  (
    name: "ListFormat" | "RelativeTimeFormat",
    json: string,
    locale: string,
  ): { format(...args: any[]): string } => new Intl[name](intlLocale(locale), JSON.parse(json)),
  MAX_FORMATTERS,
);

const create = (i18n: I18n<any>): Formatters => {
  const formatLocale = (): string => optionsOf(i18n).formatLocale ?? i18n.locale;

  /** As in a message, a value that cannot be written is reported, and nothing throws. */
  const guarded =
    <Value, Rest extends unknown[]>(key: string, write: (value: Value, ...rest: Rest) => string) =>
    (value: Optional<Value>, ...rest: Rest): string => {
      try {
        return value === undefined || value === null ? "" : write(value, ...rest);
      } catch (cause) {
        reportTo(i18n, "invalid-value", { key, channel: "formatters", locale: i18n.locale }, cause);
        return `{${key}}`;
      }
    };

  const write = (type: ValueType, style: string | object = "", value: unknown): string => {
    const { formats, timeZone } = optionsOf(i18n);
    let resolved: string | object = (isString(style) && own(formats, style)) || style;
    if (!isString(resolved)) {
      const hasClock = /"(timeStyle|hour|minute|second)"/.test(JSON.stringify(resolved));
      const clock = type === "time" && !hasClock && { hour: "numeric", minute: "numeric", second: "numeric" };
      resolved = { ...clock, ...resolved };
    }
    return valueFormatter(type, JSON.stringify(resolved), formatLocale(), timeZone)(value);
  };

  const dated = (type: ValueType): Formatters["date"] =>
    guarded(type, (value: DateValue, style?: string | object) => write(type, style, value));

  return {
    number: guarded("number", (value: Amount, style?: string | object) => write("number", style, value)),
    money: guarded(
      "money",
      ({ amount, currency }: { amount: Optional<Amount>; currency: string }, options?: object) =>
        amount === undefined || amount === null
          ? ""
          : write("number", { ...options, style: "currency", currency }, amount),
    ),
    date: dated("date"),
    time: dated("time"),
    relative: guarded(
      "relative",
      (value: DateValue, second?: string | { now?: DateValue }, third?: object) => {
        const { now = Date.now(), ...options }: { now?: DateValue } =
          (isString(second) ? third : second) ?? {};
        const { count, unit, needsNumber } = isString(second)
          ? ({ count: Number(value), unit: second } as TimeDistance)
          : distanceFrom(now, value, optionsOf(i18n).timeZone);
        const json = JSON.stringify({ numeric: needsNumber ? "always" : "auto", ...options });
        return wordFormatter("RelativeTimeFormat", json, formatLocale()).format(count, unit);
      },
    ),
    list: guarded("list", (items: Iterable<string>, options: object = {}) =>
      wordFormatter("ListFormat", JSON.stringify(options), i18n.locale).format(items),
    ),
    parseNumber: (text) => (isString(text) ? parseNumber(text, formatLocale()) : undefined),
    parseDate: (text) => (isString(text) ? parseDate(text, formatLocale()) : undefined),
  };
};

const latest = /* @__PURE__ */ new WeakMap<object, { settings: string; formatters: Formatters }>();

/**
 * The formatters of a store: the same object until their results can have changed, then a new one. One that is kept
 * goes on following the store.
 *
 * @example formatters(i18n).money({ amount: 5, currency: "EUR" }); // "5,00 €"
 */
export const formatters = (i18n: I18n<any>): Formatters => {
  const { formatLocale, timeZone } = optionsOf(i18n);
  const settings = `${i18n.locale} ${formatLocale} ${timeZone}`;
  const known = latest.get(i18n);
  if (known?.settings === settings) return known.formatters;
  const created = create(i18n);
  latest.set(i18n, { settings, formatters: created });
  return created;
};
