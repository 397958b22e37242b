// For a service that reads only plain text. Each argument and tag of a sentence goes out as a marker such as `X1`,
// which a translation model copies as it would a product's name. Brackets and other signs often come back damaged.
import { pairsIn, type ProtectedToken } from "./markup.ts";

/** A sentence as plain text with markers. */
export interface MarkedSentence {
  text: string;
  /** The sentence for a translation of `text`, unless that has a marker that was not sent. */
  restore(translation: string): string | undefined;
}

/** What stands for a token in the text. */
interface Marker {
  token: ProtectedToken;
  /** A count goes out as its example, and anything else as a letter and a number. */
  shown: string;
  isCount: boolean;
  /** Whether a space on that side of the marker is ours, and is removed from the translation. */
  dropsBefore: boolean;
  dropsAfter: boolean;
}

type SentencePart = string | ProtectedToken;

/** A number in any script, with any separators of decimals and thousands. */
const NUMBER = String.raw`\p{Nd}+(?:[.,٫٬]\p{Nd}+|[ \u00a0\u202f]\p{Nd}{3}(?!\p{Nd}))*`;

/** A character that would make one word with a marker. Scripts that are written without spaces have none. */
const JOINING = /(?![\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}ー])[\p{L}\p{N}]/u;

const ENTITY = /(&#?\w+;)/;

/** Unicode has the digits of each script in a run from 0 to 9. */
const valueOfDigit = (digit: string): number => {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return (code - first) % 10;
};

/** The same string for every spelling of a number, such as `1.5`, `1,5` and `١٫٥`. */
const digitsOf = (number: string): string => (number.match(/\p{Nd}/gu) ?? []).map(valueOfDigit).join("");

/** LibreTranslate decodes the entities in its answer, so an entity that is part of the text is protected too. */
const withEntityTokens = (part: SentencePart): SentencePart[] => {
  if (typeof part !== "string") return [part];
  const pieces = part.split(ENTITY).map((text, index) => (index % 2 ? { text } : text));
  return pieces.filter(Boolean);
};

/** Letters that no number follows in the sentence's own words. */
const prefixFor = (words: string): string => {
  let prefix = "X";
  while (RegExp(`(?<![a-z])${prefix} ?\\p{Nd}`, "iu").test(words)) prefix += "Q";
  return prefix;
};

/** Whether a number at this place would run together with its neighbour, as in `21 500`. */
const touchesNumber = (parts: SentencePart[], index: number): boolean => {
  const texts = parts.map((part) => (typeof part === "string" ? part : (part.example ?? "X")));
  const before = texts.slice(0, index).join("");
  const after = texts.slice(index + 1).join("");
  return /\p{Nd}[\s.,٫٬]?$/u.test(before) || /^[\s.,٫٬]?\p{Nd}/u.test(after);
};

/** Whether a count's example can be told from the other numbers of the sentence. */
const hasOwnNumber = ({ text, example }: ProtectedToken, parts: SentencePart[]): boolean => {
  if (!example) return false;
  const others = parts.flatMap((part) => {
    if (typeof part === "string") return part.match(RegExp(NUMBER, "gu")) ?? [];
    return part.example && part.text !== text ? [part.example] : [];
  });
  return !others.map(digitsOf).includes(digitsOf(example));
};

const joins = (neighbour: SentencePart | undefined, at: 0 | -1): boolean =>
  typeof neighbour === "string" ? JOINING.test(neighbour.at(at) ?? "") : neighbour !== undefined;

const isSpace = (neighbour: SentencePart | undefined, at: 0 | -1): boolean =>
  typeof neighbour === "string" && /\s/.test(neighbour.at(at) ?? "");

/** The marker of each token, by its index among the parts. */
const markersFor = (parts: SentencePart[], prefix: string): Map<number, Marker> => {
  const pairs = pairsIn(parts);
  const closing = new Set(pairs.values());
  const markers = new Map<number, Marker>();
  for (const [index, token] of parts.entries()) {
    if (typeof token === "string") continue;
    const before = parts[index - 1];
    const after = parts[index + 1];
    const isCount = hasOwnNumber(token, parts) && !touchesNumber(parts, index);
    // The space between a tag and what it encloses belongs to the tag, which may end up next to other words.
    markers.set(index, {
      token,
      shown: isCount ? token.example! : `${prefix}${markers.size + 1}`,
      isCount,
      dropsBefore: closing.has(index) ? !isSpace(before, -1) : joins(before, -1) && !pairs.has(index - 1),
      dropsAfter: pairs.has(index) ? !isSpace(after, 0) : joins(after, 0) && !closing.has(index + 1),
    });
  }
  return markers;
};

const restoreMarkers = (translation: string, markers: Marker[], prefix: string): string | undefined => {
  const pattern = RegExp(`((?<![a-z])${prefix} ?\\p{Nd}+|${NUMBER})`, "iu");
  const pieces = translation.split(pattern);
  const found = new Set<Marker>();
  for (let index = 1; index < pieces.length; index += 2) {
    const piece = pieces[index]!;
    const isNumber = /^\p{Nd}/u.test(piece);
    const matching = markers.filter(
      ({ isCount, shown }) => isCount === isNumber && digitsOf(shown) === digitsOf(piece),
    );
    // A count may be in a sentence twice.
    const marker = matching.find((other) => !found.has(other)) ?? matching[0];
    if (!marker && isNumber) continue;
    if (!marker) return undefined;
    found.add(marker);
    pieces[index] = marker.token.text;
    if (marker.dropsBefore) pieces[index - 1] = pieces[index - 1]!.replace(/ $/, "");
    if (marker.dropsAfter) pieces[index + 1] = pieces[index + 1]!.replace(/^ /, "");
  }
  // The caller looks for lost arguments and tags, but does not know of the entities.
  const lacksEntity = markers.some((marker) => marker.token.text.startsWith("&") && !found.has(marker));
  return lacksEntity ? undefined : pieces.join("");
};

/** Turns a sentence into plain text in which a translation service leaves the arguments and tags alone. */
export const mark = (sentence: SentencePart[]): MarkedSentence => {
  const parts = sentence.flatMap(withEntityTokens);
  // A count may follow the words, so each token is taken for a number here.
  const prefix = prefixFor(parts.map((part) => (typeof part === "string" ? part : "0")).join(""));
  const markers = markersFor(parts, prefix);
  const pieces = parts.map((part, index) => {
    if (typeof part === "string") return part;
    const before = joins(parts[index - 1], -1) ? " " : "";
    const after = typeof parts[index + 1] === "string" && joins(parts[index + 1], 0) ? " " : "";
    return before + markers.get(index)!.shown + after;
  });
  return {
    text: pieces.join(""),
    restore: (translation) => restoreMarkers(translation, [...markers.values()], prefix),
  };
};
