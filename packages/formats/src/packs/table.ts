// The layout that CSV and XLSX packs share. Columns are found by their headings, so they may be moved or added to.
import { canonical } from "@verbind/core/internal";
import type { GridRow } from "../containers/table/grid.ts";
import { localeOfHeading } from "../containers/table/headings.ts";
import type { ContainerInput } from "../model/container.ts";
import { FileError } from "../text/file-error.ts";
import { isStamp, verdictOf } from "./states.ts";
import type { Pack, PackLocales, PackRow, ReturnedTranslation } from "./types.ts";

/** One column of a pack that is a table. */
export interface PackColumn {
  heading: string;
  /** In characters. */
  width: number;
  /** It is not what a translator reads first. */
  isAside?: true;
  cell(row: PackRow): string;
}

/** The columns of a pack, in order. */
export const columnsOf = ({ sourceLocale, locales, rows }: Pack): PackColumn[] => [
  { heading: "key", width: 26, isAside: true, cell: ({ key }) => key },
  { heading: "channel", width: 11, isAside: true, cell: ({ channel }) => channel },
  { heading: `source (${sourceLocale})`, width: 46, cell: ({ source }) => source },
  ...locales.flatMap((locale, index): PackColumn[] => {
    const named = (heading: string): string => (locales[1] ? `${heading} (${locale})` : heading);
    const earlier = ({ texts }: PackRow): string => texts[index]!.previous ?? "";
    return [
      { heading: locale, width: 46, cell: ({ texts }) => texts[index]!.message },
      { heading: named("state"), width: 13, cell: ({ texts }) => texts[index]!.state },
      ...(rows.some(earlier)
        ? [{ heading: named("earlier source"), width: 28, isAside: true as const, cell: earlier }]
        : []),
    ];
  }),
  { heading: "notes", width: 40, isAside: true, cell: ({ notes }) => notes.join("\n") },
  { heading: "places", width: 28, isAside: true, cell: ({ places }) => places.join("\n") },
  { heading: "stamp", width: 36, isAside: true, cell: ({ stamp }) => stamp },
];

interface PackHeading {
  role: "key" | "channel" | "stamp" | "source" | "state" | "text" | "aside" | undefined;
  locale?: string | undefined;
  /** It is spelled as a pack spells it, so it wins over a column that somebody has added. */
  isExact?: boolean;
}

/** The locale in the brackets of a heading. */
const localeOfCode = (code: string, locales: string[], input: ContainerInput): string => {
  const locale = canonical(code);
  return locales.includes(locale) ? locale : (localeOfHeading(code, input) ?? locale);
};

const headingOf = (
  cell: string,
  { sourceLocale, locales }: PackLocales,
  input: ContainerInput,
): PackHeading => {
  const heading = cell.trim();
  if (locales.includes(heading)) return { role: "text", locale: heading, isExact: true };
  const [, word = "", code] = /^(.*?)\s*(?:\(([\w-]+)\))?$/s.exec(heading.toLowerCase()) ?? [];
  const stated = code && localeOfCode(code, locales, input);
  if (/^(key|channel|stamp|source|state)$/.test(word)) return { role: word as "key", locale: stated };
  if (/^(notes|places|earlier source)$/.test(word)) return { role: "aside" };
  if (/^(translation|target)$/.test(word)) return { role: "text", locale: stated };
  // "German (de)" names a locale, and "Comments (de)" does not.
  const named = word && word.length < 50 ? localeOfHeading(word, input) : undefined;
  const locale = named && (stated ?? named);
  if (locale === sourceLocale) return { role: "source" };
  return locale && locales.includes(locale) ? { role: "text", locale } : { role: undefined };
};

/** A sort may have put it anywhere. A message may have the key `key`, so a row with both headings wins. */
export const packHeader = <Kind extends GridRow>(rows: Kind[]): Kind | undefined => {
  const headed = (least: number): Kind | undefined =>
    rows.find(
      ({ cells }) =>
        cells.filter(Boolean).length > 1 &&
        !cells.some(isStamp) &&
        cells.filter((cell) => /^\s*(key|stamp)\s*$/i.test(cell)).length >= least,
    );
  return headed(2) ?? headed(1);
};

/** The error for a table that lacks the headings of a pack. */
export const noHeader = (): FileError =>
  new FileError('it is no pack: no row has the headings "key" or "stamp"', 1);

/** A row of a pack that has come back from a translator. */
export interface ReturnedGridRow extends GridRow {
  /** How a spreadsheet shows it. */
  place: string;
  faultAt(column: number): string | undefined;
}

/** The columns of translations: one for each locale, or else the one that names none. */
const textColumns = (headings: PackHeading[], header: GridRow, { locales }: PackLocales): number[] => {
  const texts = [...headings.keys()].filter((column) => headings[column]!.role === "text");
  const named = texts.filter((column) => headings[column]!.locale);
  const columns = (named.length ? named : texts).filter((column) => {
    const { locale, isExact } = headings[column]!;
    return isExact || !headings.some((other) => other.isExact && other.locale === locale);
  });
  if (!columns.length)
    throw new FileError(
      `no column is headed with a locale of the project (${locales.join(", ")})`,
      header.line,
    );
  const twin = columns.find((column) =>
    columns.some((other) => other < column && headings[other]!.locale === headings[column]!.locale),
  );
  if (twin !== undefined)
    throw new FileError(`two columns are for "${header.cells[twin]}"; delete or rename one`, header.line);
  return columns;
};

/** The translations in the rows of a pack that has come back. */
export const readTable = (
  rows: ReturnedGridRow[],
  header: GridRow,
  input: ContainerInput,
  project: PackLocales,
): ReturnedTranslation[] => {
  // That is the byte-order mark of UTF-8.
  if (header.cells.some((cell) => /^[^\0-\x7f]{2,3}key$/.test(cell)))
    throw new FileError("its letters are garbled: the CSV file was not opened as UTF-8", header.line);
  const headings = header.cells.map((cell) => headingOf(cell, project, input));
  const texts = textColumns(headings, header, project);
  const [key, channel, stamp, source] = (["key", "channel", "stamp", "source"] as const).map((role) =>
    headings.findIndex((heading) => heading.role === role),
  ) as [number, number, number, number];
  const states = texts.map((column) =>
    headings.findIndex(
      ({ role, locale }) => role === "state" && (locale ? locale === headings[column]!.locale : !texts[1]),
    ),
  );
  const isHeader = ({ cells }: GridRow): boolean =>
    header.cells.every((cell, column) => cell === (cells[column] ?? ""));
  // What stands above the header is a title, unless a sort has put it there.
  const body = rows.filter(
    (row) =>
      row.cells.some(Boolean) && !isHeader(row) && (row.line > header.line || isStamp(row.cells[stamp])),
  );

  for (const [column, heading] of header.cells.entries()) {
    const { role } = headings[column]!;
    const isRead = role && (role !== "text" || texts.includes(column));
    if (!isRead && body.some(({ cells }) => cells[column]?.trim()))
      input.report("not-carried-over", header.line, `the column "${heading}" is not read`);
  }

  return body.flatMap(({ cells, line, place, faultAt }) =>
    texts.map((column, index): ReturnedTranslation => ({
      line,
      place,
      locale: headings[column]!.locale,
      channel: cells[channel]?.trim() || undefined,
      key: cells[key] || undefined,
      source: cells[source] || undefined,
      stamp: cells[stamp]?.trim() || undefined,
      message: cells[column] ?? "",
      verdict: verdictOf(cells[states[index]!]),
      fault: faultAt(column),
    })),
  );
};
