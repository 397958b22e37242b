import { distinct, own } from "@verbind/core/internal";
import { decodeHTMLStrict } from "entities";

const ENTITY = /&(?:#\d+|#x[\da-f]+|[a-z][a-z\d]*);/gi;
const URL_QUERY = /\?[\w%.[\]-]+=[!-~\ufffc]*/g;
const INVISIBLE = /^[\p{Z}\p{C}\p{M}]/u;

const CHARACTER_NAMES: Record<string, string> = {
  "\t": "tab",
  "\n": "line break",
  " ": "space",
  "\u00a0": "no-break space",
  "\u00ad": "soft hyphen",
  "\u2002": "en space",
  "\u2003": "em space",
  "\u2009": "thin space",
  "\u200b": "zero-width space",
  "\u200c": "zero-width non-joiner",
  "\u200d": "zero-width joiner",
  "\u200e": "left-to-right mark",
  "\u200f": "right-to-left mark",
  "\u202f": "narrow no-break space",
};

const describeCharacter = (character: string): string => {
  if (/[{}]/.test(character)) return `${character} (escaped as the file's syntax requires)`;
  if (!INVISIBLE.test(character)) return character;
  const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  const name: string | undefined = own(CHARACTER_NAMES, character);
  return `U+${hex.padStart(4, "0")}${name ? ` (${name})` : ""}`;
};

/** Names the HTML entities in a message's texts, each with the character to write instead. */
export const entityFault = (texts: string[]): string | undefined => {
  const candidates = distinct(texts.flatMap((text) => text.replace(URL_QUERY, "").match(ENTITY) ?? []));
  const entities = candidates.filter((entity) => decodeHTMLStrict(entity) !== entity);
  if (entities.length === 0) return undefined;
  const remedies = entities.map((entity) => `${describeCharacter(decodeHTMLStrict(entity))} for ${entity}`);
  return `HTML entities are shown as typed; write ${remedies.join(", ")}`;
};
