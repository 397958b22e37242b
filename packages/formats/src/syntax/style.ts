// What every placeholder style other than ICU implements, and the helpers that their readers share.
import type { Argument, Piece } from "@verbind/core/internal";
import { argument, type FlatPiece } from "../message/pieces.ts";
import type { ReadContext } from "../model/units.ts";

/** What a syntax knows while it writes one form. */
export interface PrintContext {
  locale: string;
  /** How the file, or the source locale's, has spelled this argument before. */
  spellingOf(argument: Argument): string | undefined;
  /** How the source spells its argument of the same name. It is for an argument that has no style of its own. */
  sourceSpellingOf(argument: Argument): string | undefined;
  /** Every `%` of the text is doubled, because the app formats it even if it has no placeholder. */
  isFormatted: boolean;
  /** The position of an argument from 0, where names cannot be written. */
  positionOf(name: string): number;
  /** The file's arguments have positions, and cannot have names. */
  isPositional: boolean;
  /** The text is one form of a plural. */
  isForm: boolean;
}

/** One way to write placeholders, such as `%s` or `{{name}}`. */
export interface PlaceholderStyle {
  /** A text that this does not match has no placeholder, and is not parsed. */
  special: RegExp;
  /** Parses one text of a file. */
  read(text: string, context: ReadContext): Piece[];
  /** Writes a message that has no choices, or one form of a plural. */
  print(form: FlatPiece[], context: PrintContext): string;
  /** Writes a plural within one text, given the form for each number. */
  printPlural?(
    formFor: (count: number) => string,
    locale: string,
    order: readonly string[] | undefined,
  ): string;
}

/** The first match of a global pattern at or after an offset. */
const matchFrom = (text: string, pattern: RegExp, offset: number): RegExpExecArray | null => {
  pattern.lastIndex = offset;
  return pattern.exec(text);
};

/**
 * Splits a text into pieces. `convert` gives the pieces for each match of a global pattern, and the rest stays text.
 *
 * @example scan("Hi, $name", /\$(\w+)/g, ([, name]) => argument(name));
 */
export const scan = (
  text: string,
  pattern: RegExp,
  convert: (match: RegExpExecArray) => Piece | Piece[],
): Piece[] => {
  const pieces: Piece[] = [];
  let offset = 0;
  // `matchAll` would copy the pattern for every text. `convert` may use the pattern too, so each search sets its offset.
  let match = matchFrom(text, pattern, offset);
  while (match) {
    if (match.index > offset) pieces.push(text.slice(offset, match.index));
    const converted = convert(match);
    if (Array.isArray(converted)) for (const piece of converted) pieces.push(piece);
    else if (converted) pieces.push(converted);
    offset = match.index + match[0].length;
    match = matchFrom(text, pattern, offset);
  }
  if (offset < text.length) pieces.push(text.slice(offset));
  return pieces;
};

/** A name, or a path of names such as `user.name`. */
const ICU_NAME = /^[^\s\p{Pat_Syn}]+(?:\.[^\s\p{Pat_Syn}]+)*$/u;

/** In any other name, punctuation and spaces are dropped at the start, and become `_` elsewhere. */
const toIcuName = (name: string): string => {
  if (ICU_NAME.test(name)) return name;
  const trimmed = name.replace(/^[\s\p{Pat_Syn}]+/u, "");
  return trimmed.replace(/[\s\p{Pat_Syn}]+/gu, "_") || "_";
};

/** Creates an argument with a name that is valid in ICU, and reports a name that had to change. */
export const namedArgument = (
  name: string,
  context: ReadContext,
  type?: Argument["type"],
  style?: string,
): Argument => {
  const valid = toIcuName(name);
  if (valid !== name)
    context.report(
      "not-carried-over",
      `the value "${name}" is now named "${valid}", because ICU's names have no punctuation`,
    );
  return argument(valid, type, style);
};
