// What the key of an XLIFF unit is. Most tools go by its id. Symfony goes by its name, or else by its source.
import type { XmlElement } from "@rgrove/parse-xml";
import { MARK } from "../../message/marks.ts";
import type { TextUnit } from "../../model/units.ts";
import { nameOf, segmentsOf, type XliffUnit } from "./xliff-units.ts";

/** An id that Symfony derives from the key: seven characters of Base64, or formerly a hexadecimal digest. */
const HASH = /^([\w.]{7}|[\da-f]{32,})$/;

/** In a file whose keys are ids, a key that cannot be an id is the name of a unit whose id is this and a number. */
export const STAND_IN = "name.";

const hasStandIn = (unit: XmlElement): boolean =>
  !!nameOf(unit) && /^name\.\d+$/.test(unit.attributes["id"] ?? "");

/** Whether XLIFF 2 allows a text as an id, which is an NMTOKEN. Validators agree on these characters. */
export const isNameToken = (text: string): boolean =>
  /^[\w.:\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u00ff-]+$/.test(text);

/** How the units of a `<file>` are keyed. With `mixed` they go by name, although some lack one or share one. */
export type KeyScheme = "ids" | "names" | "mixed";

/** The scheme of these units, or nothing if they do not show one. */
export const keySchemeOf = (elements: XmlElement[]): KeyScheme | undefined => {
  const units = elements.filter((unit) => !hasStandIn(unit));
  if (!units.length) return undefined;
  const named = units.filter(nameOf);
  if (new Set(named.map(nameOf)).size === units.length) return "names";
  // Where each name repeats its id, the ids are keys already.
  if (named.every((unit) => nameOf(unit) === unit.attributes["id"])) return "ids";
  const hasHashes = named.every(({ attributes }) => HASH.test(attributes["id"] ?? ""));
  return hasHashes || named.length * 2 >= units.length ? "mixed" : "ids";
};

const idOf = (unit: XmlElement): string | undefined =>
  unit.attributes["id"] ??
  nameOf(unit) ??
  segmentsOf(unit)[0]?.holder.attributes["id"]?.replace(/\[0\]$/, "");

/** The key of a unit whose source is `text`. */
export const unitKey = (unit: XmlElement, text: string, scheme: KeyScheme | undefined): string => {
  if (scheme === "ids" && !hasStandIn(unit)) return idOf(unit) ?? text;
  const canBeKey = text !== "" && !text.includes(MARK);
  return nameOf(unit) || (canBeKey ? text : (idOf(unit) ?? text));
};

/** The key that version 0.1.0 gave a unit whose key is `key` today, if that is another. */
export const formerKeyOf = (
  unit: XmlElement,
  key: string,
  scheme: KeyScheme | undefined,
): string | undefined => (scheme === "mixed" && idOf(unit) !== key ? idOf(unit) : undefined);

/** The units under their ids too. Version 0.1.0 keyed a file of the scheme `mixed` by ids, and apps may use those. */
export const idAliases = (units: TextUnit<XliffUnit>[]): TextUnit<XliffUnit>[] => {
  const byKey = new Map(units.map((unit) => [unit.key, unit]));
  return units.flatMap((unit): TextUnit<XliffUnit>[] => {
    const key = idOf(unit.node!.unit);
    if (key === undefined || byKey.has(key) || unit.text === undefined) return [];
    const alias = { ...unit, key, formerKey: undefined, isAlias: true, state: "derived" };
    // Of two units with one name, the first has only its id.
    if (byKey.get(unit.key) !== unit) return [alias];
    return [{ ...alias, text: (context) => context.refer(unit.key) ?? [] }];
  });
};
