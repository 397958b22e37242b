import type { XmlElement } from "@rgrove/parse-xml";
import { CATEGORIES } from "../../message/plurals.ts";
import {
  CannotWrite,
  type Container,
  type ContainerInput,
  type FileDocument,
} from "../../model/container.ts";
import type { TextUnit, UnitText } from "../../model/units.ts";
import type { TextSource } from "../../text/source.ts";
import { editAndroid } from "./android-edit.ts";
import { MARKUP, textIn } from "./android-text.ts";
import { commentedElements, elementsIn, innerXml, parseXmlFile, type XmlFile } from "./parse.ts";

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
