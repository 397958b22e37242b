import { own } from "../util/helpers.ts";

/** The options for a stem that gives digits: `.0#` for fraction, `@@#` for significant and `000` for integer digits. */
const digitOptions = (stem: string): Intl.NumberFormatOptions | undefined => {
  const [, point, required = "", optional = ""] = /^(\.?)(0*|@+)(#*)$/.exec(stem) ?? [];
  const minimum = required.length || undefined;
  const maximum = required.length + optional.length;
  if (point) return { minimumFractionDigits: minimum, maximumFractionDigits: maximum };
  if (required.startsWith("@"))
    return { minimumSignificantDigits: minimum, maximumSignificantDigits: maximum };
  return required ? { minimumIntegerDigits: minimum } : undefined;
};

/** The `Intl` options for one stem of a number skeleton, such as `currency/EUR` or `.00`. */
const numberStemOptions = (stem: string): object | undefined => {
  const [name = "", option] = stem.split("/");
  const byName = {
    percent: { style: "percent" },
    scale: { scale: option },
    currency: { style: "currency", currency: option },
    unit: { style: "unit", unit: option },
    "measure-unit": { style: "unit", unit: option?.replace(/\w+-/, "") },
    "unit-width-narrow": { currencyDisplay: "narrowSymbol", unitDisplay: "narrow" },
    "unit-width-short": { currencyDisplay: "code" },
    "unit-width-full-name": { currencyDisplay: "name", unitDisplay: "long" },
    "compact-short": { notation: "compact" },
    "compact-long": { notation: "compact", compactDisplay: "long" },
    "precision-integer": digitOptions("."),
    "group-off": { useGrouping: false },
    "sign-always": { signDisplay: "always" },
    "sign-except-zero": { signDisplay: "exceptZero" },
    "sign-never": { signDisplay: "never" },
    "sign-accounting": { currencySign: "accounting" },
  };
  return digitOptions(stem) ?? own(byName, name);
};

/** The `Intl` options for one field of a date skeleton, such as `MMM`. */
const dateFieldOptions = (field: string): object | undefined => {
  const width = ["numeric", "2-digit", "short", "long", "narrow"][field.length - 1];
  const wordWidth = field.length > 3 ? width : "short";
  const byLetter = {
    G: { era: wordWidth },
    y: { year: field.length > 2 ? "numeric" : width },
    M: { month: width },
    L: { month: width },
    d: { day: width },
    E: { weekday: wordWidth },
    a: { hour12: true },
    j: { hour: width },
    h: { hour: width, hourCycle: "h12" },
    H: { hour: width, hourCycle: "h23" },
    m: { minute: width },
    s: { second: width },
    z: { timeZoneName: wordWidth },
  };
  return own(byLetter, field.charAt(0));
};

const combine = (tokens: string[] | null, optionsOf: (token: string) => object | undefined): object => {
  const options = {};
  for (const token of tokens ?? []) {
    const more = optionsOf(token);
    if (!more) throw Error(`unsupported skeleton ${token}`);
    Object.assign(options, more);
  }
  return options;
};

/** The `Intl` options for a number skeleton, such as `currency/EUR .00`. Throws if a stem is not supported. */
export const numberSkeleton = (skeleton: string): object =>
  combine(skeleton.match(/\S+/g), numberStemOptions);

/** The `Intl` options for a date skeleton, such as `yMMMd`. Throws if a field is not supported. */
export const dateSkeleton = (skeleton: string): object =>
  combine(skeleton.match(/([a-z])\1*/gi), dateFieldOptions);
