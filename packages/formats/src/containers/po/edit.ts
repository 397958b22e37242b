import { CannotWrite, type FileDocument, type UnitChange } from "../../model/container.ts";
import type { Entry } from "../../model/types.ts";
import { type NumberedForms, textsOf, type UnitSyntax } from "../../model/units.ts";
import type { Span, TextEdit, TextSource } from "../../text/source.ts";
import { commentLines } from "../lines/lines.ts";
import { type PoEntry, printField } from "./entries.ts";
import { splitFlags, syntaxOfFlags, vetPlaceholders } from "./flags.ts";
import { amendHeader } from "./header.ts";
import { type ObsoleteEntry, obsoleteEntries } from "./obsolete.ts";

/** The ids of an entry. */
interface PoIds {
  context: string | undefined;
  id: string;
  plural: string | undefined;
}

/** The ids that a changed entry has, or that a new one gets. */
const idsOf = ({ key, text, entry, source, unit }: UnitChange<PoEntry>): PoIds => {
  if (unit) {
    const { msgctxt, msgid, msgid_plural: plural } = unit.node!.ids;
    return { context: msgctxt?.text, id: msgid!.text, plural: plural?.text };
  }
  const plural =
    entry.spelling?.["plural"] ?? (typeof text === "string" ? undefined : textsOf(source ?? text).at(-1));
  const context = entry.spelling?.["msgctxt"];
  if (context === undefined || !key.startsWith(`${context}|`)) return { context: undefined, id: key, plural };
  return { context, id: key.slice(context.length + 1), plural };
};

/** A new entry gets the flags of its source, and with them a syntax. */
const syntaxOfNew = (key: string, { spelling = {} }: Entry): UnitSyntax | undefined =>
  syntaxOfFlags(splitFlags(spelling["flags"] ?? ""), spelling["plural"] ?? key);

/** Removes an entry, and the empty line after it. */
const removeEntry = (source: TextSource, { start, end }: Span): TextEdit =>
  source.removal({ start, end: source.text.startsWith("\n\n", end) ? end + 1 : end });

const printTexts = (text: UnitChange["text"], count: number | undefined): string => {
  const list = typeof text === "string" ? Array<string>(count ?? 1).fill(text) : (text as NumberedForms).list;
  return list.map((form, index) => printField(count ? `msgstr[${index}]` : "msgstr", form)).join("\n");
};

const editEntry = (
  source: TextSource,
  entry: PoEntry,
  text: UnitChange["text"],
  forms: number,
): TextEdit[] => {
  if (text === undefined) return [removeEntry(source, entry)];
  // A text that has been written is no longer a guess.
  const unfuzzied = entry.comments.flatMap((comment): TextEdit[] => {
    if (!/^#\||^#,.*fuzzy/.test(comment.text)) return [];
    const rest = comment.text.startsWith("#|") ? "#" : comment.text.replace(/,\s*fuzzy/, "").trim();
    return [rest === "#" ? source.removal(comment) : { ...comment, text: rest }];
  });
  const { msgid, msgid_plural: plural } = entry.ids;
  const isPlural = !!plural || typeof text !== "string";
  const printed = printTexts(text, isPlural ? forms : undefined).split(/\n(?=msgstr)/);
  if (!!plural === isPlural && printed.length === entry.texts.length) {
    const texts = typeof text === "string" ? printed.map(() => text) : (text as NumberedForms).list;
    return [
      ...unfuzzied,
      ...entry.texts.flatMap((field, index) =>
        field.text === texts[index] ? [] : { ...field, text: printed[index]! },
      ),
    ];
  }
  const head = plural ? "" : `${printField("msgid_plural", msgid!.text)}\n`;
  return [...unfuzzied, { start: entry.texts[0]!.start, end: entry.end, text: head + printed.join("\n") }];
};

const printEntry = (change: UnitChange<PoEntry>, forms: number): string[] => {
  const { text, entry, table } = change;
  const { context, id, plural } = idsOf(change);
  const count = plural === undefined ? undefined : forms;
  return [
    ...commentLines(entry.notes, "#."),
    ...(entry.spelling?.["flags"] ? [`#, ${entry.spelling["flags"]}`] : []),
    ...(context === undefined ? [] : [printField("msgctxt", context)]),
    printField("msgid", id),
    ...(plural === undefined ? [] : [printField("msgid_plural", plural)]),
    printTexts(table.isSource ? "" : text, count),
  ];
};

/** A key that is not its source text cannot be given the line breaks of that text. */
const objection = (change: UnitChange<PoEntry>): string | undefined => {
  const endsOf = (text: string): string => [text.startsWith("\n"), text.endsWith("\n")].join();
  const wanted = endsOf(idsOf(change).id);
  if (change.table.isSource || textsOf(change.text).every((text) => !text || endsOf(text) === wanted))
    return undefined;
  return "msgfmt refuses it, because only one of the key and the text begins or ends with a line break";
};

/** How a PO file is edited. `forms` is its number of plural forms. */
export const editablePo = (
  source: TextSource,
  header: PoEntry | undefined,
  forms: number,
): Pick<FileDocument<PoEntry>, "syntaxOfNew" | "vet" | "objection" | "edit"> => {
  let obsolete: Map<string, ObsoleteEntry> | undefined;
  const obsoleteFor = (key: string): ObsoleteEntry | undefined => {
    obsolete ??= obsoleteEntries(source);
    return obsolete.get(key);
  };

  const vet = (change: UnitChange<PoEntry>): void => {
    const { key, newKey, text, unit, entry, table } = change;
    if (newKey !== undefined && obsoleteFor(newKey)) throw new CannotWrite("an obsolete entry has that key");
    const syntax = unit ? unit.syntax : syntaxOfNew(key, entry);
    if (!text || !syntax || table.isSource) return;
    const { id, plural = id } = idsOf(change);
    vetPlaceholders(text, plural, syntax);
  };

  const edit = (changes: UnitChange<PoEntry>[]): Uint8Array => {
    const edits: TextEdit[] = [];
    const added: string[] = [];
    for (const change of changes) {
      const { key, text, unit } = change;
      if (unit) {
        edits.push(...editEntry(source, unit.node!, text, forms));
        continue;
      }
      // gettext allows no key twice, so an obsolete entry comes back to life in its place.
      const former = obsoleteFor(key);
      const lines = printEntry(change, forms);
      if (former) edits.push({ ...former, text: [...former.remarks, ...lines].join("\n") });
      else added.push("", ...lines);
    }
    const hasPlurals = changes.some(({ text, table }) => typeof text === "object" && !table.isSource);
    const hasNonAscii = [...added, ...edits.map(({ text }) => text)].some((text) => /\P{ASCII}/u.test(text));
    if (header) edits.push(...amendHeader(source, header, { hasPlurals, hasNonAscii }));
    return source.edit([...edits, source.addition(added)]);
  };

  return { syntaxOfNew, vet, objection, edit };
};
