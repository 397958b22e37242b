// Turns a message into Apple's format string, and a variable for each of its plurals.
import {
  type Argument,
  type Choice,
  distinct,
  own,
  parseMessage,
  type Piece,
  printMessage,
} from "@verbind/core/internal";
import {
  argument,
  branchFor,
  choicesIn,
  descendants,
  isArgument,
  isChoice,
  tagsAsText,
} from "../../message/pieces.ts";
import { CATEGORIES, createChoice, numbersOf, typicalNumber } from "../../message/plurals.ts";
import { CannotWrite } from "../../model/container.ts";
import type { Entry } from "../../model/types.ts";
import { PRINTF } from "../../syntax/printf.ts";
import { fractionOf } from "../../syntax/skeletons.ts";
import { variableFor } from "./plurals.ts";

/** What `%#@name@` is to stand for. */
export interface PrintedVariable {
  name: string;
  /** From 0. */
  position: number;
  valueType: string;
  forms: Map<string, string>;
}

/** A message as Apple has it. */
export interface AppleMessage {
  format: string;
  variables: PrintedVariable[];
}

/**
 * Where the forms stand. A placeholder without a position counts from the variable in a `dictionary`, and from the
 * start in a catalog's `variations`. In its `substitutions`, the number is `%arg`.
 */
export type FormPlace = "dictionary" | "variations" | "substitutions";

const VARIABLE = /^%(\d+)\$#@(.*)@(\w*)$/;

const isPosition = (name: string): boolean => /^\d+$/.test(name);

const namesIn = (pieces: Piece[]): string[] =>
  descendants(pieces).flatMap((piece) => (isArgument(piece) || isChoice(piece) ? piece.name : []));

/** A number is its own position, and a plural keeps the one that it has had. Other names take the free ones. */
const positionsOf = (pieces: Piece[], { source = "", spelling = {} }: Entry): Map<string, number> => {
  const positions = new Map<string, number>();
  const names = distinct([...namesIn(parseMessage(source)), ...namesIn(pieces)]);
  for (const name of names) {
    const known = VARIABLE.exec(own(spelling, printMessage([variableFor(name)])) ?? "")?.[1];
    if (isPosition(name)) positions.set(name, Number(name));
    else if (known && !names.includes(`${Number(known) - 1}`)) positions.set(name, Number(known) - 1);
  }
  for (const name of names.filter((each) => !positions.has(each))) {
    const taken = new Set(positions.values());
    let free = 0;
    while (taken.has(free)) free++;
    positions.set(name, free);
  }
  return positions;
};

/** The branches by Apple's labels. `zero` is for exactly 0, and another exact number can only stand for its category. */
const formsOf = (choice: Choice, locale: string): [string, Piece[]][] => {
  const { branches } = choice;
  const numbers = numbersOf(locale);
  return CATEGORIES.flatMap((label): [string, Piece[]][] => {
    const counts = numbers.get(label);
    if (label === "zero" && branches.has("=0")) return [[label, branches.get("=0")!]];
    if (label === "zero" && !counts) return [];
    const exact = counts && branches.has(`=${typicalNumber(counts)}`);
    const branch = exact ? branchFor(choice, typicalNumber(counts), locale) : branches.get(label);
    return branch ? [[label, branch]] : [];
  });
};

class ApplePrinter {
  readonly #entry: Entry;
  readonly #locale: string;
  readonly #place: FormPlace;
  readonly #positions: Map<string, number>;
  readonly #plurals: Set<string>;
  /** By the ICU of their plurals, so that one which is repeated is written once. */
  readonly variables = new Map<string, PrintedVariable>();

  constructor(pieces: Piece[], entry: Entry, locale: string, place: FormPlace) {
    this.#entry = entry;
    this.#locale = locale;
    this.#place = place;
    this.#positions = positionsOf(pieces, entry);
    this.#plurals = new Set(choicesIn(pieces).map(({ name }) => name));
  }

