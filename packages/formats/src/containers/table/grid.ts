// CSV and XLSX are both rows of cells, and have their layout in common.
import { keyId } from "@verbind/core/internal";
import { localeIn } from "../../locate/locales.ts";
import { getOrInsert } from "../../model/collections.ts";
import { CannotWrite, type ContainerInput, type UnitChange } from "../../model/container.ts";
import type { UnitTable } from "../../model/units.ts";
import { FileError } from "../../text/file-error.ts";
import { localeOfHeading } from "./headings.ts";

/** One row of a CSV file or worksheet. */
export interface GridRow {
  line: number;
  cells: string[];
}

/** What must change in the rows. */
export interface GridPlan {
  /** By row and column. */
  cells: Map<GridRow, Map<number, string>>;
  removed: Set<GridRow>;
  added: string[][];
}

/** The texts of one CSV file or worksheet, and how changes to them map to cells. */
export interface Grid {
  tables: UnitTable<GridRow>[];
  hasHeader: boolean;
  plan(changes: UnitChange<GridRow>[]): GridPlan;
}

const ROLES = {
  key: /^(keys?|ids?|names?|identifiers?|(string|message|resource|text)[ _-]?(id|key|name)|msgid)$/i,
  notes: /^(notes?|comments?|descriptions?|context)$/i,
  state: /^(state|status)$/i,
  channel: /^(channel|namespace)$/i,
  /** The locale that the file's name says. */
  text: /^(values?|texts?|messages?|translations?|target|strings?)$/i,
  source: /^(source|default|neutral|original)( text| value)?$/i,
};

/** How many rows a title and its remarks may take. */
const MAX_TITLE_ROWS = 20;

const isFilled = (cell: string | undefined): boolean => !!cell?.trim();

const roleOf = (heading: string): string | undefined =>
  Object.entries(ROLES).find(([, pattern]) => pattern.test(heading))?.[0];

/** `yes;ja` is a text and no header, so one locale makes a header only beside a heading for the keys. */
const isHeader = ({ cells }: GridRow, input: ContainerInput): boolean => {
  const headings = cells.map((cell) => cell.trim());
  const roles = headings.map(roleOf);
  const locales = headings.filter(
    (heading, index) => heading && heading.length < 50 && !roles[index] && localeOfHeading(heading, input),
  );
  const hasKeys = roles.includes("key") || !headings[0];
  if (cells.length === 2 && roles[0] === "key" && /^names?$/i.test(headings[0]!) && !localeIn(headings[1]!))
    return roles[1] === "text";
  return hasKeys
    ? locales.length > 0 || roles.includes("text") || roles.includes("source")
    : locales.length > 1 && headings.filter(Boolean).length > 2;
};

/** The row with the headings, if there is one. A title may come before it. */
export const headerOf = (rows: GridRow[], input: ContainerInput): GridRow | undefined => {
  const filled = rows.slice(0, 10 * MAX_TITLE_ROWS).filter(({ cells }) => cells.some(isFilled));
  // A new file has only the heading of its keys.
  return filled.length === 1 && filled[0]!.cells.join() === "key"
    ? filled[0]
    : filled.slice(0, MAX_TITLE_ROWS).find((row) => isHeader(row, input));
};

/** Throws `CannotWrite` for a new key that a cell cannot hold. */
export const vetKey = ({ key, unit }: UnitChange): void => {
  if (!unit && (key !== key.trim() || !key))
    throw new CannotWrite("a key in a table cannot be empty, or have spaces at its ends");
};

