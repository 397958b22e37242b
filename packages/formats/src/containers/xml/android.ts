import type { XmlElement } from "@rgrove/parse-xml";
import { CATEGORIES } from "../../message/plurals.ts";
import {
  CannotWrite,
  type Container,
  type ContainerInput,
  type FileDocument,
  type UnitChange,
} from "../../model/container.ts";
import type { CategoryForms, TextUnit, UnitText } from "../../model/units.ts";
import { fromHex } from "../../text/escapes.ts";
import type { TextEdit, TextSource } from "../../text/source.ts";
import { needsUnformatted, printAndroidText } from "./android-print.ts";
import {
  addAttribute,
  appendElements,
  attribute,
  commentedElements,
  contentOf,
  elementsIn,
  innerXml,
  isElement,
  localName,
  openingOf,
  parseXmlFile,
  setContent,
  stepOf,
  type XmlFile,
} from "./parse.ts";

/** The text of an element by Android's rules: outside quotes, white space collapses. Markup stays as it is typed. */
const textIn = (source: TextSource, element: XmlElement): string => {
  const [only, second] = element.children;
  if (only?.type === "text" && !second && !/[\\"\t\n\r]|^ | $|  /.test(element.text)) return element.text;
  let [result, isQuoted, hasSpace] = ["", false, false];
  const add = (text: string): void => {
    result += hasSpace && result ? ` ${text}` : text;
    hasSpace = false;
  };
  const walk = (parent: XmlElement): void => {
    for (const node of parent.children) {
      if (isElement(node)) {
        const isMarkup = localName(node) !== "g";
        if (isMarkup) add(openingOf(source, node));
        walk(node);
        if (isMarkup && contentOf(source, node).start < node.end) add(`</${node.name}>`);
      } else if (node.type === "text" && "text" in node) {
        for (const [token, digits, escaped] of node.text.matchAll(
          /\\(?:u([\da-fA-F]{4})|([^]))|[ \t\n\r]+|"|[^\\" \t\n\r]+/g,
        )) {
          if (token === '"') isQuoted = !isQuoted;
          else if (digits ?? escaped)
            add(digits ? fromHex(digits) : ({ n: "\n", t: "\t" }[escaped!] ?? escaped!));
          else if (!isQuoted && /^[ \t\n\r]/.test(token)) hasSpace = true;
          else add(token);
        }
      }
    }
  };
  walk(element);
  return result;
};

const MARKUP = /<|&lt;/;

/** What a translation repeats of its source: the markup, `formatted`, and the way to write a percent sign. */
const spellingOf = (source: TextSource, element: XmlElement): TextUnit["spelling"] => {
  const holders = element.name === "plurals" ? elementsIn(element, "item") : [element];
  const xml = holders.map((holder) => innerXml(source, holder)).join("");
  const { formatted } = element.attributes;
  const spelling: Record<string, string> = {};
  if (MARKUP.test(xml)) spelling["android"] = xml;
  if (xml.includes("%%")) spelling["%"] = "%%";
  if (formatted) spelling["formatted"] = formatted;
  return Object.keys(spelling).length ? spelling : undefined;
};

const readString = (
  source: TextSource,
  node: XmlElement,
  key: string,
  notes: TextUnit["notes"],
  state: TextUnit["state"],
): TextUnit<XmlElement> => {
  const target = /^@(?:[\w.]+:)?string\/([\w.]+)$/.exec(node.text.trim())?.[1];
  const text: UnitText = target
    ? (context) => context.referred(context.refer(target, "*") ?? [node.text.trim()], node.text.trim())
    : textIn(source, node);
  const spelling = spellingOf(source, node);
  return { key, text, notes, state, spelling, node, line: source.lineAt(node.start), isAlias: !!target };
};

const XLIFF_NAMESPACE = "urn:oasis:names:tc:xliff:document:1.2";

const UNFORMATTED = ' formatted="false"';

/** The XML whose form a text takes: what it replaces if that has markup, and else the source's. */
const modelFor = (source: TextSource, { entry }: UnitChange, old?: XmlElement): string => {
  const own = old ? innerXml(source, old) : "";
  return MARKUP.test(own) ? own : (entry.spelling?.["android"] ?? "");
};

const editAndroid = ({ root, source }: XmlFile, changes: UnitChange<XmlElement>[]): Uint8Array => {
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
      (arrays.get(array) ?? arrays.set(array, []).get(array)!)[place] = print(change, text as string);
    } else if (!node || (node.name === "item" && typeof text === "object")) {
      if (node) removed.add(node);
      const notes = (entry.notes ?? []).map(
        (note) => `<!-- ${source.fit(note.replace(/-(?=-)/g, "- ").replace(/\p{Cc}/gu, " "), () => "?")} -->`,
      );
      added.push(...notes, ...linesOf(change));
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

/** Whether Android's lint is told that an element, or all within it, may lack translations. */
const ignoresMissing = ({ attributes }: XmlElement): boolean =>
  /(^|,)\s*(MissingTranslation|all)\s*(,|$)/.test(attributes["tools:ignore"] ?? "");

/** What an element says about translating its texts. */
const stateOf = (element: XmlElement): TextUnit["state"] => {
  if (element.attributes["translatable"] === "false") return "untranslatable";
  return ignoresMissing(element) ? "optional" : undefined;
};

/** The texts of an Android `<resources>` file, and how to edit them. */
export const androidDocument = (file: XmlFile, { path }: ContainerInput): FileDocument<XmlElement> => {
  const { root, source } = file;
  const fileState = /(^|[/\\])donottranslate[^/\\]*$/i.test(path) ? "untranslatable" : stateOf(root);
  const units = commentedElements(root).flatMap(([node, notes]): TextUnit<XmlElement>[] => {
    const { name: key, product = "default", type } = node.attributes;
    if (key === undefined || product !== "default") return [];
    const state = fileState === "untranslatable" ? fileState : (stateOf(node) ?? fileState);
    if (node.name === "string" || (node.name === "item" && type === "string"))
      return [readString(source, node, key, notes, state)];
    const items = elementsIn(node, "item");
    if (node.name === "string-array")
      return items.map((item, index) => readString(source, item, `${key}.${index}`, notes, state));
    if (node.name !== "plurals") return [];
    const odd = items.find(({ attributes }) => !CATEGORIES.includes(attributes["quantity"]!));
    if (odd) throw source.fault(odd.start, `a quantity is one of ${CATEGORIES.join(", ")}`);
    const forms = new Map(items.map((item) => [item.attributes["quantity"]!, textIn(source, item)]));
    const text = forms.size ? { forms } : undefined;
    return [
      { key, notes, state, spelling: spellingOf(source, node), node, line: source.lineAt(node.start), text },
    ];
  });
  return {
    // Colours and themes are no catalog.
    tables: units.length || !elementsIn(root).length ? [{ units }] : [],
    syntax: "printf",
    plurals: "categories",
    isPositional: true,
    habits: () => ({
      lists: new Set(elementsIn(root, "string-array").map(({ attributes }) => attributes["name"]!)),
    }),
    vet({ key, unit }) {
      if (!unit && !/^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(key))
        throw new CannotWrite("Android's names have only letters, digits, _, - and dots");
    },
    edit: (changes) => editAndroid(file, changes),
  };
};

/** Android's string resources. */
export const android: Container = {
  extensions: [".xml"],
  blank: () => '<?xml version="1.0" encoding="utf-8"?>\n<resources>\n</resources>\n',
  read: (input) => androidDocument(parseXmlFile(input, "resources"), input),
};
