import { parseXml, type XmlComment, type XmlElement, XmlError, type XmlNode } from "@rgrove/parse-xml";
import { CannotWrite, type ContainerInput, type UnitChange } from "../../model/container.ts";
import { MAX_DEPTH, tooDeep } from "../../model/limits.ts";
import { textsOf } from "../../model/units.ts";
import type { Span, TextEdit, TextSource } from "../../text/source.ts";

/** A parsed XML file, and the text that it was parsed from. */
export interface XmlFile {
  root: XmlElement;
  source: TextSource;
}

/** Whether a node is an element, and not text or a comment. */
export const isElement = (node: XmlNode): node is XmlElement => node.type === "element";

/** An element's name without its namespace prefix. */
export const localName = ({ name }: XmlElement): string =>
  name.includes(":") ? name.slice(name.indexOf(":") + 1) : name;

/** The child elements, or only those with this local name. */
export const elementsIn = (parent: XmlElement | undefined, name?: string): XmlElement[] =>
  (parent?.children.filter((node) => isElement(node) && (!name || localName(node) === name)) ??
    []) as XmlElement[];

/** The first child element with this local name. */
export const firstIn = ({ children }: XmlElement, name: string): XmlElement | undefined =>
  children.find((node): node is XmlElement => isElement(node) && localName(node) === name);

/** Each child element, with the comments that stand right above it. */
export const commentedElements = ({ children }: XmlElement): [XmlElement, string[] | undefined][] => {
  const elements: [XmlElement, string[] | undefined][] = [];
  let notes: string[] | undefined;
  for (const node of children) {
    if (node.type === "comment") (notes ??= []).push((node as XmlComment).content.trim());
    else if (isElement(node)) elements.push([node, notes]);
    if (isElement(node) || (notes && "text" in node && /\n\s*\n/.test(node.text))) notes = undefined;
  }
  return elements;
};

/** Gives the text of the entities that a file declares itself. Others are refused, and nothing is ever fetched. */
const entityResolver = (
  source: TextSource,
  { spend }: ContainerInput,
): ((reference: string) => string | undefined) => {
  let declared: Map<string, string | undefined> | undefined;
  const resolve = (reference: string, depth = 0): string | undefined => {
    declared ??= new Map(
      [...source.text.matchAll(/<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)')?/g)].map(
        ([, name, double, single]) => [`&${name};`, double ?? single],
      ),
    );
    const value = declared.get(reference);
    if (value === undefined && declared.has(reference))
      throw source.fault(
        source.text.indexOf(reference),
        `${reference} is an external entity, which is never fetched`,
      );
    if (value === undefined) return undefined;
    if (depth > MAX_DEPTH) throw tooDeep();
    spend(value.length + 16);
    return value.replace(
      /&[^&;]+;/g,
      (inner) => resolve(inner, depth + 1) ?? parseXml(`<a>${inner}</a>`).text,
    );
  };
  return (reference) => resolve(reference);
};

/** Parses a file of XML. With `rootName`, any other root is refused. */
export const parseXmlFile = (input: ContainerInput, rootName?: string): XmlFile => {
  const head = new TextDecoder("latin1").decode(input.bytes.subarray(0, 200));
  const source = input.decode(/^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1]);
  let root: XmlElement;
  try {
    // Space before the declaration is not allowed, but common. The declaration is blanked, so that offsets stay.
    const text = source.text.replace(/^\s+<\?xml[^>]*\?>/, (declaration) => declaration.replace(/./g, " "));
    root = parseXml(text, {
      includeOffsets: true,
      preserveComments: true,
      resolveUndefinedEntity: entityResolver(source, input),
    }).root!;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw Object.assign(
      source.fault(0, `it is not valid XML: ${error.message.replace(/ \(line \d[^]*/, "")}`),
      { line: error.line },
    );
  }
  const checkDepth = (element: XmlElement, depth: number): void => {
    if (depth > MAX_DEPTH) throw tooDeep(source.lineAt(element.start));
    for (const node of element.children) if (isElement(node)) checkDepth(node, depth + 1);
  };
  checkDepth(root, 1);
  if (rootName && localName(root) !== rootName)
    throw source.fault(root.start, `expected the root <${rootName}>, not <${root.name}>`);
  return { root, source };
};

