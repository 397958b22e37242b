import { type Argument, faultOf, parseMessage, type Piece, printMessage } from "@verbind/core/internal";
import { branchFor, choicesIn, type FlatPiece, flatten, withoutAuto } from "./pieces.ts";
import { numbersOf, typicalNumber } from "./plurals.ts";

/** `loose` means the same words, but with arguments of other names or formats. */
export type Likeness = "same" | "loose" | "different";

/** Numbers and labels that together reach every branch of both messages. */
const valuesFor = (messages: Piece[][], locale: string): (string | number)[] => {
  const choices = messages.flatMap(choicesIn);
  const labels = choices.flatMap(({ branches }) => [...branches.keys()]);
  const categories = [numbersOf(locale), numbersOf(locale, "selectordinal")].flatMap((all) => [
    ...all.values(),
  ]);
  // Most formats count only in whole numbers.
  const numbers = categories.flatMap((all) => [all[0]!, typicalNumber(all)]).filter(Number.isInteger);
  const exact = labels.filter((label) => label.startsWith("=")).map((label) => Number(label.slice(1)));
  return choices.length
    ? [
        ...new Set([
          0,
          1,
          2,
          3,
          ...numbers,
          ...exact,
          ...(choices.some(({ type }) => type === "select") ? labels : []),
        ]),
      ]
    : [0];
};

/** The words of a list's style mean the same in any order. A bare argument is the same in every format. */
const printArgument = (value: Argument): string => {
  const style = value.type === "list" ? value.style?.split(/\s+/).sort().join(" ") : value.style;
  return printMessage([withoutAuto({ ...value, style })]);
};

/** How alike two messages show in a locale. */
export const compare = (first: string, second: string, locale: string): Likeness => {
  if (first === second) return "same";
  if (faultOf(first) ?? faultOf(second)) return "different";
  const messages = [parseMessage(first), parseMessage(second)];
  const values = valuesFor(messages, locale);
  const numbers = values.filter((value) => typeof value === "number");
  const labels = values.filter((value) => typeof value === "string");
  const choosers = messages.map((pieces) => [...new Set(choicesIn(pieces).map(({ name }) => name))]);
  let likeness: Likeness =
    choosers[0]!.length && choosers[1]!.length && choosers[0]!.join() !== choosers[1]!.join()
      ? "loose"
      : "same";

  // With a shift, two plurals of one message get different numbers.
  for (const shift of choosers[0]!.length > 1 ? [0, 1] : [0]) {
    for (const label of labels.length ? labels : [""]) {
      for (const index of numbers.keys()) {
        const forms = messages.map((pieces, side) =>
          flatten(pieces, (choice) => {
            const number = numbers[(index + shift * choosers[side]!.indexOf(choice.name)) % numbers.length]!;
            return branchFor(choice, choice.type === "select" ? label : number, locale);
          }),
        );
        const show = (print: (piece: Exclude<FlatPiece, string>) => string): boolean => {
          const [a, b] = forms.map((form) =>
            form.map((piece) => (typeof piece === "string" ? piece : `\0${print(piece)}\0`)).join(""),
          );
          return a === b;
        };
        if (!show(({ style }) => (style?.startsWith("offset") ? style : ""))) return "different";
        if (!show(printArgument)) likeness = "loose";
      }
    }
  }
  return likeness;
};
