// Edits XML of any shape. A new text takes the elements and attributes of its source, or else of a neighbour.
import type { XmlElement } from "@rgrove/parse-xml";
import { getOrInsert } from "../../model/collections.ts";
import { CannotWrite, type FileDocument, type UnitChange } from "../../model/container.ts";
import type { TextUnit } from "../../model/units.ts";
import type { TextEdit, TextSource } from "../../text/source.ts";
import {
  appendElements,
  attribute,
  elementsIn,
  openingOf,
  stepOf,
  vetXml,
  type XmlFile,
  xmlComments,
} from "./parse.ts";
import {
  attributeNamed,
  isGroup,
  keyAttributeOf,
  keyNameOf,
  printContent,
  setText,
  spaceAttributeFor,
} from "./plain-text.ts";

type PlainChange = UnitChange<XmlElement>;

/** One part of a new key, and the element that its own is to be like. */
interface KeyPart {
  name: string;
  model: XmlElement | undefined;
}

/** An element that is added: a text, or a group of others. */
interface NewElement extends KeyPart {
  change?: PlainChange;
  children: NewElement[];
}

/** The attributes by which a root says its locale. */
export const LOCALE_ATTRIBUTES = ["xml:lang", "lang", "locale", "language", "culture"];

const ELEMENT_NAME = /^[\p{L}_][\p{L}\p{Nd}_.-]*$/u;

/** The edit that removes an element with the line break before it, so that what is added after it keeps its line. */
export const removeElement = (source: TextSource, { start, end }: XmlElement): TextEdit => {
  const before = start - source.indentAt(start).length - 1;
  const isAlone = /^\n[ \t]*$/.test(source.text.slice(before, start));
  return { start: isAlone ? before : start, end, text: "" };
};

/** An element and those around it, the outermost first. The root is left out. */
const pathTo = (element: XmlElement): XmlElement[] =>
  element.parent?.type === "element" ? [...pathTo(element.parent as XmlElement), element] : [];

/** The parts of a new key: those of its source, or else like those of the file's last text. */
const partsOf = ({ key, table, conventions }: PlainChange, groups: Map<string, XmlElement>): KeyPart[] => {
  const inSource = conventions?.elementsOf?.(key);
  if (inSource) return inSource.map((model) => ({ name: keyNameOf(model), model }));
  const last = table.units.at(-1)?.node;
  const [model, group] = last ? pathTo(last).reverse() : [];
  const outer = group ?? [...groups.values()].at(-1);
  const isSplit = outer && key.split(".").every(Boolean);
  const names = isSplit ? key.split(".") : [key];
  return names.map((name, index) => ({ name, model: index < names.length - 1 ? outer : model }));
};

const openingFor = (
  source: TextSource,
  { name, model, change }: NewElement,
): { tag: string; head: string } => {
  if (!model) return { tag: name, head: name };
  const keyAttribute = keyAttributeOf(model);
  const isSame = keyNameOf(model) === name;
  const tag = keyAttribute || isSame ? model.name : name;
  const attributes = Object.entries(model.attributes).map(([each, value]) => {
    if (each === keyAttribute) return attribute(each, name, source);
    if (change && each === attributeNamed(model, "value"))
      return attribute(each, change.text as string, source);
    // What describes a neighbour says nothing about this text.
    return isSame || each.startsWith("xml") ? attribute(each, value, source) : "";
  });
  return { tag, head: tag + attributes.join("") };
};

const printElement = (source: TextSource, element: NewElement): string[] => {
  const { model, change, children } = element;
  const { tag, head } = openingFor(source, element);
  if (!change) {
    const step = stepOf(source);
    const inner = children.flatMap((child) => printElement(source, child));
    return [`<${head}>`, ...inner.map((line) => step + line), `</${tag}>`];
  }
  const comments = xmlComments(source, change.entry.notes);
  if (model && attributeNamed(model, "value")) return [...comments, `<${head} />`];
  const text = change.text as string;
  return [
    ...comments,
    `<${head}${spaceAttributeFor(text, model)}>${printContent(source, text, model)}</${tag}>`,
  ];
};