/** An element's opening tag. */
export const openingOf = ({ text }: TextSource, { start }: XmlElement): string => {
  const tag = /<(?:[^>"']|"[^"]*"|'[^']*')*>/y;
  tag.lastIndex = start;
  return tag.exec(text)![0];
};

/** What stands between an element's tags. */
export const contentOf = (source: TextSource, element: XmlElement): Span => {
  const start = element.start + openingOf(source, element).length;
  return { start, end: start === element.end ? start : source.text.lastIndexOf("<", element.end - 1) };
};

/** The XML between an element's tags, as the file has it. */
export const innerXml = (source: TextSource, element: XmlElement): string => {
  const { start, end } = contentOf(source, element);
  return source.text.slice(start, end);
};

/** Whether XML can be the content of an element. */
export const isWellFormed = (xml: string): boolean => {
  try {
    return !!parseXml(`<a>${xml}</a>`);
  } catch {
    return false;
  }
};

/** The edit that adds an attribute, given with the space before it, to an element's opening tag. */
export const addAttribute = (source: TextSource, element: XmlElement, text: string): TextEdit => {
  const at = element.start + openingOf(source, element).search(/\s*\/?>$/);
  return { start: at, end: at, text };
};

/** The edit that replaces an element's content. A self-closing element gets a closing tag. */
export const setContent = (source: TextSource, element: XmlElement, xml: string): TextEdit => {
  const span = contentOf(source, element);
  return span.start === element.end
    ? { start: element.end - 2, end: element.end, text: `>${xml}</${element.name}>` }
    : { ...span, text: xml };
};

/** Escapes text for XML. With `source`, that includes the characters that the file's encoding lacks. */
export const escapeXml = (text: string, source?: TextSource): string => {
  const reference = (character: string): string => `&#${character.codePointAt(0)};`;
  const escaped = text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll("\r", reference);
  return source?.fit(escaped, reference) ?? escaped;
};

/** An attribute with a space before it, or nothing if there is no value. */
export const attribute = (name: string, value: string | undefined, source?: TextSource): string =>
  value === undefined
    ? ""
    : ` ${name}="${escapeXml(value, source).replace(/["\n\t]/g, (character) => (character === '"' ? "&quot;" : `&#${character.charCodeAt(0)};`))}"`;

/** What XML cannot hold, even as a reference. */
export const FORBIDDEN = /(?![\t\n\r\x7f-\x9f])[\p{Cc}\ufffe\uffff]/u;

/** Throws `CannotWrite` for a key or text with a character that XML forbids. */
export const vetXml = ({ key, text }: UnitChange): void => {
  if ([key, ...textsOf(text)].some((value) => FORBIDDEN.test(value)))
    throw new CannotWrite("XML cannot hold a control character");
};

/** The white space by which a file indents one level. */
export const stepOf = ({ text }: TextSource): string => /\n([ \t]+)</.exec(text)?.[1] ?? "  ";

/** Adds elements at the end of a parent. Each is a list of lines, which are indented; line breaks within a line are text. */
export const appendElements = (source: TextSource, parent: XmlElement, lines: string[]): TextEdit[] => {
  if (!lines.length) return [];
  const outer = source.indentAt(parent.start);
  const last = elementsIn(parent).at(-1);
  const indent = last ? source.indentAt(last.start) : outer + stepOf(source);
  const block = lines.map((line) => `\n${indent}${line}`).join("");
  const { start, end } = contentOf(source, parent);
  if (start === end) return [setContent(source, parent, `${block}\n${outer}`)];
  const at = start + source.text.slice(start, end).trimEnd().length;
  return [{ start: at, end: at, text: block }];
};

/** Notes as XML comments of one line each. A comment has no escapes, so what it cannot hold is replaced. */
export const xmlComments = (source: TextSource, notes: string[] = []): string[] =>
  notes.map((note) => {
    const text = note.replace(/-(?=-)/g, "- ").replace(/\p{Cc}/gu, " ");
    return `<!-- ${source.fit(text, () => "?")} -->`;
  });
