import type { Argument, Piece } from "@verbind/core/internal";
import { argument, choicesIn, renameArgument } from "../../message/pieces.ts";
import { CATEGORIES, createChoice, numbersOf } from "../../message/plurals.ts";
import type { ReadContext, UnitText } from "../../model/units.ts";
import { InvalidMessage } from "../../syntax/plain-icu.ts";
import { isInteger, readPrintf } from "../../syntax/printf.ts";

/** What `%#@name@` stands for. */
export interface PluralVariable {
  forms: Map<string, string>;
  /** From 0. Without it, the variable takes the position at which it stands. */
  position?: number | undefined;
  /** The position of the first placeholder in a form. By default it is the variable itself. */
  first?: number;
  /** The conversion of its number, such as `lld`. */
  valueType?: string | undefined;
}

/** Stands in an entry's `spelling` for the variable of a plural, which is spelled as in `%1$#@files@lld`. */
export const variableFor = (name: string): Argument => argument(`#${name}`);

/** A text with variables. One plural is on `count`, and several are each on their position. */
export const withVariables =
  (format: string, variables: Map<string, PluralVariable>): UnitText =>
  (context: ReadContext) => {
    // Spellings are recorded by the argument's name, so they are held back until that is known.
    const held: { value: Argument; spelling: string }[] = [];
    const spelled: ReadContext["spelled"] = (value, spelling) => {
      held.push({ value, spelling });
      return value;
    };
    const read = (text: string, first: number, path: string[]): Piece[] =>
      readPrintf(text, { ...context, spelled }, (name, at) => expand(name, at, path), first);

    const expand = (name: string, at: number, path: string[]): Piece[] => {
      if (path.includes(name) || path.length > 3)
        throw new InvalidMessage(`the variable ${name} refers to itself, or nests too deep`);
      const variable =
        variables.get(name) ??
        (variables.size === 1 && !path.length ? [...variables.values()][0] : undefined);
      if (!variables.has(name)) {
        context.report(
          "unknown-reference",
          `%#@${name}@ names no variable of this entry${variable ? `, so its only one, ${[...variables.keys()][0]}, is used` : ""}`,
        );
      }
      if (!variable) return [`%#@${name}@`];
      const { forms, position = at, first = position, valueType = "lld" } = variable;
      spelled(variableFor(`${position}`), `%${position + 1}$#@${name}@${valueType}`);
      const number = `%${position + 1}$${isInteger(valueType) ? valueType : "d"}`;
      const branches = [...forms].flatMap(([label, text]): [string, Piece[]][] => {
        if (!CATEGORIES.includes(label)) return [];
        const pieces = read(
          text.replaceAll("%arg", () => number),
          first,
          [...path, name],
        );
        // `zero` is for exactly 0 in every language.
        return label === "zero"
          ? [
              ["=0", pieces],
              ...(numbersOf(context.locale).has(label) ? [[label, pieces] as [string, Piece[]]] : []),
            ]
          : [[label, pieces]];
      });
      return [createChoice(branches, `${position}`)];
    };

    const pieces = read(format, 0, []);
    const [name, ...others] = new Set(choicesIn(pieces).map((choice) => choice.name));
    const count = others.length ? undefined : name;
    for (const { value, spelling } of held) {
      const isCount = value.name.replace("#", "") === count;
      context.spelled(isCount ? { ...value, name: value.name.replace(count, "count") } : value, spelling);
    }
    return count ? renameArgument(pieces, count, "count") : pieces;
  };
