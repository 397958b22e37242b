import type { Argument, Piece } from "@verbind/core/internal";
import type { Context } from "../document.ts";
import { argument, type Flat } from "../pieces.ts";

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

export interface Style {
  /** A text without any of this has no placeholder. */
  special: RegExp;
  read(text: string, context: Context): Piece[];
  print(form: Flat[], context: PrintContext): string;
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
export const named = (name: string, context: Context, type?: Argument["type"], style?: string): Argument => {
  if (/^\w+$/.test(name)) return argument(name, type, style);
  const valid = name.replace(/^[\s\p{Pat_Syn}]+/u, "").replace(/[\s\p{Pat_Syn}]+/gu, "_") || "_";
  if (valid !== name)
    context.report(
      "not-carried-over",
      `the value "${name}" is now named "${valid}", because ICU's names have no punctuation`,
    );
  return argument(valid, type, style);
};

/** A number with so many digits. */
export const digits = (options: {
  whole?: number;
  fraction?: number;
  optional?: number;
  isGrouped?: boolean;
  stem?: string;
}): string => {
  const { whole = 0, fraction = 0, optional = 0, isGrouped, stem } = options;
  const decimals = `.${"0".repeat(Math.min(fraction, 20))}${"#".repeat(Math.min(optional, 20 - Math.min(fraction, 20)))}`;
  const stems = [
    stem,
    whole > 1 && "0".repeat(Math.min(whole, 21)),
    decimals === "." ? "precision-integer" : decimals,
    !isGrouped && "group-off",
  ];
  return `::${stems.filter(Boolean).join(" ")}`;
};

/** The style for a pattern such as `#,##0.00`, which .NET, Java and Excel share. */
export const patternDigits = (pattern: string): string | undefined => {
  const [, whole, fraction = "", optional = "", percent] =
    /^([#,0]+)(?:\.(0*)(#*))?(%)?$/.exec(pattern) ?? [];
  if (!whole) return undefined;
  return digits({
    whole: whole.replace(/[^0]/g, "").length,
    fraction: fraction.length,
    optional: optional.length,
    isGrouped: whole.includes(","),
    stem: percent && "percent",
  });
};

/** The skeleton with the fields of a date pattern such as `dd.MM.yyyy`. Their order and punctuation become the locale's. */
export const patternFields = (pattern: string): string | undefined => {
  const fields = pattern
    .replace(/'[^']*'/g, "")
    .replace(/d{3,}/g, (weekday) => "E".repeat(weekday.length))
    .match(/([yMdEHhms])\1*/g);
  return fields
    ? `::${fields.map((field) => field.slice(0, /[yME]/.test(field) ? 4 : 2)).join("")}`
    : undefined;
};

/** The fixed number of decimals in a style that `digits` has made. */
export const fractionOf = ({ type, style = "" }: Argument): number | undefined => {
  if (type !== "number") return undefined;
  return /integer/.test(style) ? 0 : /(?:::| )\.(0+)(?: |$)/.exec(style)?.[1]?.length;
};
