import type { XmlElement } from "@rgrove/parse-xml";
import { markArgument, MARKED_ARGUMENT } from "../../message/marks.ts";
import { fromHex } from "../../text/escapes.ts";
import type { TextSource } from "../../text/source.ts";
import { elementsIn, escapeXml, isElement, isWellFormed, localName, openingOf } from "./parse.ts";

/** What stands in a text for each inline element, and the XML that it stands for. */
export type Inlines = [token: string, xml: string][];

/** Angular's and XLIFF's names for HTML's elements. */
const ELEMENTS: Record<string, string> = {
  bold: "b",
  bold_text: "b",
  italic: "i",
  italic_text: "i",
  underlined: "u",
  underlined_text: "u",
  emphasised_text: "em",
  line_break: "br",
  lb: "br",
  paragraph: "p",
};

const tagName = (name: string): string => {
  const plain = name
    .replace(/^(START_|CLOSE_)?(TAG_)?|^x-|^xlf:/, "")
    .toLowerCase()
    .replace(/\W/g, "_");
  return Object.hasOwn(ELEMENTS, plain) ? ELEMENTS[plain]! : plain;
};

/** The name of the tag that an element begins. */
const tagNameOf = (element: XmlElement): string => {
  const { id = "", equivStart, ctype, subType } = element.attributes;
  return tagName(equivStart ?? ctype ?? subType ?? `${localName(element)}${id}`);
};

const closes = (end: XmlElement, start: XmlElement): boolean => {
  const { startRef, rid, id } = end.attributes;
  const reference = startRef ?? rid ?? id;
  return (
    reference === undefined || reference === start.attributes["id"] || reference === start.attributes["rid"]
  );
};

/** The tag for each element that marks the start or end of a span, as `<bx/>` and `<ex/>` do. Only spans that nest are tags. */
const spanTagsIn = (parent: XmlElement): Map<XmlElement, string> => {
  const tags = new Map<XmlElement, string>();
  const starts: XmlElement[] = [];
  for (const element of elementsIn(parent)) {
    const name = localName(element);
    if (/^(bx|bpt|sc)$/.test(name)) starts.push(element);
    if (!/^(ex|ept|ec)$/.test(name)) continue;
    const depth = starts.findLastIndex((start) => closes(element, start));
    const [start] = depth < 0 ? [] : starts.splice(depth);
    if (start) tags.set(start, `<${tagNameOf(start)}>`).set(element, `</${tagNameOf(start)}>`);
  }
  return tags;
};

/** The text of a `<source>` or `<target>`. `data` is XLIFF 2's original data by id. */
export const readInline = (
  source: TextSource,
  parent: XmlElement,
  data: (id: string) => string | undefined,
  inlines: Inlines,
  open: string[] = [],
  findSpans = spanTagsIn,
): string => {
  if (!parent.children.some(isElement))
    return parent.children[1]
      ? parent.text
      : ((parent.children[0] as { text?: string } | undefined)?.text ?? "");
  const standIn = (token: string, xml: string): string => {
    inlines.push([token, xml]);
    return token;
  };

  const spanTags = findSpans(parent);

  const empty = (element: XmlElement): string => {
    const { id = "", equiv, dataRef = "", "equiv-text": equivalent, ctype = "" } = element.attributes;
    const name = equiv ?? id;
    // Angular closes the second `<a>`, START_LINK_1, with the same CLOSE_LINK as the first.
    if (name.startsWith("START_")) {
      open.push(tagName(name));
      return `<${tagName(name)}>`;
    }
    if (name.startsWith("CLOSE_")) return `</${open.pop() ?? tagName(name)}>`;
    if (/^(TAG_|LINE_BREAK)/.test(name) || ctype === "lb")
      return `<${tagName(ctype === "lb" ? ctype : name).replace(/^(line_break|br)_\d+$/, "br")}/>`;
    const original =
      data(dataRef) ??
      (element.text ||
        (/^(INTERPOLATION|PH|ICU|VAR)(_|$)/.test(name)
          ? ""
          : (equivalent ?? (/^\w*$/.test(name) ? "" : equiv))));
    return original || spanTags.get(element) || markArgument(name.replace(/[\s\p{Pat_Syn}]+/gu, "_") || "_");
  };

  const paired = (element: XmlElement): string => {
    const { dataRefStart = "", dataRefEnd = "" } = element.attributes;
    const name = tagNameOf(element);
    const opening = openingOf(source, element);
    const first = standIn(data(dataRefStart) ?? `<${name}>`, opening.replace(/\/>$/, ">"));
    return (
      first +
      readInline(source, element, data, inlines, open, findSpans) +
      standIn(data(dataRefEnd) ?? `</${name}>`, `</${element.name}>`)
    );
  };

  return parent.children
    .map((node) => {
      if (!isElement(node)) return node.type === "text" && "text" in node ? node.text : "";
      const name = localName(node);
      if (name === "cp") return fromHex(node.attributes["hex"] ?? "FFFD");
      if (name === "sm" || name === "em") return "";
      if (name === "mrk" || name === "sub") return readInline(source, node, data, inlines, open, findSpans);
      return name === "g" || name === "pc"
        ? paired(node)
        : standIn(empty(node), source.text.slice(node.start, node.end));
    })
    .join("");
};

/** The text as version 0.1.0 read it, to which the marks of a span were arguments. It is absent if there are none. */
export const readFormerInline = (
  source: TextSource,
  parents: (XmlElement | undefined)[],
  data: (id: string) => string | undefined,
): string | undefined => {
  const hasSpans = (parent: XmlElement): boolean =>
    spanTagsIn(parent).size > 0 || elementsIn(parent).some(hasSpans);
  if (!parents.some((parent) => parent && hasSpans(parent))) return undefined;
  return parents
    .map((parent) => (parent ? readInline(source, parent, data, [], [], () => new Map()) : ""))
    .join("");
};

/** An inline element for a further use. XLIFF 2 wants another id for that, which is safe where the id is not its name. */
const copyOf = (xml: string, number: number): string =>
  /\s(equiv|equivStart|dataRef\w*)=/.test(xml) ? xml.replace(/(\sid=["'][^"']*)/, `$1_${number}`) : xml;

/** The XML for a text, with the inline elements back in the place of what stands for them. */
export const printInline = (source: TextSource, text: string, inlines: Inlines, isCdata = false): string => {
  const plain = (value: string): string => escapeXml(value.replace(MARKED_ARGUMENT, "{$1}"), source);
  if (!inlines.length) {
    return isCdata && text && !/\]\]>|\r/.test(text) && source.fit(text, () => "") === text
      ? `<![CDATA[${text}]]>`
      : plain(text);
  }
  const tokens = [...new Set(inlines.map(([token]) => token))].sort((a, b) => b.length - a.length);
  const left = [...inlines];
  const xml = text
    .split(RegExp(`(${tokens.map((token) => token.replace(/[^\w\u0080-\uffff]/g, "\\$&")).join("|")})`))
    .map((part, index) => {
      if (index % 2 === 0) return plain(part);
      // Each element is used once, as long as there are enough.
      const at = left.findIndex(([token]) => token === part);
      if (at >= 0) return left.splice(at, 1)[0]![1];
      return copyOf(inlines.find(([token]) => token === part)![1], index);
    })
    .join("");
  return isWellFormed(xml) ? xml : plain(text);
};
