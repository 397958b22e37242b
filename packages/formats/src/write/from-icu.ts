import {
  type Argument,
  type Choice,
  own,
  parseMessage,
  type Piece,
  printMessage,
} from "@verbind/core/internal";
import { END_MARK, MARK } from "../message/marks.ts";
import {
  argument,
  branchFor,
  choicesIn,
  descendants,
  type FlatPiece,
  flatten,
  isArgument,
  mapPlaceholders,
  renameArgument,
} from "../message/pieces.ts";
import {
  CATEGORIES,
  GENDERS,
  numbersOf,
  type PluralType,
  typicalNumber,
  WHOLE_NUMBERS,
} from "../message/plurals.ts";
import { CannotWrite } from "../model/container.ts";
import type { Entry, Settings } from "../model/types.ts";
import type { WrittenText } from "../model/units.ts";
import type { MessageSheet } from "../read/assembly.ts";
import type { MessageItem } from "../read/grouping.ts";
import { statedOrder } from "../syntax/pipes.ts";
import { printPlainIcu } from "../syntax/plain-icu.ts";
import { printfWith } from "../syntax/printf.ts";
import { isIcu, STYLES } from "../syntax/registry.ts";

/** A message is one text of a file, or has its forms under keys of their own. */
export interface Part {
  key: string;
  text: WrittenText;
  label?: string;
}

export interface PrintTarget extends Pick<MessageSheet, "syntax" | "file"> {
  locale: string;
  settings: Settings;
  /** What the file has now under the key. */
  item: MessageItem | undefined;
  entry: Entry;
}

/** Gives each name a position: its own if it is one, and else the next free one. The source's names come first. */
const positionsOf = (pieces: Piece[], source: string | undefined): ((name: string) => number) => {
  const namesIn = (all: Piece[]): string[] =>
    descendants(all).flatMap((piece) =>
      typeof piece === "object" && (piece.kind === "argument" || piece.kind === "choice") ? piece.name : [],
    );
  const shown = (all: Piece[]): string[] => [
    ...descendants(all)
      .filter(isArgument)
      .map(({ name }) => name),
    ...namesIn(all),
  ];
  const names = [...new Set([...shown(source ? parseMessage(source) : []), ...shown(pieces)])];
  const free = names.filter((name) => !/^\d+$/.test(name));
  const first = Math.max(-1, ...names.filter((name) => /^\d+$/.test(name)).map(Number)) + 1;
  return (name) => (/^\d+$/.test(name) ? Number(name) : first + Math.max(free.indexOf(name), 0));
};

/** The function that writes a message, or one form of it, in the target's syntax. */
const printerFor = (
  pieces: Piece[],
  { syntax, file, locale, entry }: PrintTarget,
): ((form: Piece[], isForm: boolean) => string) => {
  const spellingOf = (value: Argument): string | undefined => own(entry.spelling, printMessage([value]));
  const marked = (form: Piece[]): Piece[] =>
    mapPlaceholders(form, (piece) => {
      const mark = MARK + piece.name + END_MARK;
      if (piece.kind !== "argument") return piece;
      if (own(entry.spelling, mark)) return mark;
      // Flutter says apart from the text how an argument is formatted.
      return syntax === "flutter" && spellingOf(piece) ? argument(piece.name) : piece;
    });
  if (isIcu(syntax)) {
    return (form, isForm) => {
      const print = (all: Piece[]): string => (syntax === "icu" ? printMessage(all) : printPlainIcu(all));
      if (!isForm) return print(marked(form));
      return print([
        { kind: "choice", name: "_", type: "plural", branches: new Map([["other", marked(form)]]) },
      ]).slice("{_, plural, other {".length, -2);
    };
  }
  const style = syntax === "printf" && file.path.endsWith(".strings") ? printfWith("@") : STYLES[syntax];
  const context = {
    locale,
    spellingOf,
    positionOf: positionsOf(pieces, entry.source),
    isPositional: !!file.document!.isPositional,
  };
  return (form, isForm) =>
    style.print(flatten(marked(form), () => []) as FlatPiece[], { ...context, isForm });
};

/** The one choice that all of a message depends on. */
const onlyChoice = (pieces: Piece[]): Choice | undefined => {
  const choices = choicesIn(pieces);
  if (choices.some(({ name, type }) => name !== choices[0]!.name || type !== choices[0]!.type))
    throw new CannotWrite("it has several plurals or selects");
  return choices[0];
};

