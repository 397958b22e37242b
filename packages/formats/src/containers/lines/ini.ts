import { groupBy } from "../../model/collections.ts";
import { CannotWrite, type Container, type FileConventions, type UnitChange } from "../../model/container.ts";
import type { TextUnit } from "../../model/units.ts";
import { unicodeEscape } from "../../text/escapes.ts";
import { FileError } from "../../text/file-error.ts";
import type { Span, TextEdit, TextSource } from "../../text/source.ts";
import { escapeLine, unescapeLine } from "./key-value.ts";
import { commentLines, linesAbove, linesBelow, linesOf, sectionAtEnd } from "./lines.ts";

/** An INI file as it was read. A unit's node is its line. */
interface IniFile {
  source: TextSource;
  units: TextUnit<Span>[];
  /** By name, from the header to the end of the last entry. The keys before any header are in the section `""`. */
  sections: Map<string, Span>;
}

type IniStyle = NonNullable<FileConventions["ini"]>;

const QUOTED = /^"(?:[^"\\]|\\.)*"(?=\s*(?:[;#].*)?$)/;

/** A value as it is typed, without its comment. That is set off by more than one space; after one, `;` and `#` are text. */
const typedValue = (text: string): string =>
  QUOTED.exec(text)?.[0] ?? text.replace(/(?<=\S)(?: {2}|\t)\s*[;#] .*/, "");

const valueIn = (text: string): string => {
  if (!/[";#]/.test(text)) return text;
  const value = typedValue(text);
  return QUOTED.test(text) ? value.slice(1, -1).replaceAll('\\"', '"') : value;
};

/** The parts of an entry's line. */
interface IniLine {
  separator: string;
  value: Span;
  isQuoted: boolean;
  comment: string;
}

const splitLine = ({ text }: TextSource, { start, end }: Span): IniLine => {
  const line = text.slice(start, end);
  const { 0: separator, index } = /\s*[=:]\s*/.exec(line)!;
  const rest = line.slice(index + separator.length).trimEnd();
  const { length } = typedValue(rest);
  const at = start + index + separator.length;
  const value = { start: at, end: at + length };
  return { separator, value, isQuoted: QUOTED.test(rest), comment: rest.slice(length) };
};

/**
 * Most INI readers take `;` and `#` for a comment and drop the spaces at both ends, so such a text gets quotes. They know
 * no escape for a letter that the file's encoding lacks.
 */
const printValue = (text: string, wantsQuotes: boolean): string => {
  if (!wantsQuotes && !/^["\s;#]|\s$|\s[;#]/.test(text)) return escapeLine(text);
  const content = escapeLine(`"${text}"`).slice(1, -1);
  const escaped = content.replace(/\\(?="|$)/g, unicodeEscape).replaceAll('"', '\\"');
  return `"${escaped}"`;
};

const replaceValue = (source: TextSource, line: Span, text: string): TextEdit => {
  const { value, isQuoted, comment } = splitLine(source, line);
  // Without quotes, the comment would be the value.
  return { ...value, text: printValue(text, isQuoted || (!text && !!comment)) };
};

const styleOf = ({ source, units, sections }: IniFile): IniStyle => {
  const lines = units.map(({ node }) => splitLine(source, node!));
  return {
    sections: [...sections.keys()],
    separator: lines.find(({ value }) => value.end > value.start)?.separator ?? "=",
    isQuoted: lines.filter(({ isQuoted }) => isQuoted).length > lines.length / 2,
  };
};

/** The longest known section that a key begins with. In a file of sections, another dotted key begins a new one. */
const sectionFor = (key: string, known: string[]): string => {
  const fitting = known.filter((name) => key.startsWith(`${name}.`) && key.length > name.length + 1);
  const [longest] = fitting.sort((a, b) => b.length - a.length);
  const parent = known.some(Boolean) ? /^([\w.-]+)\.[\w-]+$/.exec(key)?.[1] : undefined;
  return longest ?? parent ?? "";
};

const addEntries = (file: IniFile, changes: UnitChange<Span>[]): TextEdit[] => {
  const { source, units, sections } = file;
  const own = styleOf(file);
  const model = changes.find(({ conventions }) => conventions?.ini)?.conventions?.ini ?? own;
  const { separator, isQuoted } = units.length ? own : model;
  const known = [...own.sections, ...model.sections];
  const groups = groupBy(changes, ({ key }) => sectionFor(key, known));
  const [firstSection] = sections.values();

  return [...groups].map(([name, inSection], index) => {
    const lines = inSection.flatMap(({ key, text, entry }) => [
      ...commentLines(entry.notes, ";"),
      key.slice(name ? name.length + 1 : 0) + separator + printValue(text as string, isQuoted),
    ]);
    const section = sections.get(name);
    if (section) return linesBelow(source, section.end, lines);
    const isFirst = !source.text && !index && !groups.has("");
    if (name) return sectionAtEnd(source, [`[${name}]`, ...lines], isFirst);
    return firstSection ? linesAbove(source, firstSection.start, lines) : source.addition(lines);
  });
};

const editIni = (file: IniFile, changes: UnitChange<Span>[]): Uint8Array => {
  const { source } = file;
  const edits = changes.flatMap(({ unit, text }) => {
    if (!unit?.node) return [];
    return text === undefined ? source.removal(unit.node) : replaceValue(source, unit.node, text as string);
  });
  const added = changes.filter(({ unit }) => !unit);
  return source.edit([...edits, ...addEntries(file, added)]);
};

const vetKey = ({ key, unit }: UnitChange): void => {
  if (!unit && /[=:\r\n]|(^|\.)[[;#\s]|\s$|^$/.test(key))
    throw new CannotWrite("such a key cannot stand before =");
};

/** `key=value` or `key:value`, under sections that are the first part of the key. */
export const ini: Container = {
  extensions: [".ini"],
  blank: () => "",
  read(input) {
    const source = input.decode();
    const file: IniFile = { source, units: [], sections: new Map() };
    let prefix = "";
    let current: Span | undefined;
    let notes: string[] | undefined;
    for (const { text, start, end, number } of linesOf(source)) {
      const line = text.trim();
      if (line[0] === ";" || line[0] === "#") {
        (notes ??= []).push(line.slice(1).trim());
        continue;
      }
      const section = line[0] === "[" ? /^\[([^\]]*)\]\s*([;#].*)?$/.exec(line)?.[1]!.trim() : undefined;
      const at = line.search(/[=:]/);
      if (section !== undefined || (at > 0 && !current)) {
        current = { start, end };
        file.sections.set(section ?? "", current);
      }
      if (section !== undefined) prefix = section && `${section}.`;
      else if (current && at > 0) {
        input.spend(prefix.length);
        current.end = end;
        file.units.push({
          key: prefix + line.slice(0, at).trim(),
          text: unescapeLine(valueIn(line.slice(at + 1).trim())),
          line: number,
          notes,
          node: { start, end },
        });
      } else if (line) throw new FileError("expected key=value, [section] or a comment", number);
      notes = undefined;
    }
    return {
      tables: [{ units: file.units }],
      leaning: "dotnet",
      habits: () => ({ ini: styleOf(file) }),
      vet: vetKey,
      edit: (changes: UnitChange<Span>[]) => editIni(file, changes),
    };
  },
};
