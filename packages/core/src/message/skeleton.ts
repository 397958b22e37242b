// Skeletons mean what they mean in `intl-messageformat`. That library ignores what it does not know, and so does this.
import { own } from "../util/helpers.ts";

/** The types of argument that are written in the reader's way, and can have a skeleton. */
export type ValueType = "number" | "date" | "time";

const ROUNDING_PRIORITIES = { r: "morePrecision", s: "lessPrecision" };

const ROUNDING_MODES = {
  floor: "floor",
  ceiling: "ceil",
  down: "trunc",
  up: "expand",
  "half-even": "halfEven",
  "half-down": "halfTrunc",
  "half-up": "halfExpand",
};

/** The stems that ICU's concise forms stand for. */
const CONCISE_STEMS = {
  "%": "percent",
  ",_": "group-off",
  ".": "precision-integer",
  K: "compact-short",
  KK: "compact-long",
  "+!": "sign-always",
  "+?": "sign-except-zero",
  "+_": "sign-never",
  "()": "sign-accounting",
  "()!": "sign-accounting-always",
  "()?": "sign-accounting-except-zero",
};

/** `@@#` is two or three significant digits, and `@@+` is two or more. */
const significantDigits = (stem: string): object | undefined => {
  const [, required, optional = "", priority = ""] = /^(@+)(\+|#*)([rs]?)$/.exec(stem) ?? [];
  if (!required) return undefined;
  return {
    minimumSignificantDigits: required.length,
    maximumSignificantDigits: optional === "+" ? undefined : required.length + optional.length,
    roundingPriority: own(ROUNDING_PRIORITIES, priority),
  };
};

/** `.0#` is one or two fraction digits, and `.0*` is one or more. `/w` leaves them out of a whole number. */
const fractionDigits = (stem: string, option: string): object | undefined => {
  const [isFraction, required = "", optional = ""] = /^\.(0*)(\*|#*)$/.exec(stem) ?? [];
  if (!isFraction) return undefined;
  return {
    minimumFractionDigits: required.length || undefined,
    maximumFractionDigits: optional === "*" ? undefined : required.length + optional.length,
    ...(option === "w" ? { trailingZeroDisplay: "stripIfInteger" } : significantDigits(option)),
  };
};

/** `000` is at least three integer digits. After `E` it is scientific notation, and after `EE` engineering notation. */
const integerDigits = (stem: string): object | undefined => {
  const [, exponent, sign = "", zeros] = /^(?:(EE?)(\+[!?])?)?(0+)$/.exec(stem) ?? [];
  if (!zeros) return undefined;
  const notation = exponent && { notation: exponent === "E" ? "scientific" : "engineering" };
  return { minimumIntegerDigits: zeros.length, ...notation, ...signOptions(sign) };
};

const signOptions = (stem: string): object | undefined => {
  const name: string = own(CONCISE_STEMS, stem) ?? stem;
  const [isSign, accounting, display] =
    /^sign(-accounting)?(?:-(auto|always|except-zero|never))?$/.exec(name) ?? [];
  if (!isSign) return undefined;
  return { currencySign: accounting && "accounting", signDisplay: display?.replace("-z", "Z") };
};

/** The `Intl` options for one token of a number skeleton, such as `currency/EUR` or `.00`. */
const numberTokenOptions = (token: string): object | undefined => {
  const [stem = "", ...options] = token.split("/");
  const option = options.at(-1) ?? "";
  const byName = {
    percent: { style: "percent" },
    "%x100": { style: "percent", scale: 100 },
    scale: { scale: Number.parseFloat(option) },
    currency: { style: "currency", currency: option },
    unit: { style: "unit", unit: option },
    "measure-unit": { style: "unit", unit: option.replace(/\w+-/, "") },
    "unit-width-narrow": { currencyDisplay: "narrowSymbol", unitDisplay: "narrow" },
    "unit-width-short": { currencyDisplay: "code", unitDisplay: "short" },
    "unit-width-full-name": { currencyDisplay: "name", unitDisplay: "long" },
    "unit-width-iso-code": { currencyDisplay: "symbol" },
    "compact-short": { notation: "compact", compactDisplay: "short" },
    "compact-long": { notation: "compact", compactDisplay: "long" },
    "notation-simple": { notation: "standard" },
    scientific: { notation: "scientific", ...signOptions(option) },
    engineering: { notation: "engineering", ...signOptions(option) },
    "precision-integer": { maximumFractionDigits: 0 },
    "integer-width": integerDigits(option.replace(/^[*+]/, "")),
    "group-off": { useGrouping: false },
  };
  const roundingMode =
    stem.startsWith("rounding-mode-") && own(ROUNDING_MODES, stem.slice("rounding-mode-".length));
  if (roundingMode) return { roundingMode };
  return (
    own(byName, own(CONCISE_STEMS, stem) ?? stem) ??
    signOptions(stem) ??
    fractionDigits(stem, option) ??
    significantDigits(stem) ??
    integerDigits(stem)
  );
};

/** Fields that `Intl` cannot write, such as quarters and week numbers. To leave them out would show another date. */
const UNSUPPORTED_FIELD = /^([YuUrQqwWDFbBZOvVXx]+|[ec]{1,3})$/;

/** The `Intl` options for one field of a date skeleton, such as `MMM`. */
const dateFieldOptions = (field: string): object | undefined => {
  if (UNSUPPORTED_FIELD.test(field)) throw Error(`unsupported skeleton ${field}`);
  const digits = field.length === 2 ? "2-digit" : "numeric";
  const word = ["long", "narrow"][field.length - 4] ?? "short";
  const month = { month: field.length > 2 ? word : digits };
  const weekday = { weekday: word };
  const hour = (hourCycle?: string): object => ({ hour: digits, hourCycle });
  const byLetter = {
    G: { era: word },
    y: { year: digits },
    M: month,
    L: month,
    d: { day: digits },
    E: weekday,
    e: weekday,
    c: weekday,
    a: { hour12: true },
    j: hour(),
    J: hour("h23"),
    h: hour("h12"),
    H: hour("h23"),
    K: hour("h11"),
    k: hour("h24"),
    m: { minute: digits },
    s: { second: digits },
    z: { timeZoneName: field.length < 4 ? "short" : "long" },
  };
  return own(byLetter, field.charAt(0));
};

/** The tokens of a number skeleton, such as `currency/EUR .00`, or the fields and quoted texts of one such as `yMMMd`. */
const tokensOf = (type: ValueType, skeleton: string): string[] =>
  skeleton.match(type === "number" ? /\S+/g : /'[^']*'|([a-zA-Z])\1*/g) ?? [];

const tokenOptions = (type: ValueType, token: string): object | undefined =>
  type === "number" ? numberTokenOptions(token) : dateFieldOptions(token);

/** The `Intl` options for a skeleton. Throws if a date's field is not supported. */
export const readSkeleton = (type: ValueType, skeleton: string): object => {
  const options: Record<string, unknown> = {};
  for (const token of tokensOf(type, skeleton)) {
    const more = tokenOptions(type, token) ?? {};
    for (const [name, value] of Object.entries(more)) options[name] = value ?? options[name];
  }
  return options;
};

/** The parts of a skeleton that have no effect, such as a date's quoted text. */
export const ignoredTokens = (type: ValueType, skeleton: string): string[] =>
  tokensOf(type, skeleton).filter((token) => !tokenOptions(type, token));
