// Reads one unit of an XLIFF file, which holds both a source text and its translation.
import type { XmlElement } from "@rgrove/parse-xml";
import type { PluralRule, TextUnit, WrittenText } from "../../model/units.ts";
import type { TextSource } from "../../text/source.ts";
import { elementsIn, firstIn } from "./parse.ts";
import { spellingOfUnit } from "./xliff-form.ts";
import { type Inlines, readFormerInline, readInline } from "./xliff-inline.ts";
import { formerKeyOf, type KeyScheme, unitKey } from "./xliff-keys.ts";
import { isPluralGroup, isUntranslatable, segmentsOf, type XliffUnit } from "./xliff-units.ts";

/** What holds for all units of a `<file>`. */
export interface UnitSurroundings {
  source: TextSource;
  scheme: KeyScheme | undefined;
  isTemplate: boolean;
  /** The rule for a group of gettext's plural forms. It is asked for only if there is such a group. */
  pluralRule(): PluralRule;
}

/** The two texts of a unit. */
export interface UnitPair {
  original: TextUnit<XliffUnit>;
  translation: TextUnit<XliffUnit>;
}

const notesOf = (unit: XmlElement): TextUnit["notes"] => {
  const holder = firstIn(unit, "note") ? unit : firstIn(unit, "notes");
  if (!holder) return undefined;
  return elementsIn(holder, "note")
    .filter(({ attributes }) => attributes["category"] !== "location")
    .map(({ text }) => text);
};

/** The source's inline elements that the translation lacks come after the translation's own. */
const mergeInlines = (own: Inlines, quoted: Inlines): Inlines => {
  if (!own.length) return quoted;
  return [...own, ...quoted.filter(([token]) => !own.some(([other]) => other === token))];
};

/** gettext's source has a singular and a plural, in any language. */
const sourcePlural = ([one = "", other = one]: string[]): WrittenText => ({
  forms: new Map([
    ["one", one],
    ["other", other],
  ]),
});

/** Reads a unit's source text and its translation. */
export const readUnit = (
  unit: XmlElement,
  { source, scheme, isTemplate, pluralRule }: UnitSurroundings,
): UnitPair => {
  const segments = segmentsOf(unit);
  const sources = segments.map((segment) => segment.source);
  const targets = segments.map((segment) => segment.target);
  const data = (id: string): string | undefined =>
    elementsIn(elementsIn(unit, "originalData")[0]).find(({ attributes }) => attributes["id"] === id)?.text;
  const quoted: Inlines = [];
  const own: Inlines = [];
  const sourceTexts = sources.map((element) => (element ? readInline(source, element, data, quoted) : ""));
  const targetTexts = targets.map((element) => (element ? readInline(source, element, data, own) : ""));

  const isPlural = isPluralGroup(unit);
  // A segment that is not translated shows its source.
  const targetText = isPlural
    ? { list: targetTexts, rule: pluralRule() }
    : targetTexts.map((text, index) => text || sourceTexts[index]).join("");

  const key = unitKey(unit, sourceTexts.join(""), scheme);
  const formerKey = formerKeyOf(unit, key, scheme);
  const notes = notesOf(unit);
  const node = { unit, segments, inlines: mergeInlines(own, quoted), isTemplate };
  const spelling = spellingOfUnit(source, key, node);
  const exemption = isUntranslatable(unit) ? "untranslatable" : undefined;
  return {
    original: {
      key,
      formerKey,
      notes,
      node,
      spelling,
      state: exemption,
      text: isPlural ? sourcePlural(sourceTexts) : sourceTexts.join(""),
      formerText: readFormerInline(source, sources, data),
      line: source.lineAt((sources[0] ?? unit).start),
    },
    translation: {
      key,
      formerKey,
      notes,
      node,
      spelling,
      state: exemption ?? targets[0]?.attributes["state"] ?? segments[0]?.holder.attributes["state"],
      text: targetTexts.some(Boolean) ? targetText : undefined,
      formerText: readFormerInline(source, targets, data),
      line: source.lineAt((targets[0] ?? unit).start),
    },
  };
};
