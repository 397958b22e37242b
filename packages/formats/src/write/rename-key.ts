// Renames a key where it stands, so that it keeps its place, its comments and its state. No container has to know how:
// the name is replaced near its text, and the file is read back to see whether that was the key.
import { isPath } from "../containers/tree/edit.ts";
import type { UnitChange } from "../model/container.ts";
import type { TextUnit } from "../model/units.ts";
import type { MessageSheet } from "../read/assembly.ts";
import { type LocatedFile, withBytes } from "../read/placement.ts";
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
  return Array.from({ length: MAX_TRIES }, (_, index) =>
    nearest.flatMap((offsets) => offsets[index] ?? []),
  ).flatMap((offsets) => {
    const lines = offsets.map(source.lineAt);
    const companions = [
      ...described,
      ...attributes.filter((offset) => lines.includes(source.lineAt(offset))),
    ];
    return [...(companions.length ? [[...offsets, ...companions]] : []), offsets].map((all) =>
      editsAt(all, from, to),
    );
  });
};

/** The file with `from` renamed in these of its sheets, or nothing if the key has to move to another place. */
export const renameKey = (
  file: LocatedFile,
  sheets: MessageSheet[],
  from: string,
  to: string,
): Uint8Array | undefined => {
  const document = file.document!;
  const changes = sheets.flatMap(({ table, items }) =>
    // A key that is repeated is renamed each time.
    table.units
      .filter((unit) => unit.key === from || items.get(from)?.units.includes(unit))
      .map((unit): UnitChange => ({
        table,
        unit,
        key: unit.key,
        newKey: to + unit.key.slice(from.length),
        text: undefined,
        entry: {},
      })),
  );
  try {
    for (const { newKey, ...change } of changes) document.vet?.({ ...change, key: newKey!, unit: undefined });
  } catch {
    return undefined;
  }
  const newKeys = new Map(changes.map(({ unit, newKey }) => [unit!, newKey!]));
  const outline = ({ document: other }: Pick<LocatedFile, "document">): string =>
    JSON.stringify(
      other?.tables.map(({ units }) => units.map((unit) => [newKeys.get(unit) ?? unit.key, unit.notes])),
    );
  const wanted = outline(file);
  const isRight = (bytes: Uint8Array): boolean => outline(withBytes(file, bytes)) === wanted;
  if (document.takesTables) return [document.edit!(changes)].find(isRight);

  // Where keys nest, the file has only the last part of each.
  const parent = /^(.*[.|])[^]*\0\1/s.exec(`${from}\0${to}`)?.[1] ?? "";
  const { isNested } = document.habits?.() ?? {};
  // A file that quotes the source has one name for both texts, and the forms in an object have one above the first.
  const quoted = changes.filter(({ table }) => table.isImplied);
  const named = (quoted.length ? quoted : changes).flatMap(({ table, unit }, index, all) =>
    unit!.groups && table === all[index - 1]?.table && all[index - 1]!.unit!.groups ? [] : unit!,
  );
  const source = createSource(file.bytes);
  for (const skipped of new Set([0, parent.length])) {
    const [old, name] = [from.slice(skipped), to.slice(skipped)];
    const isOutOfStyle = isNested && isPath(name) && !old.includes(".");
    for (const edits of isOutOfStyle || !old ? [] : guesses(source, named, old, name)) {
      const bytes = edits.length ? source.edit(edits) : undefined;
      if (bytes && isRight(bytes)) return bytes;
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