/** The texts in the rows of one sheet. `channel` is that of rows which name none. */
export const readGrid = (allRows: GridRow[], input: ContainerInput, channel?: string): Grid => {
  const header = headerOf(allRows, input);
  const filled = allRows.filter(({ line, cells }) => line > (header?.line ?? 0) && cells.some(isFilled));
  const firstFilled = (rows: GridRow[]): number =>
    rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(isFilled)), Infinity);
  const margin = Math.min(firstFilled(header ? [header, ...filled] : filled), 1e3) % 1e3;
  const headings = header?.cells.map((cell) => cell.trim()) ?? [
    ...Array<string>(margin).fill(""),
    "key",
    "text",
  ];
  const roles = headings.map(roleOf);
  // `id` is the key's heading, unless another is. Then it is Indonesian.
  const keyColumn = [
    headings.findIndex((heading) => /^keys?$/i.test(heading)),
    roles.indexOf("key"),
    margin,
  ].find((column) => column >= 0)!;
  const [stateColumn, channelColumn] = [roles.indexOf("state"), roles.indexOf("channel")];

  // Without a column of keys, the first locale's texts are the keys too.
  const columns = new Map<number, Pick<UnitTable, "locale" | "isSource">>();
  for (const [column, heading] of headings.entries()) {
    const locale =
      (column === keyColumn ? !roles[column] : !roles[column] || heading === "id") && heading
        ? localeOfHeading(heading, input)
        : undefined;
    if (locale && [...columns.values()].some((other) => other.locale === locale))
      throw new FileError(`two columns are for ${locale}`, header!.line);
    if (locale || roles[column] === "text" || roles[column] === "source")
      columns.set(column, { locale, isSource: roles[column] === "source" });
    else if (column !== keyColumn && !roles[column] && heading) {
      input.report(
        "not-carried-over",
        header!.line,
        `the column "${heading}" names no locale, and is left out`,
      );
    }
  }

  const tables = new Map<string, UnitTable<GridRow>>();
  const columnOf = new Map<UnitTable, number>();
  const tableOf = (column: number, name: string | undefined): UnitTable<GridRow> =>
    getOrInsert(tables, `${column} ${name}`, () => {
      const table: UnitTable<GridRow> = { ...columns.get(column), channel: name, units: [] };
      columnOf.set(table, column);
      return table;
    });
  if (channelColumn < 0) for (const column of columns.keys()) tableOf(column, channel);

  const channelIn = ({ cells }: GridRow): string | undefined => cells[channelColumn]?.trim() || channel;
  const lastColumn = [...columns.keys()].at(-1);
  for (const row of filled) {
    const { cells, line } = row;
    const key = cells[keyColumn]?.trim() ?? "";
    const isHeadingAgain = header && cells.every((cell, column) => cell.trim() === (headings[column] ?? ""));
    if (isHeadingAgain || (key.startsWith("#") && cells.filter(isFilled).length === 1)) continue;
    if (cells.slice(headings.length).some(isFilled)) {
      const remedy = header
        ? "put quotes around a text that has the separator"
        : "add a header such as key,en,de, or put quotes around a text that has the separator";
      throw new FileError(
        `this row has more cells than ${header ? "the header" : "a key and a text"}; ${remedy}`,
        line,
      );
    }
    if (!key) {
      if ([...columns.keys()].some((column) => isFilled(cells[column])))
        input.report("not-carried-over", line, "this row has no key, and is left out");
      continue;
    }
    const name = channelIn(row);
    const notes = !roles.includes("notes")
      ? undefined
      : cells.filter((cell, column) => roles[column] === "notes" && isFilled(cell));
    for (const column of columns.keys()) {
      input.spend(key.length + (cells[column]?.length ?? 0) + 8);
      const state = (column === lastColumn && cells[stateColumn]?.trim()) || undefined;
      tableOf(column, name).units.push({
        key,
        line,
        notes,
        state,
        text: cells[column] || undefined,
        node: row,
      });
    }
  }

  const plan = (changes: UnitChange<GridRow>[]): GridPlan => {
    const result: GridPlan = { cells: new Map(), removed: new Set(), added: [] };
    const added = new Map<string, string[]>();
    const rowsByKey = new Map(
      filled.map((row) => [keyId(channelIn(row) ?? "", row.cells[keyColumn]?.trim() ?? ""), row]),
    );
    const all = [...headings];
    const set = (row: GridRow, column: number, text: string): void => {
      getOrInsert(result.cells, row, () => new Map()).set(column, text);
    };
    const addColumn = (heading: string): number => {
      const column = all.length;
      all.push(heading);
      set(header!, column, heading);
      return column;
    };
    const textColumns = new Map([...columns].map(([column, { locale }]) => [locale, column]));
    let [notesColumn, channels] = [roles.indexOf("notes"), channelColumn];

    for (const { table } of changes) {
      if (table.channel !== channel && channels < 0) channels = addColumn("channel");
      if (!columnOf.has(table) && !textColumns.has(table.locale))
        textColumns.set(table.locale, addColumn(table.locale ?? "text"));
    }
    // Only a new file gets a column for notes.
    if (!filled.length && header && notesColumn < 0 && changes.some(({ entry }) => entry.notes?.length))
      notesColumn = addColumn("notes");

    for (const { table, key, unit, text = "", entry, newKey } of changes) {
      const column = columnOf.get(table) ?? textColumns.get(table.locale)!;
      const id = keyId(table.channel ?? "", key);
      const row = unit?.node ?? rowsByKey.get(id);
      if (newKey) set(row!, keyColumn, newKey);
      else if (row) set(row, column, text as string);
      else {
        const cells = getOrInsert(added, id, () => all.map(() => ""));
        cells[keyColumn] = key;
        cells[column] = text as string;
        if (channels >= 0) cells[channels] = table.channel ?? "";
        if (notesColumn >= 0) cells[notesColumn] ||= entry.notes?.join("\n") ?? "";
      }
    }
    for (const [row, cells] of result.cells) {
      const isEmptied = [...columns.keys(), ...textColumns.values()].every(
        (column) => !(cells.get(column) ?? row.cells[column]),
      );
      if (row !== header && isEmptied && !cells.get(keyColumn)) result.removed.add(row);
    }
    return { ...result, added: [...added.values()] };
  };

  return { tables: [...tables.values()], hasHeader: !!header, plan };
};
