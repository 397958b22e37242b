import { memoize } from "../helpers.ts";

export const DAY = 86_400_000;

/** A year, a month from 1, and a day. */
export type Fields = [year: number, month: number, day: number];

/** The start in UTC of a day of the Gregorian calendar, if there is such a day. */
export const gregorian = ([year, month, day]: Fields): number | undefined => {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : undefined;
};

/** The fields of a date without a time, which is written as in `2026-12-31`. */
export const isoFields = (text: string): Fields | undefined =>
  /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.slice(1).map(Number) as Fields | undefined;

const readerOf = /* @__PURE__ */ memoize(
  (calendar: string, timeZone: string | undefined) =>
    new Intl.DateTimeFormat("en", { calendar, timeZone, year: "numeric", month: "numeric", day: "numeric" }),
  100,
);

/** The date that a moment has in a calendar and a time zone. */
export const fieldsAt = (moment: number, calendar: string, timeZone: string | undefined): Fields => {
  const parts = readerOf(calendar, timeZone).formatToParts(moment);
  return ["year", "month", "day"].map((type) =>
    Number(parts.find((part) => part.type === type)?.value),
  ) as Fields;
};

/** The days, counted from 1970, within which a date of another calendar is looked for: about 1800 to 2300. */
export const RANGE = [-62_000, 121_000] as const;

/** The start in UTC of a day of any calendar. `Intl` converts only the other way, so this is a binary search. */
export const dayOf = (fields: Fields, calendar: string): number | undefined => {
  if (calendar === "gregory") return gregorian(fields);
  const rank = ([year, month, day]: Fields): number => year * 1e4 + month * 100 + day;
  for (let [low, high]: number[] = [...RANGE]; low! <= high!;) {
    const middle = (low! + high!) >> 1;
    const difference = rank(fieldsAt(middle * DAY, calendar, "UTC")) - rank(fields);
    if (difference === 0) return middle * DAY;
    if (difference < 0) low = middle + 1;
    else high = middle - 1;
  }
  return undefined;
};
