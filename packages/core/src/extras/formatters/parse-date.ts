import { memoize } from "../../util/cache.ts";
import { intlLocale } from "../../locale/subtags.ts";
import { DAY, dayOf, fieldsAt, gregorian, isoFields, RANGE } from "./calendar.ts";
import { normalize } from "./typed-text.ts";

/** One way to write a date. */
interface DateShape {
  pattern: RegExp;
  /** The month, if the pattern has its name and not a number. */
  month: number | undefined;
  /** Writes the weekday, if the pattern has one. */
  format: Intl.DateTimeFormat;
}

const STYLES: Intl.DateTimeFormatOptions[] = [
  {},
  { dateStyle: "short" },
  { dateStyle: "medium" },
  { dateStyle: "long" },
  { dateStyle: "full" },
  { year: "2-digit", month: "numeric", day: "numeric" },
  { year: "numeric", month: "short", day: "numeric" },
  { year: "numeric", month: "long", day: "numeric" },
  { year: "numeric", month: "long", day: "numeric", weekday: "long" },
];

const YEAR = "(?<year>\\d{4}|\\d\\d) ";
const MONTH = "(?<month>\\d\\d?) ";
const DAY_OF_MONTH = "(?<day>\\d\\d?) ";

/**
 * The numbers and words of a text. Only a number ends in a space, because not all languages set words apart.
 * Punctuation says nothing, but a colon is a time's.
 */
const wordsOf = (text: string): string[] =>
  normalize(text)
    .toLowerCase()
    .replace(/\d+/g, "$& ")
    .match(/\d+ |[\p{L}\p{M}]+|:/gu) ?? [];

const nameIn = (format: Intl.DateTimeFormat, moment: number, type: string): string =>
  wordsOf(format.formatToParts(moment).find((part) => part.type === type)?.value ?? "").join("");

/** The shapes of a locale are learnt from `Intl`, by having it write a day of each month in each style. */
const learn = /* @__PURE__ */ memoize((locale: string): { calendar: string; shapes: DateShape[] } => {
  const create = (style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(intlLocale(locale), { ...style, timeZone: "UTC" });
  const calendar = create({}).resolvedOptions().calendar.replace("iso8601", "gregory");
  const shapes = new Map<string, DateShape>();

  for (const format of STYLES.map(create)) {
    const weekdays = Array.from({ length: 7 }, (_, day) => nameIn(format, day * DAY, "weekday"));
    for (let moment = 0; moment < 366 * DAY; moment += 28 * DAY) {
      const name = nameIn(format, moment, "month");
      const month = /^\d+ $/.test(name) ? undefined : fieldsAt(moment, calendar, "UTC").month;
      const fields: Record<string, string> = {
        year: YEAR,
        month: month ? name : MONTH,
        day: DAY_OF_MONTH,
        weekday: `(?<weekday>${weekdays.join("|")})?`,
      };
      const optional = (text: string): string =>
        wordsOf(text)
          .map((word) => `(?:${word})?`)
          .join("");
      const sources = [
        format
          .formatToParts(moment)
          .map(({ type, value }) => fields[type] ?? optional(value))
          .join(""),
      ];
      // With a month's name and a whole year, the order of the rest cannot mislead.
      if (month && !/\d/.test(name)) {
        for (const start of [DAY_OF_MONTH + name, name + DAY_OF_MONTH])
          sources.push(`${start}(?<year>\\d{4}) `);
      }
      for (const source of sources)
        shapes.set(source + month, { pattern: RegExp(`^${source}$`), month, format });
    }
  }
  return { calendar, shapes: [...shapes.values()] };
}, 20);

/** A year of two digits is at most 20 years ahead. */
const wholeYear = (digits: string, calendar: string): number => {
  const latest = fieldsAt(Date.now(), calendar, "UTC").year + 20;
  return digits.length > 2 ? Number(digits) : latest - ((latest - Number(digits)) % 100);
};

/** The date that a text means in a locale, as in `2026-12-31`, if it means exactly one. */
export const parseDate = (text: string, locale: string): string | undefined => {
  const { calendar, shapes } = learn(locale);
  const typed = text.length > 200 ? "" : wordsOf(text).join("");
  const readings = new Set<number | undefined>();

  for (const { pattern, month, format } of shapes) {
    const fields = pattern.exec(typed)?.groups;
    if (!fields?.["year"]) continue;
    const day = dayOf(
      {
        year: wholeYear(fields["year"], calendar),
        month: month ?? Number(fields["month"]),
        day: Number(fields["day"]),
      },
      calendar,
    );
    const { weekday } = fields;
    if (day !== undefined && (!weekday || weekday === nameIn(format, day, "weekday"))) readings.add(day);
  }

  // The ISO form is Gregorian everywhere. Beside another calendar, a year far from ours is that calendar's.
  const fields = isoFields(normalize(text));
  const iso = fields && gregorian(fields);
  if (iso !== undefined && (calendar === "gregory" || (iso / DAY > RANGE.first && iso / DAY < RANGE.last)))
    readings.add(iso);

  return readings.size === 1 ? new Date([...readings][0]!).toISOString().slice(0, 10) : undefined;
};
