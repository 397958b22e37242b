// Renames a key where it stands, so that it keeps its place, its comments and its state. No container has to know how:
// the name is replaced near its text, and the file is read back to see whether that was the key.
import { isPath } from "../containers/tree/edit.ts";
import type { FileDocument, UnitChange } from "../model/container.ts";
import type { TextUnit } from "../model/units.ts";
import { type LocatedFile, withBytes } from "../read/parse-file.ts";
import type { MessageSheet } from "../read/sheet.ts";
import { createSource, type TextEdit, type TextSource } from "../text/source.ts";

/** How many of the names before a text are tried. XLIFF has a key's text, and its notes, between the two. */
const MAX_TRIES = 4;

const escaped = (text: string): string =>
  text.replace(/[^\w\s]/g, (sign) => (/[\0-\x7f]/.test(sign) ? `\\${sign}` : sign));

const editsAt = (offsets: number[], from: string, to: string): TextEdit[] =>
  [...new Set(offsets)].map((start) => ({ start, end: start + from.length, text: to }));

const offsetsOf = ({ text }: TextSource, pattern: string): number[] =>
  [...text.matchAll(RegExp(pattern, "g"))].map(({ index }) => index);

/** The ways to replace a name for these units, the likeliest first. */
const guesses = (source: TextSource, units: TextUnit[], from: string, to: string): TextEdit[][] => {
  const name = escaped(from);
  const found = offsetsOf(source, `(?<![\\w@])${name}(?![^\\W_])`);
  const nearest = units.map(({ line = 0 }) => [
    ...found.filter((offset) => source.lineAt(offset) === line),
    ...found.filter((offset) => source.lineAt(offset) < line).reverse(),
  ]);
  // What describes a key in ARB and in JSON is named after it, and XLIFF may have it as both id and name.
  const described = offsetsOf(source, `(?<="(@|_comment_))${name}"|(?<="_)${name}\\.comment"`);
  const attributes = offsetsOf(source, `(?<= (id|name|resname)=["'])${name}["']`);

  const ways: TextEdit[][] = [];
  for (let attempt = 0; attempt < MAX_TRIES; attempt++) {
    const offsets = nearest.flatMap((candidates) => candidates[attempt] ?? []);
    const lines = offsets.map(source.lineAt);
    const companions = [
      ...described,
      ...attributes.filter((offset) => lines.includes(source.lineAt(offset))),
    ];
    if (companions.length) ways.push(editsAt([...offsets, ...companions], from, to));
    if (offsets.length) ways.push(editsAt(offsets, from, to));
  }
  return ways;
};

/** A change that gives a unit another key. */
interface KeyChange extends UnitChange {
  unit: TextUnit;
  newKey: string;
}

/** A key that is repeated is renamed each time, and the forms of a plural keep their suffixes. */
const keyChangesIn = ({ table, items }: MessageSheet, from: string, to: string): KeyChange[] =>
  table.units
    .filter((unit) => unit.key === from || items.get(from)?.units.includes(unit))
    .map((unit) => ({
      table,
      unit,
      key: unit.key,
      newKey: to + unit.key.slice(from.length),
      text: undefined,
      entry: {},
    }));

const acceptsKeys = (document: FileDocument, changes: KeyChange[]): boolean => {
  try {
    for (const change of changes) document.vet?.({ ...change, key: change.newKey, unit: undefined });
    return true;
  } catch {
    return false;
  }
};

/** The keys and notes of a file in their order, as they are after `changes`. */
const outlineOf = ({ document }: LocatedFile, changes: KeyChange[] = []): string => {
  const newKeys = new Map(changes.map(({ unit, newKey }) => [unit, newKey]));
  return JSON.stringify(
    document?.tables.map(({ units }) => units.map((unit) => [newKeys.get(unit) ?? unit.key, unit.notes])),
  );
};

/** One unit for each place where the file spells out the name. */
const namedUnits = (changes: KeyChange[]): TextUnit[] => {
  // A file that quotes the source has one name for both texts.
  const quoted = changes.filter(({ table }) => table.isImplied);
  const named = quoted.length ? quoted : changes;
  // The forms in an object have one name, above the first of them.
  const isLaterForm = ({ table, unit }: KeyChange, previous: KeyChange | undefined): boolean =>
    table === previous?.table && !!unit.groups && !!previous.unit.groups;
  return named.filter((change, index) => !isLaterForm(change, named[index - 1])).map(({ unit }) => unit);
};

/** The length of what both keys begin with, up to a dot or to the `|` after a PO context. */
const sharedParentLength = (from: string, to: string): number => {
  let length = 0;
  for (let index = 0; index < from.length && from[index] === to[index]; index++) {
    if (from[index] === "." || from[index] === "|") length = index + 1;
  }
  return length;
};

/** The file with `from` renamed in these of its sheets, or nothing if the key has to move to another place. */
export const renameKey = (
  file: LocatedFile,
  sheets: MessageSheet[],
  from: string,
  to: string,
): Uint8Array | undefined => {
  const document = file.document!;
  const changes = sheets.flatMap((sheet) => keyChangesIn(sheet, from, to));
  if (!acceptsKeys(document, changes)) return undefined;
  const wanted = outlineOf(file, changes);
  const isRight = (bytes: Uint8Array): boolean => outlineOf(withBytes(file, bytes)) === wanted;
  if (document.takesTables) {
    const bytes = document.edit!(changes);
    return isRight(bytes) ? bytes : undefined;
  }

  const source = createSource(file.bytes);
  const units = namedUnits(changes);
  const isNested = document.habits?.().isNested;
  // Where keys nest, the file has only the last part of each.
  for (const skipped of new Set([0, sharedParentLength(from, to)])) {
    const oldName = from.slice(skipped);
    const newName = to.slice(skipped);
    const breaksNesting = isNested && isPath(newName) && !oldName.includes(".");
    if (!oldName || breaksNesting) continue;
    for (const edits of guesses(source, units, oldName, newName)) {
      const bytes = source.edit(edits);
      if (isRight(bytes)) return bytes;
    }
  }
  return undefined;
};

/** The file with its references to `from` turned to `to`, in the ways of i18next, vue-i18n, Android and Fluent. */
export const renameReferences = (path: string, bytes: Uint8Array, from: string, to: string): Uint8Array => {
  const source = createSource(bytes);
  const before = /\.ftl$/i.test(path) ? "\\{ *" : `\\$t\\( *([\\w/-]+:)?|@(\\.\\w+)?:[({']*|@string/`;
  return source.edit(editsAt(offsetsOf(source, `(?<=${before})${escaped(from)}(?![\\w-]|\\.\\w)`), from, to));
};
