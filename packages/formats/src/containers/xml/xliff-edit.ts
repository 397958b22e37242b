import type { XmlElement } from "@rgrove/parse-xml";
import { memoize } from "@verbind/core/internal";
import { CannotWrite, type UnitChange } from "../../model/container.ts";
import { type NumberedForms, textsOf, type UnitTable } from "../../model/units.ts";
import type { TextEdit, TextSource } from "../../text/source.ts";
import {
  appendElements,
  attribute,
  elementsIn,
  escapeXml,
  localName,
  openingOf,
  setContent,
  stepOf,
  vetXml,
  type XmlFile,
} from "./parse.ts";
import { formIn, startsWithCdata, type UnitForm } from "./xliff-form.ts";
import { printInline } from "./xliff-inline.ts";
import { isNameToken, type KeyScheme, STAND_IN } from "./xliff-keys.ts";
import { unitsIn, type XliffUnit } from "./xliff-units.ts";

/** A text that has been written no longer needs translating. */
const markTranslated = (source: TextSource, element: XmlElement): TextEdit[] => {
  const found = /(\sstate=["'])(new|initial|needs-[\w-]+)/.exec(openingOf(source, element));
  if (!found) return [];
  const start = element.start + found.index + found[1]!.length;
  return [{ start, end: start + found[2]!.length, text: "translated" }];
};

const editUnit = (
  source: TextSource,
  { unit, segments, inlines, isTemplate }: XliffUnit,
  text: UnitChange["text"],
): TextEdit[] => {
  if (text === undefined) return [source.removal(unit)];
  const isPlural = localName(unit) === "group";
  const texts = typeof text === "string" ? [text] : (text as NumberedForms).list;
  // The segments of a text that has changed are no longer known, so they become one.
  const [kept, dropped] = isPlural ? [segments, []] : [segments.slice(0, 1), segments.slice(1)];
  const edits = kept.flatMap(({ holder, source: original, target }, index): TextEdit[] => {
    const element = isTemplate ? original : target;
    const model = element?.text ? element : original;
    const isCdata = model && startsWithCdata(source, model);
    const xml = printInline(source, texts[index] ?? texts.at(-1)!, inlines, isCdata);
    const states = [holder, ...(target ? [target] : [])].flatMap((other) => markTranslated(source, other));
    if (element) return [setContent(source, element, xml), ...states];
    if (!original) return appendElements(source, holder, [`<target>${xml}</target>`]);
    const { end, start } = elementsIn(holder, "seg-source")[0] ?? original;
    const gap = source.lineAt(start) === source.lineAt(holder.start) ? "" : `\n${source.indentAt(start)}`;
    return [{ start: end, end, text: `${gap}<target>${xml}</target>` }, ...states];
  });
  const first = kept[0]?.source;
  if (!dropped.length || !first || isTemplate)
    return [...edits, ...dropped.map(({ holder }) => source.removal(holder))];
  const sources = segments.map(({ source: original }) =>
    original ? source.text.slice(original.start, original.end).replace(/^<[^>]*>|<[^>]*>$/g, "") : "",
  );
  return [
    ...edits,
    setContent(source, first, sources.join("")),
    ...dropped.map(({ holder }) => source.removal(holder)),
  ];
};

/** The units of one `<file>`. */
export interface XliffTable extends UnitTable<XliffUnit> {
  file: XmlElement;
  scheme: KeyScheme | undefined;
}

/** Whether the table's keys come from the names of its units, and not from their ids. */
export const hasNames = ({ scheme }: XliffTable): boolean => scheme === "names" || scheme === "mixed";

const isXliff2 = (root: XmlElement): boolean => !!root.attributes["version"]?.startsWith("2");

/** Throws `CannotWrite` for a change that would make the file invalid. */
export const vetXliff = (root: XmlElement, change: UnitChange<XliffUnit>): void => {
  const { table, newKey } = change;
  vetXml(change);
  if (newKey === undefined || !isXliff2(root) || isNameToken(newKey)) return;
  if (table.units.some(({ key, node }) => key === node!.unit.attributes["id"]))
    throw new CannotWrite("XLIFF 2 does not allow it as an id");
};

/** Returns a function that gives ids which no unit or group of a file has: the wanted one, or a prefix and a number. */
const idMakerFor = (file: XmlElement): ((prefix: string, wanted?: string) => string) => {
  const taken = new Set<string | undefined>();
  const collect = (parent: XmlElement): void => {
    for (const element of elementsIn(parent)) {
      taken.add(element.attributes["id"]);
      if (/^(body|group)$/.test(localName(element))) collect(element);
    }
  };
  collect(file);
  let number = unitsIn(file).length;
  return (prefix, wanted) => {
    let id = wanted;
    while (id === undefined || taken.has(id)) {
      number += 1;
      id = `${prefix}${number}`;
    }
    taken.add(id);
    return id;
  };
};

/** A file with the same root and `<file>`s, for another locale and without units. */
export const siblingOf = (root: XmlElement, locale: string): string => {
  const isVersion2 = isXliff2(root);
  const element = (
    { name, attributes }: XmlElement,
    more: object | false | undefined,
    content: string,
  ): string =>
    `<${name}${Object.entries({ ...attributes, ...more })
      .map(([other, value]) => attribute(other, value as string))
      .join("")}>${content}</${name}>`;
  const files = elementsIn(root, "file").map(
    (file) =>
      `  ${element(file, !isVersion2 && { "target-language": locale }, isVersion2 ? "\n  " : "\n    <body>\n    </body>\n  ")}\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element(root, isVersion2 && { trgLang: locale }, `\n${files.join("")}`)}\n`;
};

/** The bytes of an XLIFF file after these changes. */
export const editXliff = ({ root, source }: XmlFile, changes: UnitChange<XliffUnit>[]): Uint8Array => {
  const step = stepOf(source);
  const isVersion2 = isXliff2(root);

  const unitName = isVersion2 ? "unit" : "trans-unit";
  const idMakers = memoize((table: XliffTable) => idMakerFor(table.file));

  /** The id of a new unit, and its name where the id cannot be the key. */
  const identify = ({ key, conventions, ...change }: UnitChange<XliffUnit>, form: UnitForm): string => {
    const table = change.table as XliffTable;
    const usesNames = table.scheme ? hasNames(table) : (conventions?.hasNames ?? isVersion2);
    if (!usesNames && (!isVersion2 || isNameToken(key))) return attribute("id", key, source);
    const id = usesNames ? idMakers(table)("u", form.id) : idMakers(table)(STAND_IN);
    return attribute("id", id, source) + attribute(isVersion2 ? "name" : "resname", key, source);
  };

  const linesOf = (change: UnitChange<XliffUnit>): string[] => {
    const { table, key, text, entry, source: original } = change;
    const form = formIn(entry, unitName);
    const element = (name: string, value: string): string =>
      `<${name}>${printInline(source, value, form.inlines ?? [], form.isCdata)}</${name}>`;
    const own = textsOf(text).at(-1)!;
    const pair = table.isSource
      ? [element("source", own)]
      : [element("source", textsOf(original).at(-1) ?? key), element("target", own)];
    const notes = (entry.notes ?? []).map(
      (note) => `<note>${escapeXml(note.replace(/(?!\n)\p{Cc}/gu, " "), source)}</note>`,
    );
    const wrap = (opening: string, lines: string[]): string[] => [
      `<${opening}>`,
      ...lines.map((line) => step + line),
      `</${opening.split(" ")[0]}>`,
    ];
    const { attributes = "", originalData } = form;
    const needsSpace = /^\s|\s$|\s\s|\n/.test(own) && !attributes.includes("xml:space");
    const opening = `${unitName}${identify(change, form)}${attributes}${needsSpace ? ' xml:space="preserve"' : ""}`;
    if (!isVersion2) return wrap(opening, [...pair, ...notes]);
    return wrap(opening, [
      ...(notes.length ? wrap("notes", notes) : []),
      ...(originalData ? [`<originalData>${originalData}</originalData>`] : []),
      ...wrap("segment", pair),
    ]);
  };

  const added = [...new Set(changes.map(({ table }) => table as XliffTable))].flatMap((table) =>
    appendElements(
      source,
      elementsIn(table.file, "body")[0] ?? table.file,
      changes.filter((change) => change.table === table && !change.unit).flatMap(linesOf),
    ),
  );
  // A unit that is listed under its id too is edited once, and is removed only by its name.
  const texts = new Map<XliffUnit, UnitChange["text"]>();
  for (const { unit, text } of changes) {
    if (unit && !(unit.isAlias && text === undefined)) texts.set(unit.node!, text);
  }
  const edited = [...texts].flatMap(([node, text]) => editUnit(source, node, text));
  return source.edit([...edited, ...added]);
};
