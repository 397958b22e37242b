// What a new unit in another locale's file repeats of its source's unit. It travels in the entry's `spelling`.
import type { XmlElement } from "@rgrove/parse-xml";
import { MARK } from "../../message/marks.ts";
import type { Entry } from "../../model/types.ts";
import type { TextSource } from "../../text/source.ts";
import { attribute, firstIn, innerXml } from "./parse.ts";
import type { Inlines } from "./xliff-inline.ts";
import type { XliffUnit } from "./xliff-units.ts";

/** The form of a unit, apart from its texts. */
export interface UnitForm {
  /** The element's name, which shows the version of XLIFF. */
  element: string;
  /** Its id, where that is not the key. */
  id?: string | undefined;
  /** The attributes that hold in every locale, as XML. */
  attributes?: string | undefined;
  /** The inline elements, in their order. */
  inlines?: Inlines | undefined;
  /** The content of XLIFF 2's `<originalData>`, to which inline elements refer. */
  originalData?: string | undefined;
  isCdata?: boolean | undefined;
}

const SHARED_ATTRIBUTE =
  /^(canResegment|datatype|extradata|(max|min)(bytes|height|width)|restype|size-unit|xml:space)$/;

/** The spelling of a unit, or nothing if it has no special form. */
export const spellingOfUnit = (
  source: TextSource,
  key: string,
  { unit, segments, inlines }: XliffUnit,
): Entry["spelling"] => {
  const shared = Object.keys(unit.attributes).filter((name) => SHARED_ATTRIBUTE.test(name));
  const data = firstIn(unit, "originalData");
  const original = segments[0]?.source;
  const { id } = unit.attributes;
  const details: Omit<UnitForm, "element"> = {
    id: id === key ? undefined : id,
    attributes: shared.map((name) => attribute(name, unit.attributes[name])).join("") || undefined,
    inlines: inlines.length ? inlines : undefined,
    originalData: data && innerXml(source, data),
    isCdata: (original && startsWithCdata(source, original)) || undefined,
  };
  if (!Object.values(details).some(Boolean)) return undefined;
  // The printer looks for the marks, to know which arguments are elements.
  const marks = inlines.filter(([token]) => token.startsWith(MARK));
  return { ...Object.fromEntries(marks), xliff: JSON.stringify({ element: unit.name, ...details }) };
};

/** Whether an element's content begins with a CDATA section. */
export const startsWithCdata = (source: TextSource, element: XmlElement): boolean =>
  innerXml(source, element).startsWith("<![CDATA[");

/** The form for a new unit, which is an `element`. The other version of XLIFF has other ids and attributes. */
export const formIn = ({ spelling }: Entry, element: string): UnitForm => {
  const form: UnitForm = spelling?.["xliff"] ? JSON.parse(spelling["xliff"]) : { element };
  return form.element === element ? form : { element, isCdata: form.isCdata, inlines: form.inlines };
};
