import {
  type Argument,
  type Choice,
  faultOf,
  own,
  parseMessage,
  type Piece,
  printMessage,
} from "@verbind/core/internal";
import { markArgument } from "../message/marks.ts";
import {
  argument,
  choicesIn,
  descendants,
  flatten,
  flatName,
  isArgument,
  mapPlaceholders,
  plainPlaceholder,
  withoutAuto,
} from "../message/pieces.ts";
import { createChoice } from "../message/plurals.ts";
import { CannotWrite, type FileDocument } from "../model/container.ts";
import type { MessageItem } from "../model/items.ts";
import type { Entry, Settings } from "../model/types.ts";
import type { UnitSyntax } from "../model/units.ts";
import type { MessageSheet } from "../read/sheet.ts";
import { printPlainIcu } from "../syntax/plain-icu.ts";
import { printfWith } from "../syntax/printf.ts";
import { type IcuSyntax, isIcu, STYLES } from "../syntax/registry.ts";
import type { PrintContext } from "../syntax/style.ts";

/** The file, and the place in it, for which a message is printed. */
export interface PrintTarget extends Pick<MessageSheet, "file"> {
  syntax: UnitSyntax;
  /** How the file holds a plural. */
  plurals: FileDocument["plurals"];
  locale: string;
  settings: Settings;
  /** What the file has now under the key. */
  item: MessageItem | undefined;
  entry: Entry;
}

/** Prints a message that has no choice left, or with `isForm` one form of a plural. ICU may keep its choices. */
export type FormPrinter = (form: Piece[], isForm: boolean) => string;

const isPosition = (name: string): boolean => /^\d+$/.test(name);

/** The names of a message's arguments, and then those of its choices. */
const namesIn = (pieces: Piece[]): string[] =>
  [...descendants(pieces).filter(isArgument), ...choicesIn(pieces)].map(({ name }) => flatName(name));

/** Gives each name a position: its own if it is a number, and else the next free one. The source's names come first. */
const positionsOf = (pieces: Piece[], source: Piece[]): PrintContext["positionOf"] => {
  const names = [...new Set([...namesIn(source), ...namesIn(pieces)])];
  const words = names.filter((name) => !isPosition(name));
  const firstFree = Math.max(-1, ...names.filter(isPosition).map(Number)) + 1;
  return (name) => (isPosition(name) ? Number(name) : firstFree + Math.max(words.indexOf(flatName(name)), 0));
};

const printIcuForm = (form: Piece[], isForm: boolean, syntax: IcuSyntax): string => {
  const print = (pieces: Piece[]): string =>
    syntax === "icu" ? printMessage(pieces) : printPlainIcu(pieces);
  if (!isForm) return print(form);
  // Within a plural, `#` is special. So the form is printed within one, which is then cut off.
  const wrapped = print([createChoice([["other", form]], "_")]);
  return wrapped.slice("{_, plural, other {".length, -"}}".length);
};

/** Whether the file, or the source locale's, has an argument of this name. */
const isSpelled = (name: string, { spelling = {} }: Entry): boolean =>
  Object.keys(spelling).some((icu) => icu === `{${name}}` || icu.startsWith(`{${name},`));

/** A placeholder as the file's home tool can take it. Reading the file back reports what that has changed. */
const forHomeTool = (piece: Argument | Choice, { syntax, entry }: PrintTarget): Argument | Choice => {
  if (syntax === "icu" || syntax === "i18next") return piece;
  if (syntax === "flutter" && piece.type === "select") {
    const label = [...piece.branches.keys()].find((each) => /\p{Pat_Syn}/u.test(each));
    if (label) throw new CannotWrite(`Flutter allows no punctuation in the case "${label}"`);
  }
  const plain = plainPlaceholder(piece);
  return !isIcu(syntax) && isSpelled(piece.name, entry) ? { ...plain, name: piece.name } : plain;
};

/** Creates the printer for a message and its forms, in the target's syntax. */
export const printerFor = (message: Piece[], target: PrintTarget): FormPrinter => {
  const { syntax, file, locale, entry } = target;
  const spellingOf = (value: Argument): string | undefined => own(entry.spelling, printMessage([value]));
  const asInFile = (form: Piece[]): Piece[] =>
    mapPlaceholders(form, (original) => {
      const piece = forHomeTool(syntax === "icu" ? original : withoutAuto(original), target);
      if (piece.kind !== "argument") return piece;
      const marked = markArgument(piece.name);
      if (own(entry.spelling, marked)) return marked;
      // Flutter says apart from the text how an argument is formatted.
      const isDeclared = syntax === "flutter" && spellingOf(piece)?.startsWith("{");
      return isDeclared ? argument(piece.name) : piece;
    });
  if (isIcu(syntax)) return (form, isForm) => printIcuForm(asInFile(form), isForm, syntax);

  const style = syntax === "printf" && file.path.endsWith(".strings") ? printfWith("@") : STYLES[syntax];
  const sourcePieces = entry.source && !faultOf(entry.source) ? parseMessage(entry.source) : [];
  const positionOf = positionsOf(message, sourcePieces);
  const sourceValues = descendants(sourcePieces).filter(isArgument);
  const sourceSpellingOf = ({ name, style: ownStyle }: Argument): string | undefined => {
    const model = sourceValues.find((value) => value.name === name);
    return model && !ownStyle ? spellingOf(model) : undefined;
  };
  const isFormatted = entry.spelling?.["%"] === "%%";
  const isPositional = !!file.document?.isPositional;
  return (form, isForm) => {
    const flat = flatten(asInFile(form), () => []);
    return style.print(flat, {
      locale,
      spellingOf,
      sourceSpellingOf,
      isFormatted,
      positionOf,
      isPositional,
      isForm,
    });
  };
};