  /** Prints the format, or with `within` a form of that plural. */
  print(sequence: Piece[], within?: Choice): string {
    const pieces = sequence.map((piece) =>
      typeof piece === "object" && piece.kind === "count" ? argument(within!.name) : piece,
    );
    const placeholders = pieces.filter((piece) => isArgument(piece) || isChoice(piece));
    const first = within && this.#place !== "variations" ? this.#positionOf(within) : 0;
    const isInOrder = placeholders.every((piece, index) => this.#positionOf(piece) === first + index);
    const isSpelledOut = placeholders.some(
      (piece) => isArgument(piece) && /^%\d+\$/.test(this.#spelled(piece) ?? ""),
    );
    const isSubstitution = !!within && this.#place === "substitutions";
    const hasPositions = !isInOrder || isSpelledOut || isSubstitution;
    const isFormatted = !!within || placeholders.length > 0;

    const printPiece = (piece: Piece): string => {
      if (typeof piece === "string")
        return isFormatted || piece.search(PRINTF) >= 0 ? piece.replaceAll("%", "%%") : piece;
      const placeholder = piece as Argument | Choice;
      if (isSubstitution && isArgument(piece) && piece.name === within.name) return "%arg";
      const selector = hasPositions ? `${this.#positionOf(placeholder) + 1}$` : "";
      const rest = isChoice(placeholder)
        ? `#@${this.#variableOf(placeholder).name}@`
        : this.#conversionOf(placeholder);
      return `%${selector}${rest}`;
    };
    return pieces.map(printPiece).join("");
  }

  #positionOf({ name }: Argument | Choice): number {
    return this.#positions.get(name)!;
  }

  #spelled(value: Argument): string | undefined {
    return own(this.#entry.spelling, printMessage([value]));
  }

  /** The name and the type that the variable of a plural has had, or else new ones. */
  #knownVariable(name: string): Pick<PrintedVariable, "name" | "valueType"> {
    const [, , known, valueType] = VARIABLE.exec(this.#spelled(variableFor(name)) ?? "") ?? [];
    const conversion = /[a-z]*[diu]$/.exec(this.#spelled(argument(name)) ?? "")?.[0];
    return {
      name: known ?? (isPosition(name) ? `count${name}` : name),
      valueType: valueType ?? conversion ?? "lld",
    };
  }

  #conversionOf(value: Argument): string {
    const isCount = this.#plurals.has(value.name);
    const known =
      this.#spelled(value) ?? (isCount && !value.style ? this.#spelled(argument(value.name)) : undefined);
    if (known) return known.replace(/^%(\d+\$)?/, "");
    const fraction = fractionOf(value);
    if (fraction) return `.${fraction}f`;
    if (isCount) return this.#knownVariable(value.name).valueType;
    return value.type === "number" ? "lld" : "@";
  }

  #variableOf(choice: Choice): PrintedVariable {
    if (choice.type === "select") throw new CannotWrite("it has a select");
    if (choice.type === "selectordinal") throw new CannotWrite("it has an ordinal");
    if (choice.offset) throw new CannotWrite("its plural has an offset");
    const id = printMessage([choice]);
    const printed = this.variables.get(id);
    if (printed) return printed;

    const known = this.#knownVariable(choice.name);
    const isTaken = [...this.variables.values()].some(({ name }) => name === known.name);
    const name = isTaken ? `${known.name}_${this.variables.size + 1}` : known.name;
    const variable: PrintedVariable = {
      ...known,
      name,
      position: this.#positionOf(choice),
      forms: new Map(),
    };
    this.variables.set(id, variable);
    for (const [label, form] of formsOf(choice, this.#locale))
      variable.forms.set(label, this.print(form, choice));
    return variable;
  }
}

/** A number has a name only within a plural. So a text that shows one without needing forms gets the form `other`. */
export const withKnownPlural = (pieces: Piece[], { spelling }: Entry): Piece[] => {
  const isCounted = namesIn(pieces).includes("count") && own(spelling, printMessage([variableFor("count")]));
  return isCounted && !choicesIn(pieces).length ? [createChoice([["other", pieces]])] : pieces;
};

/** Prints a message as the entry spells it. Throws `CannotWrite` for a select, an ordinal or an offset. */
export const printApple = (
  message: Piece[],
  entry: Entry,
  locale: string,
  place: FormPlace,
): AppleMessage => {
  const pieces = tagsAsText(withKnownPlural(message, entry), () => true);
  const printer = new ApplePrinter(pieces, entry, locale, place);
  const format = printer.print(pieces);
  return { format, variables: [...printer.variables.values()] };
};

/** What to change in a dictionary. A dictionary is patched in its turn, and `undefined` removes a member. */
export type DictionaryPatch = Map<string, string | number | undefined | DictionaryPatch>;

/** The labels whose forms an edit has not changed. They keep their text, however that spells its placeholders. */
export const unchangedForms = (variable: PrintedVariable, before: AppleMessage | undefined): string[] => {
  const old = before?.variables.find(
    ({ name, position }) => name === variable.name && position === variable.position,
  );
  return [...variable.forms]
    .filter(([label, form]) => old?.forms.get(label) === form)
    .map(([label]) => label);
};
