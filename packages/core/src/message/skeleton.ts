import { own } from "../helpers.ts";

/** The `Intl` options for one stem of a number skeleton, such as `currency/EUR` or `.00`. */
export const numberOptions = (stem: string): object | undefined => {
  const [name, option] = stem.split("/");
  const [, point, required = "", optional] = /^(\.?)(0*|@+)(#*)$/.exec(stem) ?? [];
  if (point || required) {
    const digits = point ? "Fraction" : required[0] === "@" ? "Significant" : "Integer";
    return {
      [`minimum${digits}Digits`]: required.length || undefined,
      [`maximum${digits}Digits`]: (required + optional).length,
    };
  }
  return own(
    {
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
      "precision-integer": numberOptions("."),
      "group-off": { useGrouping: false },
      "sign-always": { signDisplay: "always" },
      "sign-except-zero": { signDisplay: "exceptZero" },
      "sign-never": { signDisplay: "never" },
      "sign-accounting": { currencySign: "accounting" },
    },
    name!,
  );
};

/** The `Intl` options for one field of a date skeleton, such as `MMM`. */
export const dateOptions = (field: string): object | undefined => {
  const width = ["numeric", "2-digit", "short", "long", "narrow"][field.length - 1];
  const wordWidth = field[3] ? width : "short";
  return {
    G: { era: wordWidth },
    y: { year: field[2] ? "numeric" : width },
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
  }[field[0]!];
};