/** The message for one value of its choice. In ICU, `#` stays. */
const formOf = (pieces: Piece[], value: string | number, locale: string, keepsHash: boolean): Piece[] =>
  keepsHash
    ? mapPlaceholders(pieces, (piece) => (piece.kind === "choice" ? branchFor(piece, value, locale) : piece))
    : flatten(pieces, (choice) => branchFor(choice, value, locale));

/** Writes an ICU message as the target holds it. Throws `CannotWrite` if that is plainly impossible. */
export const fromIcu = (key: string, message: string, target: PrintTarget): Part[] => {
  const { syntax, locale, item, file, settings } = target;
  const { plurals } = file.document!;
  const hasMarks = Object.keys(target.entry.spelling ?? {}).some((name) => name.startsWith(MARK));
  const original = parseMessage(message);
  const choices = choicesIn(original);
  const wasForms =
    !!item?.forms || typeof item?.units[0]!.text === "object" || !!target.entry.spelling?.["plural"];
  const fitsForms =
    choices.length === 1 &&
    !choices[0]!.offset &&
    [...choices[0]!.branches.keys()].every((label) =>
      (choices[0]!.type === "select" ? GENDERS : CATEGORIES).includes(label),
    ) &&
    /^(count plural|gender select)$/.test(`${choices[0]!.name} ${choices[0]!.type}`);
  if (isIcu(syntax) && !(wasForms && fitsForms)) {
    return [
      { key, text: syntax === "icu" && !hasMarks ? message : printerFor(original, target)(original, false) },
    ];
  }

  const choice = onlyChoice(original);
  const pieces = choice
    ? renameArgument(original, choice.name, choice.type === "select" ? "gender" : "count")
    : original;
  const print = printerFor(pieces, target);
  if (!choice) return [{ key, text: print(pieces, false) }];
  const formFor = (value: string | number): string =>
    print(formOf(pieces, value, locale, isIcu(syntax)), choice.type !== "select");
  const asObject = (forms: [string, string][]): Part[] =>
    forms.map(([label, text]) => ({ key: `${key}.${label}`, text, label }));

  if (choice.type === "select") {
    const labels = [...choice.branches.keys()];
    if (plurals !== "objects" || labels.some((label) => !GENDERS.includes(label)))
      throw new CannotWrite("it has a select");
    return asObject(labels.map((label) => [label, formFor(label)]));
  }

  const type: PluralType = choice.type;
  const forms = [...numbersOf(locale, type)].map(([category, numbers]): [string, string] => [
    category,
    formFor(typicalNumber(numbers)),
  ]);
  const zero = formFor(0);
  const hasOwnZero =
    type === "plural" &&
    choice.branches.has("=0") &&
    (syntax === "i18next" || syntax === "rails") &&
    forms[0]![0] !== "zero";
  const withZero: [string, string][] = hasOwnZero ? [["zero", zero], ...forms] : forms;

  if (syntax === "i18next" && item?.shape !== "object" && typeof plurals !== "object") {
    if (item?.shape === "old") {
      const whole = forms.filter(([category]) => Number.isInteger(numbersOf(locale).get(category)![0]));
      const keys = item.forms!.has("plural")
        ? [key, `${key}_plural`]
        : whole.map((_, index) => `${key}_${index}`);
      return keys.map((name, index) => ({
        key: name,
        text: (index === keys.length - 1 ? whole.at(-1) : whole[index])![1],
      }));
    }
    const base = type === "plural" ? key : `${key.replace(/_ordinal$/, "")}_ordinal`;
    return withZero.map(([label, text]) => ({ key: `${base}_${label}`, text }));
  }
  if (type !== "plural") throw new CannotWrite("it has an ordinal");
  const printPlural = isIcu(syntax) ? undefined : STYLES[syntax].printPlural;
  if (printPlural && !wasForms)
    return [{ key, text: printPlural(formFor, locale, statedOrder(settings, locale)) }];
  if (plurals === "objects") return asObject(withZero);
  if (plurals === "categories") return [{ key, text: { forms: new Map(forms) } }];
  if (!plurals) throw new CannotWrite("it has a plural");
  const { count, rule } = plurals;
  const list = Array.from({ length: count }, (_, index) => {
    const numbers = WHOLE_NUMBERS.filter((number) => rule(number) === index);
    return formFor(numbers.length ? typicalNumber(numbers) : 1.5);
  });
  return [{ key, text: { list, rule } }];
};
