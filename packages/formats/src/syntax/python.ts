// Python's two ways to format a text. Only the flag of a PO entry selects them.
import type { Argument } from "@verbind/core/internal";
import { argument, isArgument } from "../message/pieces.ts";
import { CannotWrite } from "../model/container.ts";
import type { ReadContext } from "../model/units.ts";
import { printfWith, readPrintf } from "./printf.ts";
import { fractionOf } from "./skeletons.ts";
import { namedArgument, type PlaceholderStyle, scan } from "./style.ts";

/** `%%`, or a placeholder such as `%s`, `%r` or `%(name).2f`. */
export const PERCENT_FIELD =
  /%%|%(?:\(([^()]+)\))?([-+0#]{0,5}\d{0,3}(?:\.\d{1,3})?)[hlL]?([srauidfFxXoeEgGc])/g;

/** A doubled brace, or a field such as `{}`, `{0}`, `{name!r}` or `{price:,.2f}`. */
export const BRACE_FIELD = /\{\{|\}\}|\{([\p{L}\p{N}_.[\]]*)(?:![rsa])?(?::([^{}]*))?\}/gu;

/** An argument with the style that a printf conversion such as `.2f` gives, or nothing if it is no conversion. */
const converted = (name: string, conversion: string, context: ReadContext): Argument | undefined => {
  const [value, ...rest] = readPrintf(`%${conversion}`, { ...context, spelled: (plain) => plain });
  return isArgument(value) && !rest.length ? { ...value, name } : undefined;
};

/** Returns a function that names each argument of one text. Those without a name count from 0. */
const namerFor = (context: ReadContext): ((name: string | undefined) => string) => {
  let next = 0;
  return (name) => (name ? namedArgument(name, context).name : `${next++}`);
};

/** The operator `%`. It has `%r`, and no positions. */
export const python: PlaceholderStyle = {
  special: /%/,
  read(text, context) {
    const nameOf = namerFor(context);
    return scan(text, PERCENT_FIELD, ([token, label, flags = "", letter = ""]) => {
      if (token === "%%") return "%";
      const name = nameOf(label);
      const value = converted(name, flags + letter.replace(/[ra]/, "s"), context);
      return context.spelled(value ?? argument(name), token);
    });
  },
  print(form, context) {
    const text = printfWith("s").print(form, context);
    if (/%\d+\$/.test(text.replaceAll("%%", "")))
      throw new CannotWrite("Python cannot change the order of placeholders that have no names");
    return text;
  },
};

const readField = (name: string, format: string | undefined, context: ReadContext): Argument => {
  if (!format) return argument(name);
  // Python has the comma after the width, and printf has it before.
  const conversion = format.replace(/^([+0]*\d*),/, ",$1").replace(/^[^a-z]*$/, "$&d");
  const value = /^[,+\d]*(\.\d+[fF]|[dfFsxXoeE])$/.test(conversion) && converted(name, conversion, context);
  if (value) return value;
  context.report(
    "not-carried-over",
    `the format "${format}" of {${name}} has no equal in ICU, so it shows the value as it is`,
  );
  return argument(name);
};

const printField = (value: Argument, spelling: string | undefined, isInOrder: boolean): string => {
  const fraction = fractionOf(value);
  if (!spelling) return `{${value.name}${fraction === undefined ? "" : `:.${fraction}f`}}`;
  const isUnnamed = /^{[!:}]/.test(spelling);
  return isUnnamed && !isInOrder ? `{${value.name}${spelling.slice(1)}` : spelling;
};

/** `str.format`. */
export const pythonBrace: PlaceholderStyle = {
  special: /[{}]/,
  read(text, context) {
    const nameOf = namerFor(context);
    return scan(text, BRACE_FIELD, ([token, name, format]) => {
      if (name === undefined) return token[0]!;
      return context.spelled(readField(nameOf(name), format, context), token);
    });
  },
  print(form, { spellingOf, sourceSpellingOf }) {
    const positional = form.filter(isArgument).filter(({ name }) => /^\d+$/.test(name));
    const isInOrder = positional.every(({ name }, index) => name === `${index}`);
    return form
      .map((piece) => {
        if (typeof piece === "string") return piece.replace(/[{}]/g, "$&$&");
        return printField(piece, spellingOf(piece) ?? sourceSpellingOf(piece), isInOrder);
      })
      .join("");
  },
};
