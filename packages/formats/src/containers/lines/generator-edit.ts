// Edits the `.strings` files of the .NET generator.
import { groupBy } from "../../model/collections.ts";
import { CannotWrite, type UnitChange } from "../../model/container.ts";
import type { TextUnit } from "../../model/units.ts";
import { unicodeEscape } from "../../text/escapes.ts";
import type { Span, TextEdit, TextSource } from "../../text/source.ts";
import { escapeLine } from "./key-value.ts";
import { type EntrySpan, linesBelow } from "./lines.ts";

/** Where a text stands. In a line such as `is:value`, which takes the key above it, `name` is empty. */
export interface GeneratorSpan extends EntrySpan {
  name: Span;
}

/** A generator's file as it was read. */
export interface GeneratorFile {
  source: TextSource;
  /** The texts of all locales, in the order of the file. */
  units: TextUnit<GeneratorSpan>[];
  endsInConfiguration: boolean;
}

type GeneratorChange = UnitChange<GeneratorSpan>;

/** Matches a key with its `=`. */
export const GENERATOR_KEY = /^([\p{L}\p{N}_.-]+)\s*=/u;

/** Throws `CannotWrite` for a key that is no name. */
export const vetGeneratorKey = ({ key, unit }: UnitChange): void => {
  if (!unit && GENERATOR_KEY.exec(`${key}=`)?.[1] !== key)
    throw new CannotWrite("the generator's keys have only letters, digits and _ . -");
};

const hasName = ({ name }: GeneratorSpan): boolean => name.end > name.start;

const printValue = (source: TextSource, text: string): string =>
  source.fit(escapeLine(text), unicodeEscape).replace(/^"(?=""$)/, unicodeEscape);

/** A text that was a block stays one, with a line for each of its own. */
const printLike = (source: TextSource, text: string, { start, end }: Span): string => {
  const value = printValue(source, text);
  const old = source.text.slice(start, end);
  const indent = /^"""\s*\n([ \t]*)/.exec(old)?.[1];
  if (indent === undefined || value.includes('"""')) return value;
  const lines = value.split(/(?<=\\n)(?=\S)/).map((line) => indent + line);
  return ['"""', ...lines, `${source.indentAt(end)}"""`].join("\n");
};

/** The edits for one text that the file has. `losesName` says that a line which may give it its key is removed. */
const editsOf = (
  source: TextSource,
  { key, node }: TextUnit<GeneratorSpan>,
  change: GeneratorChange | undefined,
  losesName: boolean,
): TextEdit[] => {
  if (!node) return [];
  if (change?.newKey) return hasName(node) ? [{ ...node.name, text: change.newKey }] : [];
  if (change && change.text === undefined) return [source.removal(node)];
  const value = change && printLike(source, change.text as string, node.value);
  const needsName = !hasName(node) && (losesName || GENERATOR_KEY.test(value ?? ""));
  return [
    ...(needsName ? [{ ...node.name, text: `${key}=` }] : []),
    ...(value === undefined ? [] : [{ ...node.value, text: value }]),
  ];
};

const printEntry = (source: TextSource, change: GeneratorChange, omitsName: boolean): string[] => {
  const { key, text, table, entry } = change;
  const value = printValue(source, text as string);
  const note = entry.notes?.join("\n").replaceAll("*/", "* /");
  const name = omitsName && table.locale && !GENERATOR_KEY.test(value) ? "" : `${key}=`;
  const prefix = table.locale ? `${table.locale}:` : "";
  return [...(note ? [`/* ${note} */`] : []), prefix + name + value];
};

/** The file with these changes. A translation goes below the other texts of its key, and a new key at the end. */
export const editGeneratorStrings = (file: GeneratorFile, changes: GeneratorChange[]): Uint8Array => {
  const { source, units, endsInConfiguration } = file;
  const changeOf = new Map(changes.map((change) => [change.unit, change]));
  const removals = changes.filter(({ text, newKey }) => text === undefined && !newKey);
  const orphaned = new Set(removals.filter(({ unit }) => hasName(unit!.node!)).map(({ key }) => key));
  const edits = units.flatMap((unit) => editsOf(source, unit, changeOf.get(unit), orphaned.has(unit.key)));

  const lastOf = new Map(units.map(({ key, node }) => [key, node!]));
  const omitsNames = units.some(({ node }) => !hasName(node!));
  const added = changes.filter(({ unit }) => !unit);
  const atEnd: string[] = [];
  for (const [key, ofKey] of groupBy(added, (change) => change.key)) {
    const last = lastOf.get(key);
    const omitsName = omitsNames && !!last && !orphaned.has(key);
    const sourceFirst = ofKey.toSorted((a, b) => Number(!!a.table.locale) - Number(!!b.table.locale));
    const lines = sourceFirst.flatMap((change) => printEntry(source, change, omitsName));
    if (last) edits.push(linesBelow(source, last.end, lines));
    else atEnd.push(...lines);
  }
  if (atEnd.length && endsInConfiguration) atEnd.unshift("", "[Resources]");
  return source.edit([...edits, source.addition(atEnd)]);
};
