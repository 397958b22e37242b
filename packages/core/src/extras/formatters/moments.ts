import { type DateValue, type Moment, toMoment } from "../../message/moment.ts";
import { type CalendarDate, DAY, fieldsAt, gregorian } from "./calendar.ts";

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

/** Whether a value is a day without a time: ISO text or a `Temporal.PlainDate`. */
const isDay = (value: DateValue): boolean => /^\d{4}-\d\d-\d\d(\[|$)/.test(String(value));

/** How far a value is from `now`, in the unit that a person would use. */
export const distanceFrom = (
  now: DateValue,
  value: DateValue,
  timeZone: string | undefined,
): TimeDistance => {
  const from = toMoment(now);
  const to = toMoment(value);
  const isDayOnly = [now, value].some(isDay);
  for (const { unit, length, limit } of isDayOnly ? [] : CLOCK_UNITS) {
    const count = Math.trunc((to.time - from.time) / length);
    if (Math.abs(count) < limit) return { count, unit };
  }
  const dateOf = ({ time, isFloating }: Moment): CalendarDate =>
    fieldsAt(time, "gregory", isFloating ? "UTC" : timeZone);
  return calendarDistance(dateOf(from), dateOf(to));
};