/** The new elements, by the existing element that they go into. */
const additionsOf = (
  root: XmlElement,
  groups: Map<string, XmlElement>,
  changes: PlainChange[],
): Map<XmlElement, NewElement[]> => {
  const additions = new Map<XmlElement, NewElement[]>();
  for (const change of changes) {
    const parts = partsOf(change, groups);
    const names = parts.map(({ name }) => name);
    const groupAt = (length: number): XmlElement | undefined => groups.get(names.slice(0, length).join("."));
    const depth = Math.max(
      names.findLastIndex((_, length) => length > 0 && groupAt(length)),
      0,
    );
    let siblings = getOrInsert(additions, (depth && groupAt(depth)) || root, () => []);
    for (const part of parts.slice(depth, -1)) {
      const known = siblings.find((sibling) => sibling.name === part.name && !sibling.change);
      const group = known ?? { ...part, children: [] };
      if (!known) siblings.push(group);
      siblings = group.children;
    }
    siblings.push({ ...parts.at(-1)!, change, children: [] });
  }
  return additions;
};

/** The edits that remove elements. A group that is left empty goes too, because it would be read as a text. */
const removalsIn = (
  source: TextSource,
  parent: XmlElement,
  removed: Set<XmlElement | undefined>,
  filled: Map<XmlElement, unknown>,
): TextEdit[] => {
  const isGone = (element: XmlElement): boolean =>
    removed.has(element) || (isGroup(element) && !filled.has(element) && elementsIn(element).every(isGone));
  return elementsIn(parent).flatMap((element) =>
    isGone(element) ? removeElement(source, element) : removalsIn(source, element, removed, filled),
  );
};

/** A file with the same prolog and root, and no text. */
export const emptyLike = ({ root, source }: XmlFile, locale: string): string => {
  const prolog = source.text
    .slice(0, root.start)
    .replace(/(?<=^\s*<\?xml[^>]*encoding\s*=\s*["'])[\w.:-]+/, (name) =>
      /^utf-8$/i.test(name) ? name : "utf-8",
    );
  const said = RegExp(`(?<=\\s(?:${LOCALE_ATTRIBUTES.join("|")})\\s*=\\s*["'])[^"']*`, "g");
  const opening = openingOf(source, root)
    .replace(said, locale)
    .replace(/\s*\/>$/, ">");
  return `${prolog}${opening}\n</${root.name}>\n`;
};

/** Makes plain XML writable. `groups` are the elements that hold other keys, by their own key. */
export const editablePlainXml = (
  file: XmlFile,
  units: TextUnit<XmlElement>[],
  groups: Map<string, XmlElement>,
): Pick<FileDocument<XmlElement>, "vet" | "edit" | "habits" | "sibling"> => ({
  sibling: (locale) => emptyLike(file, locale),
  habits() {
    const elements = new Map(units.map(({ key, node }) => [key, node]));
    return { elementsOf: (key) => (elements.has(key) ? pathTo(elements.get(key)!) : undefined) };
  },
  vet(change) {
    vetXml(change);
    if (change.unit) return;
    const isTag = ({ model }: KeyPart): boolean => !model || !keyAttributeOf(model);
    const invalid = partsOf(change, groups).find((part) => isTag(part) && !ELEMENT_NAME.test(part.name));
    if (invalid) throw new CannotWrite(`"${invalid.name}" cannot be the name of an element`);
  },
  edit(changes) {
    const { root, source } = file;
    const additions = additionsOf(
      root,
      groups,
      changes.filter(({ unit }) => !unit),
    );
    const removed = new Set(changes.filter(({ text }) => text === undefined).map(({ unit }) => unit?.node));
    const replacements = changes.flatMap(({ unit, text }) =>
      unit?.node && text !== undefined ? setText(source, unit.node, text as string) : [],
    );
    const insertions = [...additions].flatMap(([parent, elements]) =>
      appendElements(
        source,
        parent,
        elements.flatMap((element) => printElement(source, element)),
      ),
    );
    return source.edit([...replacements, ...removalsIn(source, root, removed, additions), ...insertions]);
  },
});
