// `I18N.xml`: `<I18N><Entry><Key>` with `<Value lang>`. The key is also the source text, and a `<Context>` is a channel.
import type { XmlElement } from "@rgrove/parse-xml";
import { declaredLocale } from "../../locate/locales.ts";
import { getOrInsert } from "../../model/collections.ts";
import type { FileDocument } from "../../model/container.ts";
import type { TextUnit, UnitTable } from "../../model/units.ts";
import { commentedElements, elementsIn, type XmlFile } from "./parse.ts";
import { emptyLike } from "./plain-edit.ts";
import { editableEntryFile, type EntryContext, type EntryPlace } from "./plain-entries-edit.ts";

/** The texts that a context shows, by locale and key. */
type ContextTexts = Map<string, { locale: string | undefined; unit: TextUnit<EntryPlace> }>;

const unescape = (text: string): string =>
  text.replace(/\\([nrt\\])/g, (_, letter: string) => ({ n: "\n", r: "\r", t: "\t" })[letter] ?? letter);

const readEntry = (
  { source }: XmlFile,
  context: EntryContext,
  entry: XmlElement,
  texts: ContextTexts,
): void => {
  const [[name, notes] = []] = commentedElements(entry).filter(([{ name: tag }]) => tag === "Key");
  if (!name) throw source.fault(entry.start, "an <Entry> has no <Key>");
  const key = unescape(name.text);
  context.entries.set(key, entry);
  const add = (locale: string | undefined, element: XmlElement): void => {
    const line = source.lineAt(element.start);
    const unit = { key, text: unescape(element.text), notes, line, node: { context, entry, element } };
    texts.set(`${locale} ${key}`, { locale, unit });
  };
  add(undefined, name);
  for (const value of elementsIn(entry, "Value")) {
    const locale = declaredLocale(value.attributes["lang"]);
    if (!locale) throw source.fault(value.start, "a <Value> names no language in lang");
    add(locale, value);
  }
};

/** The texts of an `I18N.xml`, and how to edit them. A context also has the entries of those around it. */
export const entriesDocument = (file: XmlFile): FileDocument<EntryPlace> => {
  const tables = new Map<string, UnitTable<EntryPlace>>();
  const contexts = new Map<string, EntryContext>();
  const walk = (context: EntryContext, inherited: ContextTexts): void => {
    const { element, channel } = context;
    const texts = new Map(inherited);
    contexts.set(channel, context);
    for (const entry of elementsIn(element, "Entry")) readEntry(file, context, entry, texts);
    for (const { locale, unit } of texts.values()) {
      const about = { locale, channel: channel || undefined, isSource: !locale };
      getOrInsert(tables, `${locale} ${channel}`, () => ({ ...about, units: [] })).units.push(unit);
    }
    for (const inner of elementsIn(element, "Context")) {
      const name = [channel, inner.attributes["id"]?.replaceAll(".", "/")].filter(Boolean).join("/");
      walk({ element: inner, channel: name, outer: context, entries: new Map() }, texts);
    }
  };
  walk({ element: file.root, channel: "", outer: undefined, entries: new Map() }, new Map());
  return {
    tables: tables.size ? [...tables.values()] : [{ isSource: true, units: [] }],
    syntax: "dotnet",
    takesTables: true,
    isKeyedBySource: true,
    sibling: (locale) => emptyLike(file, locale),
    ...editableEntryFile(file, contexts),
  };
};
