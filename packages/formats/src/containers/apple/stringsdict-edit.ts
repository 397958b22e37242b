import type { XmlElement } from "@rgrove/parse-xml";
import { CATEGORIES } from "../../message/plurals.ts";
import { CannotWrite, type FileDocument, type UnitChange } from "../../model/container.ts";
import type { TextEdit, TextSource } from "../../text/source.ts";
import {
  appendElements,
  elementsIn,
  escapeXml,
  setContent,
  vetXml,
  type XmlFile,
  xmlComments,
} from "../xml/parse.ts";
import { removeElement } from "../xml/plain-edit.ts";
import {
  type AppleMessage,
  type DictionaryPatch,
  printApple,
  type PrintedVariable,
  unchangedForms,
} from "./print.ts";

/** A `<key>` of a property list's `<dict>`, and its value. */
export type PlistPair = [key: XmlElement, value: XmlElement];

type PluralChange = UnitChange<PlistPair>;

/** The key under which an entry has its format. */
export const FORMAT_KEY = "NSStringLocalizedFormatKey";

/** The key under which a variable has the type of its number. */
export const VALUE_TYPE_KEY = "NSStringFormatValueTypeKey";

/** The pairs of a property list's `<dict>`. */
export const pairsOf = (dict: XmlElement | undefined): PlistPair[] => {
  const children = dict?.name === "dict" ? elementsIn(dict) : [];
  return children.flatMap((key, index) =>
    key.name === "key" && children[index + 1] ? [[key, children[index + 1]!]] : [],
  );
};

const printPairs = (source: TextSource, patch: DictionaryPatch, step: string): string[] =>
  [...patch].flatMap(([name, value]) => {
    if (value === undefined) return [];
    const key = `<key>${escapeXml(name, source)}</key>`;
    if (!(value instanceof Map)) return [key, `<string>${escapeXml(`${value}`, source)}</string>`];
    return [key, "<dict>", ...printPairs(source, value, step).map((line) => step + line), "</dict>"];
  });

const removePair = (source: TextSource, pair: PlistPair): TextEdit[] =>
  pair.map((element) => removeElement(source, element));

const patchDictionary = (
  source: TextSource,
  dict: XmlElement,
  patch: DictionaryPatch,
  step: string,
): TextEdit[] => {
  const added = new Map(patch);
  const edits = pairsOf(dict).flatMap((pair) => {
    const [{ text: name }, element] = pair;
    if (!patch.has(name)) return [];
    const value = patch.get(name);
    added.delete(name);
    if (value === undefined) return removePair(source, pair);
    if (value instanceof Map) return patchDictionary(source, element, value, step);
    return element.text === value ? [] : setContent(source, element, escapeXml(`${value}`, source));
  });
  return [...edits, ...appendElements(source, dict, printPairs(source, added, step))];
};

const variablePatch = (variable: PrintedVariable, before: AppleMessage | undefined): DictionaryPatch => {
  const unchanged = unchangedForms(variable, before);
  const labels = CATEGORIES.filter((label) => !unchanged.includes(label));
  return new Map([
    ["NSStringFormatSpecTypeKey", "NSStringPluralRuleType"],
    [VALUE_TYPE_KEY, variable.valueType],
    ...labels.map((label) => [label, variable.forms.get(label)] as const),
  ]);
};

const entryPatch = ({ unit, parsed, entry }: PluralChange): DictionaryPatch => {
  const { pieces, before: oldPieces, locale } = parsed!;
  const { format, variables } = printApple(pieces, entry, locale, "dictionary");
  const printedBefore = oldPieces && printApple(oldPieces, entry, locale, "dictionary");
  const oldNames = pairsOf(unit?.node?.[1]).flatMap(([name, value]) =>
    value.name === "dict" ? name.text : [],
  );
  // A format may name a variable that the entry does not have. Then all of it is written anew.
  const before = printedBefore?.variables.every(({ name }) => oldNames.includes(name))
    ? printedBefore
    : undefined;
  const patch: DictionaryPatch = new Map(oldNames.map((name) => [name, undefined]));
  if (format !== before?.format) patch.set(FORMAT_KEY, format);
  for (const variable of variables) patch.set(variable.name, variablePatch(variable, before));
  return patch;
};

/** Makes a `.stringsdict` writable. `skipped` are the keys of the entries that are no plurals. */
export const editableStringsdict = (
  { root, source }: XmlFile,
  skipped: Set<string>,
): Pick<FileDocument<PlistPair>, "vet" | "edit"> => ({
  vet(change) {
    vetXml(change);
    if (!change.unit && skipped.has(change.key))
      throw new CannotWrite("its entry varies by width or device; change it in the file");
    if (elementsIn(root)[0]?.name !== "dict") throw new CannotWrite("the property list has no <dict>");
    if (change.parsed) entryPatch(change);
  },
  edit(changes) {
    const [dict] = elementsIn(root) as [XmlElement];
    const [first] = elementsIn(dict);
    const step = (first && source.indentAt(first.start).slice(source.indentAt(dict.start).length)) || "\t";
    const edits = changes.flatMap((change) => {
      const pair = change.unit?.node;
      if (!pair) return [];
      return change.parsed
        ? patchDictionary(source, pair[1], entryPatch(change), step)
        : removePair(source, pair);
    });
    const lines = changes
      .filter(({ unit }) => !unit)
      .flatMap((change) => [
        ...xmlComments(source, change.entry.notes),
        ...printPairs(source, new Map([[change.key, entryPatch(change)]]), step),
      ]);
    // Xcode indents with tabs, which a file without entries does not show.
    const [addition] = appendElements(source, dict, lines);
    if (addition && !first) addition.text = addition.text.replace(/\n {2}(?=\t*<)/g, "\n\t");
    return source.edit(addition ? [...edits, addition] : edits);
  },
});
