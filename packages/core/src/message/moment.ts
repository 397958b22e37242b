import { isString } from "../util/helpers.ts";
import { isNumeric } from "./values.ts";

/** A date or a time of the Temporal API, which TypeScript's library may not declare. */
interface TemporalValue {
  readonly [Symbol.toStringTag]: `Temporal.${string}`;
}

/** A `Date`, a timestamp, ISO text or a Temporal value. A day such as `"2026-12-31"` is that day in every time zone. */
export type DateValue = Date | number | bigint | string | TemporalValue;

/** A value in the form that `Intl` takes. */
export interface Moment {
  /** Milliseconds since 1970. */
  time: number;
  /** The value is what a calendar or a clock shows, wherever that is. `time` is right only when shown in UTC. */
  isFloating: boolean;
  /** The time zone that the value itself names, as a `Temporal.ZonedDateTime` does. */
  timeZone?: string | undefined;
}

/** A day, or a month, which stands for its first day. */
const DAY = /^(?:\d{4}|[+-]\d{6})-\d\d(?:-\d\d)?/;
/** What may follow the day, or stand alone: `T14:07:00.000+02:00`. */
const CLOCK = /^(?:[T ]?(\d\d:\d\d(?::\d\d)?)(?:[.,](\d+))? ?(Z|UTC|GMT)?(?:([+-]\d\d):?(\d\d)?)?)?$/i;
/** Shorter runs of digits, such as `2031` or `20310506`, are not meant as timestamps. */
const TIMESTAMP = /^-?\d{9,}$/;

/** `Date` would guess at other text, and take 30 February for March. So it gets only the form that is specified. */
const readIsoText = (text: string): Moment | undefined => {
  const [main = "", annotation = ""] = text.split(/\[!?|\]/);
  const day = DAY.exec(main)?.[0] ?? "";
  const match = main ? CLOCK.exec(main.slice(day.length)) : null;
  if (!match || (day && !new Date(day).toJSON()?.startsWith(day))) return undefined;

  const [, clock = "00:00", fraction, utc, hours, minutes = "00"] = match;
  const milliseconds = fraction ? `.${fraction.padEnd(3, "0").slice(0, 3)}` : "";
  const timeZone = /^[a-z][^=]*$/i.exec(annotation)?.[0];
  // Not all runtimes take an offset as a time zone, so `[+02:00]` is shown as its clock shows it.
  const isFloating = !(utc || hours) || /^[+-]/.test(annotation);
  const offset = hours && !isFloating ? `${hours}:${minutes}` : "Z";
  return {
    time: Date.parse(`${day || "1970-01-01"}T${clock}${milliseconds}${offset}`),
    isFloating,
    timeZone,
  };
};

const readMoment = (value: any): Moment | undefined => {
  // With its calendar named, a year and month or a month and day is written as a whole day.
  if (value?.[Symbol.toStringTag]?.startsWith("Temporal."))
    return readIsoText(value.toString({ calendarName: "always" }));
  if (isString(value) && !TIMESTAMP.test(value)) return readIsoText(value);
  return isNumeric(value) ? { time: Number(value), isFloating: false } : undefined;
};

/** The moment that a value stands for. Throws if it is not a date. */
export const toMoment = (value: unknown): Moment => {
  const moment = readMoment(value);
  if (!moment || Number.isNaN(moment.time)) throw RangeError(`${value} is not a date`);
  return moment;
};
