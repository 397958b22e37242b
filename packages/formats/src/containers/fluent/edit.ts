// Edits a Fluent file. The key `a.b` is the attribute `b` of the message `a`.
import type { Attribute, Message, Pattern, Placeable, SelectExpression, Term } from "@fluent/syntax";
import { groupBy } from "../../model/collections.ts";
import { CannotWrite, type FileDocument, type UnitChange } from "../../model/container.ts";
import type { Span, TextEdit, TextSource } from "../../text/source.ts";
import { commentLines } from "../lines/lines.ts";
import { IDENTIFIER, type PatternLayout, printPattern, usualLayout } from "./print.ts";
import { spellingOf, usesVariable } from "./read.ts";

/** What has a text: a message, a term, or an attribute of one. */
export type FluentPart = Message | Term | Attribute;

type FluentChange = UnitChange<FluentPart>;

const INDENT = "    ";

const selectsIn = ({ elements }: Pattern): SelectExpression[] =>
  elements.flatMap((element) =>
    element.type === "Placeable" && element.expression.type === "SelectExpression" ? element.expression : [],
  );

/** From after the `=` to the end of the value. It is empty for a message that has only attributes. */
const valueSpanOf = ({ text }: TextSource, { id, value }: FluentPart): Span => {
  const start = text.indexOf("=", id.span!.end) + 1;
  let end = value?.span!.end ?? start;
  // To Fluent, a tab or a no-break space is text.
  while (end > start && /[ \n]/.test(text.charAt(end - 1))) end--;
  return { start, end };
};

/** The indentation that a part has now, and else the usual one. */
const layoutOf = (source: TextSource, part: FluentPart): PatternLayout => {
  const { start, end } = valueSpanOf(source, part);
  const usual = usualLayout(part.type === "Attribute" ? source.indentAt(start) + INDENT : INDENT);
  const [select] = part.value ? selectsIn(part.value) : [];
  const before = source.text.slice(start, select?.span!.start ?? end);
  const text = /\n( +)\S/.exec(before)?.[1] ?? usual.text;
  if (!select) return usualLayout(text);
  const [first] = select.variants;
  return {
    text,
    variant: source.indentAt(first!.span!.start) + (first!.default ? " " : ""),
    closing: source.indentAt(source.text.indexOf("}", select.variants.at(-1)!.span!.end)),
    order: select.variants.map(({ key }) => spellingOf(key, source)),
  };
};

const printReplacement = (source: TextSource, part: FluentPart, { parsed, entry }: FluentChange): string => {
  const { start, end } = valueSpanOf(source, part);
  const old = source.text.slice(start, end);
  const isBlock = old.includes("\n") ? /^ *\n/.test(old) : undefined;
  const printed = printPattern(parsed!.pieces, entry.spelling, layoutOf(source, part), isBlock);
  const gap = /^ *(?=[^ \n])/.exec(old)?.[0];
  return gap === undefined ? printed : printed.replace(/^ /, gap);
};

const printNew = ({ parsed, entry }: FluentChange, indent: string): string =>
  printPattern(parsed!.pieces, entry.spelling, usualLayout(indent + INDENT));

const idOf = ({ key }: FluentChange): string => key.replace(/\..*/, "");

const isAttribute = ({ key }: FluentChange): boolean => key.includes(".");

const printAttributes = (changes: FluentChange[], indent: string): string =>
  changes
    .filter(isAttribute)
    .map((change) => `\n${indent}${change.key.slice(idOf(change).length)} =${printNew(change, indent)}`)
    .join("");

const printEntry = (id: string, changes: FluentChange[]): string[] => {
  const own = changes.find((change) => !isAttribute(change));
  const comments = commentLines(changes[0]?.entry.notes, "#");
  return [...comments, `${id} =${own ? printNew(own, "") : ""}${printAttributes(changes, INDENT)}`];
};

