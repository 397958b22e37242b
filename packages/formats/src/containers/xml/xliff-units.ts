import type { XmlElement } from "@rgrove/parse-xml";
import { elementsIn, firstIn, isElement, localName } from "./parse.ts";
import type { Inlines } from "./xliff-inline.ts";

/** A `<segment>` of XLIFF 2, or a `<trans-unit>` of XLIFF 1. */
export interface XliffSegment {
  holder: XmlElement;
  source: XmlElement | undefined;
  target: XmlElement | undefined;
}

/** The elements that a text of an XLIFF file was read from. */
export interface XliffUnit {
  unit: XmlElement;
  segments: XliffSegment[];
  inlines: Inlines;
  isTemplate: boolean;
}

/** Whether an element is a group that holds the forms of a gettext plural. */
export const isPluralGroup = (element: XmlElement): boolean =>
  element.attributes["restype"] === "x-gettext-plurals";

/** The units in a file or group. A group of gettext's plural forms is one. */
export const unitsIn = (parent: XmlElement, found: XmlElement[] = []): XmlElement[] => {
  for (const element of elementsIn(parent)) {
    const name = localName(element);
    if (name === "trans-unit" || name === "unit" || isPluralGroup(element)) found.push(element);
    else if (name === "body" || name === "group") unitsIn(element, found);
  }
  return found;
};

/** The segments of a unit. An XLIFF 1.2 unit is one segment. */
export const segmentsOf = (unit: XmlElement): XliffSegment[] => {
  const holders =
    localName(unit) === "trans-unit"
      ? [unit]
      : elementsIn(unit).filter((element) => /^(segment|ignorable|trans-unit)$/.test(localName(element)));
  return holders.map((holder) => ({
    holder,
    source: firstIn(holder, "source"),
    target: firstIn(holder, "target"),
  }));
};

/** The name of a unit: `resname` in XLIFF 1.2, and `name` in XLIFF 2. */
export const nameOf = ({ attributes }: XmlElement): string | undefined =>
  attributes["resname"] ?? attributes["name"];

/** Whether a unit has `translate="no"`. Without the attribute, the nearest group or file that has one decides. */
export const isUntranslatable = (element: XmlElement): boolean => {
  const { attributes, parent } = element;
  if (attributes["translate"]) return attributes["translate"] === "no";
  return !!parent && isElement(parent) && isUntranslatable(parent);
};
