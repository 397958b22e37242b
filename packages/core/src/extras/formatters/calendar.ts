import { memoize } from "../../util/cache.ts";

export const DAY = 86_400_000;

/** A day in some calendar. Months count from 1. */
export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

/** The start in UTC of a day of the Gregorian calendar, if there is such a day. */
export const gregorian = ({ year, month, day }: CalendarDate): number | undefined => {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : undefined;
};

/** The fields of a date without a time, which is written as in `2026-12-31`. */
export const isoFields = (text: string): CalendarDate | undefined => {
  const [isDate, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text) ?? [];
  return isDate ? { year: Number(year), month: Number(month), day: Number(day) } : undefined;
};

const readerOf = /* @__PURE__ */ memoize(
  (calendar: string, timeZone: string | undefined) =>
    new Intl.DateTimeFormat("en", { calendar, timeZone, year: "numeric", month: "numeric", day: "numeric" }),
  100,
);

/** The date that a moment has in a calendar and a time zone. */
export const fieldsAt = (moment: number, calendar: string, timeZone: string | undefined): CalendarDate => {
  const parts = readerOf(calendar, timeZone).formatToParts(moment);
  const field = (type: string): number => Number(parts.find((part) => part.type === type)?.value);
  return { year: field("year"), month: field("month"), day: field("day") };
};

/** The days, counted from 1970, within which a date of another calendar is looked for: about 1800 to 2300. */
export const RANGE = { first: -62_000, last: 121_000 };

/** The start in UTC of a day of any calendar. `Intl` converts only the other way, so this is a binary search. */
export const dayOf = (fields: CalendarDate, calendar: string): number | undefined => {
  if (calendar === "gregory") return gregorian(fields);
  const rank = ({ year, month, day }: CalendarDate): number => year * 1e4 + month * 100 + day;
  let low = RANGE.first;
  let high = RANGE.last;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    const difference = rank(fieldsAt(middle * DAY, calendar, "UTC")) - rank(fields);
    if (difference === 0) return middle * DAY;
    if (difference < 0) low = middle + 1;
    else high = middle - 1;
  }
  return undefined;
};