const removePart = (source: TextSource, part: FluentPart): TextEdit => {
  const { start, end } = valueSpanOf(source, part);
  return {
    start: part.type === "Attribute" ? source.text.lastIndexOf("\n", part.span!.start) : start,
    end,
    text: "",
  };
};

/** The edits within one entry. If no text is left, the entry goes, and so does its comment. */
const editEntry = (source: TextSource, entry: Message | Term, changes: FluentChange[]): TextEdit[] => {
  const { end } = valueSpanOf(source, entry.attributes.at(-1) ?? entry);
  const texts = entry.attributes.length + (entry.value ? 1 : 0);
  if (changes.length === texts && changes.every(({ parsed }) => !parsed))
    return [source.removal({ start: entry.span!.start, end })];

  const inPlace = changes.filter((change) => change.unit || !isAttribute(change));
  const edits = inPlace.map((change): TextEdit => {
    const part = change.unit?.node ?? entry;
    if (!change.parsed) return removePart(source, part);
    return { ...valueSpanOf(source, part), text: printReplacement(source, part, change) };
  });
  const [attribute] = entry.attributes;
  const indent = attribute ? source.indentAt(attribute.span!.start) : INDENT;
  const added = changes.filter(({ unit }) => !unit);
  return [...edits, { start: end, end, text: printAttributes(added, indent) }];
};

/** The placeables that reading has reduced to one of their texts, or to none, such as a select on `PLATFORM()`. */
const reducedIn = ({ elements }: Pattern): Placeable[] =>
  elements.flatMap((element) => {
    if (element.type === "TextElement") return [];
    const { expression } = element;
    const isSelect = expression.type === "SelectExpression";
    if (!usesVariable(expression)) return isSelect || expression.type === "FunctionReference" ? element : [];
    return isSelect ? expression.variants.flatMap(({ value }) => reducedIn(value)) : [];
  });

const vetChange = (source: TextSource, change: FluentChange): void => {
  const { key, unit, parsed } = change;
  const names = key.split(".");
  if (!unit && (names.length > 2 || !names.every((name) => IDENTIFIER.test(name))))
    throw new CannotWrite(
      "a Fluent key is a name of letters, digits, - and _, with one dot for an attribute",
    );
  if (!parsed) return;
  const printed = printNew(change, "");
  const old = unit?.node?.value;
  const lost = old && reducedIn(old).find((placeable) => !printed.includes(spellingOf(placeable, source)));
  if (lost) {
    const selector = spellingOf(lost.expression, source).replace(/\s*->[^]*/, "");
    throw new CannotWrite(
      `a part of it depends on ${selector} and would be lost; change that part in the file`,
    );
  }
};

/** Makes a Fluent file writable. New messages go at its end. */
export const editableFluent = (
  source: TextSource,
  entries: (Message | Term)[],
): Pick<FileDocument<FluentPart>, "vet" | "edit"> => ({
  vet: (change) => vetChange(source, change),
  edit(changes) {
    const byId = new Map(entries.map((entry) => [(entry.type === "Term" ? "-" : "") + entry.id.name, entry]));
    const owners = new Map<FluentPart | undefined, Message | Term>(
      entries.flatMap((entry) => [entry, ...entry.attributes].map((part) => [part, entry] as const)),
    );
    const byEntry = groupBy(changes, (change) => owners.get(change.unit?.node) ?? byId.get(idOf(change)));
    const edits = [...byEntry].flatMap(([entry, inEntry]) =>
      entry ? editEntry(source, entry, inEntry) : [],
    );
    const lines = [...groupBy(byEntry.get(undefined) ?? [], idOf)].flatMap(([id, ofId]) =>
      printEntry(id, ofId),
    );
    // A comment right above a message would become its note.
    if (lines.length && /(^|\n)#.*\n?$/.test(source.text)) lines.unshift("");
    return source.edit([...edits, source.addition(lines)]);
  },
});
