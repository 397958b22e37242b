// How an element of plain XML holds its key and its text.
import { parseXml, type XmlElement } from "@rgrove/parse-xml";
import type { Span, TextEdit, TextSource } from "../../text/source.ts";
import { attribute, contentOf, escapeXml, isElement, localName, openingOf, setContent } from "./parse.ts";

/** The attributes that hold a key, the strongest first. */
const KEY_ATTRIBUTES = ["x:key", "key", "name", "id"];

/** An element's attribute of this lower-case name, as the element spells it. */
export const attributeNamed = ({ attributes }: XmlElement, name: string): string | undefined =>
  Object.keys(attributes).findLast((each) => each.toLowerCase() === name);

/** The attribute that holds an element's key. Without one, the element's name is the key. */
export const keyAttributeOf = (element: XmlElement): string | undefined => {
  if (!Object.keys(element.attributes).length) return undefined;
  return KEY_ATTRIBUTES.map((name) => attributeNamed(element, name)).find(Boolean);
};

/** An element's own part of a key. */
export const keyNameOf = (element: XmlElement): string => {
  const name = keyAttributeOf(element);
  return name ? element.attributes[name]! : localName(element);
};

const hasOwnText = ({ children }: XmlElement): boolean =>
  children.some((node) => node.type === "text" && "text" in node && node.text.trim());

/** Whether an element holds other keys, and no text. */
export const isGroup = (element: XmlElement): boolean =>
  element.children.some(isElement) && !hasOwnText(element);

/** The content of an element with markup, which stays as it is typed. */
const markupIn = (source: TextSource, element: XmlElement): string => {
  const { start, end } = contentOf(source, element);
  return source.text
    .slice(start, end)
    .replace(/&(amp|quot|apos);/g, (_, name: string) => ({ amp: "&", quot: '"' })[name] ?? "'");
};

const keepsSpace = (element: XmlElement): boolean =>
  element.attributes[attributeNamed(element, "xml:space") ?? ""] === "preserve";

/** The attribute that an element needs for a text which would be taken for indentation, unless it has that. */
export const spaceAttributeFor = (text: string, element: XmlElement | undefined): string =>
  /^\s*\n/.test(text) && !(element && attributeNamed(element, "xml:space")) ? ' xml:space="preserve"' : "";

/** The text of an element that is no group. */
export const textIn = (source: TextSource, element: XmlElement): string => {
  const value = attributeNamed(element, "value");
  if (value) return element.attributes[value]!;
  const content = element.children.some(isElement) ? markupIn(source, element) : element.text;
  const isIndented = /^\s*\n/.test(content) && !keepsSpace(element);
  return isIndented ? content.trim().replace(/\n[ \t]+/g, "\n") : content;
};

/** A text with its tags as elements, if it is well-formed and would not be taken for a group. */
const asMarkup = (source: TextSource, text: string): string | undefined => {
  const reference = (character: string): string => `&#${character.codePointAt(0)};`;
  const xml = source.fit(text.replace(/&(?!(lt|gt|#x?[\da-fA-F]+);)/g, "&amp;"), reference);
  try {
    const element = parseXml(`<a>${xml}</a>`).root!;
    return element.children.some(isElement) && hasOwnText(element) ? xml : undefined;
  } catch {
    return undefined;
  }
};

/** A text as the content of an element. Its tags are elements if those of `model` are. */
export const printContent = (source: TextSource, text: string, model: XmlElement | undefined): string =>
  (model?.children.some(isElement) ? asMarkup(source, text) : undefined) ?? escapeXml(text, source);

/** The edit that sets an attribute in an opening tag, within the quotes that it has. */
export const setAttribute = (
  source: TextSource,
  element: XmlElement,
  name: string,
  value: string,
): TextEdit => {
  const pairs = [...openingOf(source, element).matchAll(/([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g)];
  const { 0: pair, 2: quoted = "", index } = pairs.find((match) => match[1] === name)!;
  const escaped = attribute("a", value, source).slice(' a="'.length, -1);
  const end = element.start + index + pair.length - 1;
  const span: Span = { start: end - quoted.length + 2, end };
  return { ...span, text: quoted[0] === "'" ? escaped.replaceAll("'", "&apos;") : escaped };
};

/** The edits that replace an element's text. CDATA, markup and indentation stay if they can hold the new text. */
export const setText = (source: TextSource, element: XmlElement, text: string): TextEdit[] => {
  const value = attributeNamed(element, "value");
  if (value) return [setAttribute(source, element, value, text)];
  const { start, end } = contentOf(source, element);
  const old = source.text.slice(start, end);
  const fitsCdata = !/]]>|\r/.test(text) && source.fit(text, () => "") === text;
  const isCdata = old.trimStart().startsWith("<![CDATA[") && fitsCdata;
  const xml = isCdata ? `<![CDATA[${text}]]>` : printContent(source, text, element);

  const indent = /^\s*\n([ \t]*)(?=\S)/.exec(old);
  if (!indent || keepsSpace(element) || /^\s|\s$|\n[ \t]|^$/.test(text)) {
    const at = element.start + element.name.length + 1;
    return [{ start: at, end: at, text: spaceAttributeFor(text, element) }, setContent(source, element, xml)];
  }
  const indented = xml.replace(/\n(?!\n)/g, `\n${indent[1]}`);
  return [setContent(source, element, indent[0] + indented + old.slice(old.trimEnd().length))];
};
