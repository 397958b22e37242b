// Edits the strings, plurals and arrays of an Android resource file.
import type { XmlElement } from "@rgrove/parse-xml";
import { getOrInsert } from "../../model/collections.ts";
import type { UnitChange } from "../../model/container.ts";
import type { CategoryForms } from "../../model/units.ts";
import type { TextEdit, TextSource } from "../../text/source.ts";
import { needsUnformatted, printAndroidText } from "./android-print.ts";
import { MARKUP, textIn } from "./android-text.ts";
import {
  addAttribute,
  appendElements,
  attribute,
  elementsIn,
  innerXml,
  setContent,
  stepOf,
  type XmlFile,
  xmlComments,
} from "./parse.ts";

const XLIFF_NAMESPACE = "urn:oasis:names:tc:xliff:document:1.2";

const UNFORMATTED = ' formatted="false"';

/** The XML whose form a text takes: what it replaces if that has markup, and else the source's. */
const modelFor = (source: TextSource, { entry }: UnitChange, old?: XmlElement): string => {
  const own = old ? innerXml(source, old) : "";
  return MARKUP.test(own) ? own : (entry.spelling?.["android"] ?? "");
};

/** The file with these changes. New entries go at its end. */
export const editAndroid = ({ root, source }: XmlFile, changes: UnitChange<XmlElement>[]): Uint8Array => {
  const step = stepOf(source);
  const print = (change: UnitChange, text: string, old?: XmlElement): string =>
    printAndroidText(source, text, modelFor(source, change, old));
  const itemsOf = (change: UnitChange, forms: [string, string][]): string[] =>
    forms.map(([label, text]) => `<item quantity="${label}">${print(change, text)}</item>`);
  const linesOf = (change: UnitChange): string[] => {
    const { key, text, entry } = change;
    const name = attribute("name", key, source);
    if (typeof text !== "string") {
      const items = itemsOf(change, [...(text as CategoryForms).forms]);
      return [`<plurals${name}>`, ...items.map((item) => step + item), "</plurals>"];
    }
    const isUnformatted = entry.spelling?.["formatted"] === "false" || needsUnformatted(text);
    return [`<string${name}${isUnformatted ? UNFORMATTED : ""}>${print(change, text)}</string>`];
  };

  const editString = (change: UnitChange, element: XmlElement, text: string): TextEdit[] => {
    const content = setContent(source, element, print(change, text, element));
    const { name, formatted } = element.attributes;
    if (!name || formatted || !needsUnformatted(text)) return [content];
    return [addAttribute(source, element, UNFORMATTED), content];
  };

  const editPlurals = (change: UnitChange, element: XmlElement, { forms }: CategoryForms): TextEdit[] => {
    const items = new Map(elementsIn(element, "item").map((node) => [node.attributes["quantity"]!, node]));
    const changed = [...items].flatMap(([label, node]) => {
      const text = forms.get(label) ?? textIn(source, node);
      return text === textIn(source, node) ? [] : setContent(source, node, print(change, text, node));
    });
    // A category that the file lacks takes `other`.
    const added = [...forms].filter(
      ([label, text]) => !items.has(label) && (label === "other" || text !== forms.get("other")),
    );
    return [...changed, ...appendElements(source, element, itemsOf(change, added))];
  };

  const edits: TextEdit[] = [];
  const added: string[] = [];
  const removed = new Set<XmlElement>();
  const arrays = new Map<string, string[]>();
  const existing = new Map(elementsIn(root, "string-array").map((node) => [node.attributes["name"], node]));
  for (const change of changes) {
    const { unit, text, key, entry, conventions } = change;
    const node = unit?.node;
    const [, array, index] = (typeof text === "string" && /^(.+)\.(\d+)$/.exec(key)) || [];
    const place = Number(index) - elementsIn(existing.get(array), "item").length;
    if (!node && array && (conventions?.lists?.has(array) || place === (arrays.get(array)?.length ?? 0))) {
      const items = getOrInsert(arrays, array, (): string[] => []);
      items[place] = print(change, text as string);
    } else if (!node || (node.name === "item" && typeof text === "object")) {
      if (node) removed.add(node);
      added.push(...xmlComments(source, entry.notes), ...linesOf(change));
    } else if (text === undefined) removed.add(node);
    else if (typeof text === "string" && node.name !== "plurals")
      edits.push(...editString(change, node, text));
    else if (typeof text !== "string" && node.name === "plurals")
      edits.push(...editPlurals(change, node, text as CategoryForms));
    else
      edits.push({
        start: node.start,
        end: node.end,
        text: linesOf(change).join(`\n${source.indentAt(node.start)}`),
      });
  }
  for (const node of removed) {
    const parent = node.parent as XmlElement;
    const items = parent.name === "string-array" ? elementsIn(parent) : [];
    // The items after it keep their numbers.
    const isNeeded =
      arrays.has(parent.attributes["name"]!) ||
      items.slice(items.indexOf(node)).some((other) => !removed.has(other));
    edits.push(isNeeded ? setContent(source, node, "") : source.removal(node));
  }
  for (const [name, texts] of arrays) {
    // An item that is not translated yet is empty, so that the others have their numbers.
    const items = Array.from(texts, (text = "") => `<item>${text}</item>`);
    if (existing.has(name)) edits.push(...appendElements(source, existing.get(name)!, items));
    else
      added.push(
        `<string-array${attribute("name", name, source)}>`,
        ...items.map((line) => step + line),
        "</string-array>",
      );
  }
  edits.push(...appendElements(source, root, added));
  if (!root.attributes["xmlns:xliff"] && edits.some(({ text }) => text.includes("<xliff:g")))
    edits.push(addAttribute(source, root, attribute("xmlns:xliff", XLIFF_NAMESPACE)));
  return source.edit(edits);
};
