import type { Argument, Piece } from "@verbind/core/internal";
import { argument, isArgument } from "../message/pieces.ts";
import type { ReadContext } from "../model/units.ts";
import { fractionOf, numberSkeleton } from "./skeletons.ts";
import { namedArgument, type PlaceholderStyle, scan } from "./style.ts";

/**
 * A `%` is text in a URL's escapes, before a space, and between a digit and a word, as in `100%sure`. The rarer
 * conversions count only where no letter follows them. `%#@name@` is a variable of Apple's.
 */
export const PRINTF =
  /%%|(?!(?<=\d)%\p{L}{3}|(?<=:\/\/\S{0,200})%[\dA-Fa-f]{2}|%[C-F][\dA-F]%[89AB])%(?:(\d+)\$|\(([^()\s]+)\))?(?:#@([^@\s]+)@|([-+0#',]{0,5})(\d{0,3})(?:\.(\d{1,3}))?(?:hh?|ll?|[qzjt])?([sdiuf@]|[SDUxXocCeEgGF](?!\p{L})|(?<=\))r))/gu;

/** Whether a placeholder such as `%d` is for an integer. */
export const isInteger = (spelling: string): boolean => /[diuDU]$/.test(spelling);

const styled = (
  name: string,
  [token, , , , flags = "", width, precision, conversion = "s"]: RegExpExecArray,
  context: ReadContext,
): Argument => {
  const lost = (shown: string): void => context.report("not-carried-over", `${token} ${shown}`);
  if (/[xXoeE]/.test(conversion)) lost("shows as a plain number");
  if (width && !(flags.includes("0") && /[diufF]/.test(conversion))) lost("is not padded to its width");
  if (precision && /[sS@]/.test(conversion)) lost("is not cut to its length");

  const isFloat = /[fF]/.test(conversion);
  const isGrouped = /[',]/.test(flags);
  if (!isFloat && !(isInteger(token) && (/[+0',]/.test(flags) || precision))) return argument(name);
  const fraction = isFloat ? Number(precision ?? 6) : 0;
  // The precision of an integer is its least number of digits.
  const leastDigits = isFloat ? 0 : Number(precision ?? 0);
  const whole = flags.includes("0") ? Number(width) - (fraction && fraction + 1) : leastDigits;
  return argument(
    name,
    "number",
    numberSkeleton({ whole, fraction, isGrouped, stem: flags.includes("+") ? "sign-always" : undefined }),
  );
};

/** `variable` reads one of Apple's, which takes a position like any argument. `first` is the position to count from. */
export const readPrintf = (
  text: string,
  context: ReadContext,
  variable?: (name: string, position: number) => Piece[],
  first = 0,
): Piece[] => {
  let next = first;
  const indexOf = (position: string | undefined): number =>
    position ? Math.max(Number(position) - 1, 0) : next++;
  return scan(text, PRINTF, (match) => {
    const [token, position, name, variableName] = match;
    if (token === "%%") return "%";
    if (variableName && !variable) return token;
    const index = name ? undefined : indexOf(position);
    if (variableName) return variable!(variableName, index!);
    const valueName = name ? namedArgument(name, context).name : `${index}`;
    return context.spelled(styled(valueName, match, context), token);
  });
};

/** The conversion of an argument, such as `.2f`. */
const conversionOf = (
  value: Argument,
  spelling: string | undefined,
  isForm: boolean,
  plain: string,
): string => {
  const known = spelling?.replace(/^%(\d+\$|\(.*\))?/, "");
  if (known) return known;
  const fraction = fractionOf(value);
  if (fraction) return `.${fraction}f`;
  return value.type === "number" || (isForm && value.name === "count") ? "d" : plain;
};

/** `plain` is the conversion for any value. */
export const printfWith = (plain: string): PlaceholderStyle => ({
  special: /%/,
  read: (text, context) => readPrintf(text, context),
  print(form, context) {
    const values = form.filter(isArgument);
    const spellingOf = (value: Argument): string | undefined =>
      context.spellingOf(value) ?? context.sourceSpellingOf(value);
    /** The name in the file. It can differ from the argument's, as in `%(num)d` for `count`. */
    const nameOf = (value: Argument): string | undefined => {
      if (context.isPositional || /^\d+$/.test(value.name)) return undefined;
      const spelling = spellingOf(value);
      if (spelling) return /^%\((.*)\)/.exec(spelling)?.[1];
      return context.isForm && values.every(({ name }) => name === "count") ? undefined : value.name;
    };
    const isInOrder = values.every((value, index) => context.positionOf(value.name) === index);
    // Android wants positions wherever there are several.
    const hasPositions =
      !isInOrder || values.some((value) => /^%\d+\$/.test(spellingOf(value) ?? (values[1] ? "%1$" : "")));
    const hasPercent = (text: string): boolean =>
      values.length > 0 || context.isForm || context.isFormatted || text.search(PRINTF) >= 0;
    const selectorOf = (value: Argument): string => {
      const name = nameOf(value);
      if (name) return `(${name})`;
      return hasPositions ? `${context.positionOf(value.name) + 1}$` : "";
    };
    return form
      .map((piece) => {
        if (typeof piece === "string") return hasPercent(piece) ? piece.replaceAll("%", "%%") : piece;
        return `%${selectorOf(piece)}${conversionOf(piece, spellingOf(piece), context.isForm, plain)}`;
      })
      .join("");
  },
});
