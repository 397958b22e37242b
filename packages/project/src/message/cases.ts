import { type Choice, distinct, type Piece } from "@verbind/core/internal";
import { branchFor, descendants, numbersOf } from "@verbind/formats/internal";

/** One branch of a plural or select. */
export interface ChoiceCase extends Pick<Choice, "name" | "type" | "offset"> {
  /** A category, an exact number such as `=0`, or a select's label. */
  label: string;
  /** The first numbers that take it. */
  examples: number[];
}

const MAX_EXAMPLES = 5;

/** Whether a case is for one number, as `=0` is. */
export const isExact = ({ label }: ChoiceCase): boolean => label.startsWith("=");

/** It is only for fractions or millions. */
export const isRare = (taken: ChoiceCase): boolean =>
  taken.type !== "select" &&
  !isExact(taken) &&
  !taken.examples.some((count) => count % 1 === 0 && count < 1e5);

/** The cases of choices on one value: the labels that they have, and the categories that the locale has. */
export const casesOf = (choices: Choice[], locale: string): ChoiceCase[] => {
  const { name, type, offset = 0 } = choices[0]!;
  const labels = distinct(choices.flatMap(({ branches }) => [...branches.keys()]));
  const labelled = (label: string, examples: number[] = []): ChoiceCase => ({
    name,
    type,
    offset,
    label,
    examples,
  });
  if (type === "select")
    return [...labels.filter((label) => label !== "other"), "other"].map((label) => labelled(label));

  const exact = labels.flatMap((label) => (label.startsWith("=") ? Number(label.slice(1)) : []));
  const categories = [...numbersOf(locale, type)].flatMap(([label, numbers]) => {
    const left = numbers.map((count) => count + offset).filter((count) => !exact.includes(count));
    const whole = left.filter(Number.isInteger);
    // Zero is a poor first example: many messages are never shown for it.
    const examples = whole.length ? whole.slice(0, MAX_EXAMPLES) : left.slice(0, 1);
    if (examples[0] === 0 && examples[1]) examples.splice(1, 0, examples.shift()!);
    return whole.length || label === "other" ? labelled(label, examples) : [];
  });
  return [...exact.sort((a, b) => a - b).map((count) => labelled(`=${count}`, [count])), ...categories];
};

/** The branch of a translation that is shown in a case. */
export const shownBranch = (
  choice: Choice,
  { label, examples: [count] }: ChoiceCase,
  locale: string,
): Piece[] => choice.branches.get(label) ?? branchFor(choice, count ?? label, locale);

/** The branch of the source from which a case is translated. Russian `one` is also 21, so "One file" is no model for it. */
export const modelBranch = (
  choice: Choice,
  { label, examples }: ChoiceCase,
  sourceLocale: string,
): Piece[] => {
  if (!examples.length) return branchFor(choice, choice.type === "select" ? label : 0.5, sourceLocale);
  const branches = examples.map((count) => branchFor(choice, count, sourceLocale));
  const showsCount = (branch: Piece[]): boolean =>
    descendants(branch).some(
      (piece) => typeof piece !== "string" && (piece.kind === "count" || piece.name === choice.name),
    );
  // A language with a single form takes the general one.
  if (label === "other") return choice.branches.get("other")!;
  return branches.find(showsCount) ?? branches.at(-1)!;
};
