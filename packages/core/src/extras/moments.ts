import { DAY, type Fields, fieldsAt, gregorian, isoFields } from "./calendar.ts";

/** A moment, or a day such as `"2026-12-31"`, which is that day in every time zone. Other text is an ISO moment. */
export type DateValue = Date | number | string;

/** The moment that a value stands for, and the time zone in which to show it. Throws if there is none. */
export const toMoment = (value: DateValue, timeZone: string | undefined): [number, string | undefined] => {
  // The value of an `<input type="time">`.
  if (typeof value === "string" && /^\d\d:\d\d/.test(value)) return toMoment(`1970-01-01T${value}`, timeZone);
  const day = typeof value === "string" ? isoFields(value.slice(0, 10)) : undefined;
  const start = day && gregorian(day);
  // `Date` would guess at other text, and take 30 February for March.
  const moment = typeof value === "string" && start === undefined ? Number.NaN : +new Date(value);
  if (Number.isNaN(moment)) throw RangeError(`${value} is no date`);
  // Without an offset, text gives what a clock shows, wherever that is.
  const isLocal = typeof value === "string" && !/[T ].*(Z|[+-]\d\d:?\d\d)$/i.test(value);
  return isLocal ? [+new Date(value.length > 10 ? `${value}Z` : value), "UTC"] : [moment, timeZone];
};

const CLOCK = [
  ["second", 1000, 60],
  ["minute", 60_000, 60],
  ["hour", 3_600_000, 24],
] as const;

/** How far a value is from `now`, in the unit that a person would use. Days go by the calendar, and months and years are those
 * that have passed in full. "Next month" is right only if the calendar agrees. */
export const distanceFrom = (
  now: DateValue,
  value: DateValue,
  timeZone: string | undefined,
): [count: number, unit: Intl.RelativeTimeFormatUnit, isByCalendar?: boolean] => {
  const [from, to] = [toMoment(now, timeZone), toMoment(value, timeZone)];
  if (![now, value].some((given) => typeof given === "string" && isoFields(given))) {
    for (const [unit, length, limit] of CLOCK) {
      const count = Math.trunc((to[0] - from[0]) / length);
      if (Math.abs(count) < limit) return [count, unit];
    }
  }
  const [start, end] = [from, to].map(([moment, zone]) => fieldsAt(moment, "gregory", zone)) as [
    Fields,
    Fields,
  ];
  const days = (gregorian(end)! - gregorian(start)!) / DAY;
  const months = (end[0] - start[0]) * 12 + end[1] - start[1];
  if (Math.abs(days) < 31) return [days, "day"];
  const full = months - Math.sign(months) * +(Math.sign(start[2] - end[2]) === Math.sign(months));
  const years = Math.trunc(full / 12);
  return years ? [years, "year", years === end[0] - start[0]] : [full, "month", full === months];
};
