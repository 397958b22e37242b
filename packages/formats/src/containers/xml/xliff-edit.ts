import type { XmlElement } from "@rgrove/parse-xml";
import { MARK } from "../../message/marks.ts";
import type { UnitChange } from "../../model/container.ts";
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
  type XmlFile,
} from "./parse.ts";
import { type Inlines, printInline } from "./xliff-inline.ts";
import type { XliffUnit } from "./xliff-units.ts";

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
    const xml = printInline(source, texts[index] ?? texts.at(-1)!, inlines, element);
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

/** Whether the table's keys come from the names of its units, and not from their ids. */
export const hasNames = ({ units: [sample] }: UnitTable<XliffUnit>): boolean =>
  !!sample && sample.key !== sample.node!.unit.attributes["id"];

/** A file with the same root and `<file>`s, for another locale and without units. */
export const siblingOf = (root: XmlElement, locale: string): string => {
  const isVersion2 = root.attributes["version"]?.startsWith("2");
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
  const isVersion2 = root.attributes["version"]?.startsWith("2");

  const linesOf = (
    { table, key, text, entry, conventions, source: original }: UnitChange<XliffUnit>,
    index: number,
  ): string[] => {
    const inlines = Object.entries(entry.spelling ?? {}).flatMap(([token, xml]): Inlines => {
      if (token.startsWith(MARK)) return [[token, xml]];
      return token.startsWith("inline ") ? [[token.slice("inline ".length), xml]] : [];
    });
    const element = (name: string, value: string): string =>
      `<${name}>${printInline(source, value, inlines)}</${name}>`;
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
    const space = /^\s|\s$|\s\s|\n/.test(own) ? ' xml:space="preserve"' : "";

    // Where the names are the keys, a new unit needs one too. An id of XLIFF 2 cannot be just any text.
    const ids = (table.units.length ? hasNames(table) : (conventions?.hasNames ?? isVersion2))
      ? attribute("id", `u${table.units.length + index + 1}`) +
        attribute(isVersion2 ? "name" : "resname", key, source)
      : attribute("id", key, source);
    if (!isVersion2) return wrap(`trans-unit${ids}${space}`, [...pair, ...notes]);
    return wrap(`unit${ids}${space}`, [
      ...(notes.length ? wrap("notes", notes) : []),
      ...wrap("segment", pair),
    ]);
  };

  const added = [...new Set(changes.map(({ table }) => table))].flatMap((table) => {
    const { file } = table as UnitTable & { file: XmlElement };
    return appendElements(
      source,
      elementsIn(file, "body")[0] ?? file,
      changes.filter((change) => change.table === table && !change.unit).flatMap(linesOf),
    );
  });
  return source.edit([
    ...changes.flatMap(({ unit, text }) => (unit ? editUnit(source, unit.node!, text) : [])),
    ...added,
  ]);
};
