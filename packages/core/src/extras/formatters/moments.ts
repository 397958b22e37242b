import { type CalendarDate, DAY, fieldsAt, gregorian, isoFields } from "./calendar.ts";

/** A moment, or a day such as `"2026-12-31"`, which is that day in every time zone. Other text is an ISO moment. */
export type DateValue = Date | number | string;

/** A value in the form that `Intl` takes. */
export interface Moment {
  /** Milliseconds since 1970. */
  time: number;
  /** The value is what a calendar or a clock shows, wherever that is. `time` is right only when shown in UTC. */
  isFloating: boolean;
}

/** The moment that a value stands for. Throws if it is not a date. */
export const toMoment = (value: DateValue): Moment => {
  const isText = typeof value === "string";
  // The value of an `<input type="time">`.
  if (isText && /^\d\d:\d\d/.test(value)) return toMoment(`1970-01-01T${value}`);

  // `Date` would guess at other text, and take 30 February for March.
  const day = isText ? isoFields(value.slice(0, 10)) : undefined;
  const hasValidDay = day !== undefined && gregorian(day) !== undefined;
  const time = new Date(value).getTime();
  if (Number.isNaN(time) || (isText && !hasValidDay)) throw RangeError(`${value} is no date`);

  if (!isText || /[T ].*(Z|[+-]\d\d:?\d\d)$/i.test(value)) return { time, isFloating: false };
  return { time: Date.parse(value.length > 10 ? `${value}Z` : value), isFloating: true };
};

/** A distance in time, as `Intl.RelativeTimeFormat` takes it. */
export interface TimeDistance {
  count: number;
  unit: Intl.RelativeTimeFormatUnit;
  /** Words such as "next month" would mislead, because the calendar does not agree with the count. */
  needsNumber?: boolean;
}

const CLOCK_UNITS = [
  { unit: "second", length: 1000, limit: 60 },
  { unit: "minute", length: 60_000, limit: 60 },
  { unit: "hour", length: 3_600_000, limit: 24 },
] as const;

/** Days go by the calendar, and months and years are those that have passed in full. */
const calendarDistance = (start: CalendarDate, end: CalendarDate): TimeDistance => {
  const days = (gregorian(end)! - gregorian(start)!) / DAY;
  if (Math.abs(days) < 31) return { count: days, unit: "day" };

  const months = (end.year - start.year) * 12 + end.month - start.month;
  const isLastMonthPartial = Math.sign(start.day - end.day) === Math.sign(months);
  const fullMonths = isLastMonthPartial ? months - Math.sign(months) : months;
  const years = Math.trunc(fullMonths / 12);
  if (years) return { count: years, unit: "year", needsNumber: years !== end.year - start.year };
  return { count: fullMonths, unit: "month", needsNumber: isLastMonthPartial };
};

/** How far a value is from `now`, in the unit that a person would use. */
export const distanceFrom = (
  now: DateValue,
  value: DateValue,
  timeZone: string | undefined,
): TimeDistance => {
  const from = toMoment(now);
  const to = toMoment(value);
  const isDayOnly = [now, value].some((given) => typeof given === "string" && isoFields(given));
  for (const { unit, length, limit } of isDayOnly ? [] : CLOCK_UNITS) {
    const count = Math.trunc((to.time - from.time) / length);
    if (Math.abs(count) < limit) return { count, unit };
  }
  const dateOf = ({ time, isFloating }: Moment): CalendarDate =>
    fieldsAt(time, "gregory", isFloating ? "UTC" : timeZone);
  return calendarDistance(dateOf(from), dateOf(to));
};
