import type { Argument, Piece } from "@verbind/core/internal";
import { argument, type FlatPiece } from "../message/pieces.ts";
import type { ReadContext } from "../model/units.ts";

/** What a syntax knows while it writes one form. */
export interface PrintContext {
  locale: string;
  /** How the file, or the source locale's, has spelled this argument before. */
  spellingOf(argument: Argument): string | undefined;
  /** The position of an argument from 0, where names cannot be written. */
  positionOf(name: string): number;
  isPositional: boolean;
  /** It is one form of a plural. */
  isForm: boolean;
}

export interface PlaceholderStyle {
  /** A text without any of this has no placeholder. */
  special: RegExp;
  read(text: string, context: ReadContext): Piece[];
  print(form: FlatPiece[], context: PrintContext): string;
  /** Writes a plural within one text, given the form for each number. */
  printPlural?(
    formFor: (count: number) => string,
    locale: string,
    order: readonly string[] | undefined,
  ): string;
}

/** The text between the matches of a global pattern, and what `convert` makes of each match. */
export const scan = (
  text: string,
  pattern: RegExp,
  convert: (match: RegExpExecArray) => Piece | Piece[],
): Piece[] => {
  const pieces: Piece[] = [];
  let done = 0;
  // `matchAll` would copy the pattern each time. `convert` may use it too, so its index is set anew for each match.
  for (
    let match;
    (pattern.lastIndex = done), (match = pattern.exec(text));
    done = match.index + match[0].length
  ) {
    if (match.index > done) pieces.push(text.slice(done, match.index));
    const converted = convert(match);
    if (Array.isArray(converted)) for (const piece of converted) pieces.push(piece);
    else if (converted) pieces.push(converted);
  }
  if (done < text.length) pieces.push(text.slice(done));
  return pieces;
};

/** An argument. ICU's names have no dots, dashes or spaces, so those become `_`. */
export const namedArgument = (
  name: string,
  context: ReadContext,
  type?: Argument["type"],
  style?: string,
): Argument => {
  if (/^\w+$/.test(name)) return argument(name, type, style);
  const valid = name.replace(/^[\s\p{Pat_Syn}]+/u, "").replace(/[\s\p{Pat_Syn}]+/gu, "_") || "_";
  if (valid !== name)
    context.report(
      "not-carried-over",
      `the value "${name}" is now named "${valid}", because ICU's names have no punctuation`,
    );
  return argument(valid, type, style);
};
