// Edits an `I18N.xml`. A context that changes a text of those around it gets an entry of its own.
import type { XmlElement } from "@rgrove/parse-xml";
import { getOrInsert, groupBy } from "../../model/collections.ts";
import { CannotWrite, type FileDocument, type UnitChange } from "../../model/container.ts";
import type { TextEdit, TextSource } from "../../text/source.ts";
import {
  appendElements,
  elementsIn,
  escapeXml,
  setContent,
  stepOf,
  vetXml,
  type XmlFile,
  xmlComments,
} from "./parse.ts";
import { removeElement } from "./plain-edit.ts";

/** The root or a `<Context>`. */
export interface EntryContext {
  element: XmlElement;
  channel: string;
  outer: EntryContext | undefined;
  /** Its own entries, by key. */
  entries: Map<string, XmlElement>;
}

/** Where a text stands. `element` is its `<Key>` or `<Value>`. */
export interface EntryPlace {
  context: EntryContext;
  entry: XmlElement;
  element: XmlElement;
}

type EntryChange = UnitChange<EntryPlace>;

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\" };

const printText = (source: TextSource, text: string): string =>
  escapeXml(
    text.replace(/[\n\r\t\\]/g, (character) => ESCAPES[character]!),
    source,
  );

const channelOf = ({ table }: EntryChange): string => table.channel ?? "";

const isOwn = (change: EntryChange): boolean => change.unit?.node?.context.channel === channelOf(change);

const idOf = (channel: string, { table, key }: EntryChange): string => `${channel}\0${table.locale}\0${key}`;

/** Whether a context gets this text anyway, from a change to a context around it. */
const isInherited = (change: EntryChange, context: EntryContext, all: Map<string, EntryChange>): boolean => {
  const owner = change.unit?.node?.context;
  for (let outer = context.outer; outer; outer = outer.outer) {
    const above = all.get(idOf(outer.channel, change));
    if (above) return above.text === change.text;
    if (outer === owner) return false;
  }
  return false;
};

const printValues = (source: TextSource, changes: EntryChange[]): string[] => {
  const quote = /<Value\s+lang='/.test(source.text) ? "'" : '"';
  return changes
    .filter(({ table }) => !table.isSource)
    .map(
      ({ table, text }) =>
        `<Value lang=${quote}${table.locale}${quote}>${printText(source, text as string)}</Value>`,
    );
};

const printEntry = (source: TextSource, changes: [EntryChange, ...EntryChange[]]): string[] => {
  const [{ key, entry }] = changes;
  const step = stepOf(source);
  const lines = [
    ...xmlComments(source, entry.notes),
    `<Key>${printText(source, key)}</Key>`,
    ...printValues(source, changes),
  ];
  return ["<Entry>", ...lines.map((line) => step + line), "</Entry>"];
};

const addTexts = (source: TextSource, context: EntryContext, changes: EntryChange[]): TextEdit[] => {
  const edits: TextEdit[] = [];
  const newEntries: string[] = [];
  for (const [key, ofKey] of groupBy(changes, (change) => change.key)) {
    const entry = context.entries.get(key);
    if (entry) edits.push(...appendElements(source, entry, printValues(source, ofKey)));
    else newEntries.push(...printEntry(source, ofKey));
  }
  return [...edits, ...appendElements(source, context.element, newEntries)];
};

/** An entry is removed only together with all its translations. */
const removeTexts = (source: TextSource, places: EntryPlace[]): TextEdit[] =>
  [...groupBy(places, ({ entry }) => entry)].flatMap(([entry, inEntry]) => {
    const values = inEntry.map(({ element }) => element).filter(({ name }) => name !== "Key");
    const isWhole = values.length < inEntry.length && values.length === elementsIn(entry, "Value").length;
    return (isWhole ? [entry] : values).map((element) => removeElement(source, element));
  });

const renameKeys = (source: TextSource, changes: EntryChange[]): TextEdit[] =>
  changes
    .filter((change) => change.table.isSource && isOwn(change))
    .map(({ unit, newKey = "" }) => setContent(source, unit!.node!.element, printText(source, newKey)));

/** Makes an `I18N.xml` writable. `contexts` are by channel, and the root's is `""`. */
export const editableEntryFile = (
  { source }: XmlFile,
  contexts: Map<string, EntryContext>,
): Pick<FileDocument<EntryPlace>, "vet" | "edit"> => ({
  vet(change) {
    const { table, key, text } = change;
    vetXml(change);
    if (table.isSource && text !== undefined && text !== key)
      throw new CannotWrite("in this format the key is the source text; rename the key to change it");
    if (!contexts.has(channelOf(change))) throw new CannotWrite("the file has no <Context> for its channel");
  },
  edit(changes) {
    if (changes[0]?.newKey) return source.edit(renameKeys(source, changes));
    const all = new Map(changes.map((change) => [idOf(channelOf(change), change), change]));
    const edits: TextEdit[] = [];
    const removed: EntryPlace[] = [];
    const added = new Map<EntryContext, EntryChange[]>();
    for (const change of changes) {
      const place = isOwn(change) ? change.unit?.node : undefined;
      const context = contexts.get(channelOf(change))!;
      const text = change.text as string | undefined;
      if (place && text === undefined) removed.push(place);
      if (text === undefined) continue;
      if (place) edits.push(setContent(source, place.element, printText(source, text)));
      else if (!isInherited(change, context, all)) getOrInsert(added, context, () => []).push(change);
    }
    const additions = [...added].flatMap(([context, inContext]) => addTexts(source, context, inContext));
    return source.edit([...edits, ...removeTexts(source, removed), ...additions]);
  },
});
