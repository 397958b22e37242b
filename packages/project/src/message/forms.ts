// A message as whole sentences, one for each case that the target language tells apart. This is what a translator or
// a machine gets in the place of ICU.
import {
  type Argument,
  type Choice,
  distinct,
  faultOf,
  type Piece,
  printMessage,
  parseMessage,
} from "@verbind/core/internal";
import {
  argument,
  branchFor,
  choicesIn,
  descendants,
  type FlatPiece,
  flatten,
  numbersOf,
} from "@verbind/formats/internal";
import { type ChoiceCase, casesOf, isExact, isRare, modelBranch, shownBranch } from "./cases.ts";
import { createSpelling } from "./spelling.ts";

/** One whole sentence of a message, for one combination of its choices. */
export interface MessageForm {
  /** When it is shown, from the outermost choice inwards. A message without choices has one form and no case. */
  cases: ChoiceCase[];
  /** Plain text, with `{name}` for each argument, and tags as they are. */
  source: string;
  /** What the translation has for it, spelled alike. */
  text: string;
  /** It is for fractions or millions. Left empty, another form is shown. */
  isOptional: boolean;
}

/** A message, or else the form that is needed but empty, or that has a stray brace. */
export type JoinResult = { message: string } | { fault: "empty" | "brace"; index: number };

/** A message as forms that can be translated one by one. */
export interface SplitMessage {
  forms: MessageForm[];
  /** How the forms spell the source's arguments. */
  placeholders: string[];
  /** The message with these texts for the forms. It is empty if they all are. */
  join(texts: string[]): JoinResult;
}

/** Two Arabic plurals and a gender would be more, and no help to anybody. */
const MAX_FORMS = 72;

type PickBranch = (choice: Choice, taken: ChoiceCase) => Piece[];

const isOf = (choice: Choice, { name, type }: Choice | ChoiceCase): boolean =>
  choice.name === name && choice.type === type;

/** A message in these cases, and the choices that are still open in it. */
const narrow = (
  pieces: Piece[],
  cases: ChoiceCase[],
  pick: PickBranch,
): { form: FlatPiece[]; open: Choice[] } => {
  const open: Choice[] = [];
  const form = flatten(pieces, (choice) => {
    const taken = cases.find((other) => isOf(choice, other));
    if (!taken) open.push(choice);
    return taken ? pick(choice, taken) : [];
  });
  return { form, open };
};

/** What `#` stands for in the innermost of these cases, as `flatten` gives it. */
const countIn = (cases: ChoiceCase[]): Argument | undefined => {
  const last = cases.at(-1);
  return last && last.type !== "select"
    ? argument(last.name, "number", last.offset ? `offset${last.offset}` : undefined)
    : undefined;
};

const isSame = (a: Piece[], b: Piece[]): boolean =>
  JSON.stringify(a, printMap) === JSON.stringify(b, printMap);

const printMap = (_: string, value: unknown): unknown => (value instanceof Map ? [...value] : value);

const tagsIn = (pieces: Piece[]): number =>
  descendants(pieces).filter((piece) => typeof piece !== "string" && piece.kind === "tag").length;

/** The choice with these branches, less those that say what would be shown without them. */
const choiceOf = (branches: [ChoiceCase, Piece[] | undefined][], locale: string): Piece[] => {
  const { name, type, offset } = branches[0]![0];
  const filled = new Map(
    branches.flatMap(([{ label }, branch]) => (branch ? [[label, branch] as const] : [])),
  );
  if (!filled.has("other")) filled.set("other", [...filled.values()].at(-1)!);
  const choice: Choice = { kind: "choice", name, type, offset, branches: filled };
  for (const [taken, branch] of branches) {
    if (!branch || taken.label === "other" || !(type === "select" || isExact(taken))) continue;
    // `=1` may be all that a language has of `one`.
    const isOnlyForm =
      type !== "select" &&
      [...numbersOf(locale, type)].some(
        ([label, numbers]) => !filled.has(label) && numbers.includes(taken.examples[0]! - offset!),
      );
    if (isOnlyForm) continue;
    const without = { ...choice, branches: new Map([...filled].filter(([label]) => label !== taken.label)) };
    if (isSame(branch, branchFor(without, taken.examples[0] ?? taken.label, locale)))
      filled.delete(taken.label);
  }
  return [choice];
};

/** Splits a message for translation into `locale`. It gives nothing for one that only ICU can express. */
export const splitMessage = (
  source: string,
  translation: string,
  sourceLocale: string,
  locale: string,
): SplitMessage | undefined => {
  if (faultOf(source) ?? faultOf(translation)) return undefined;
  const [theirs, ours] = [parseMessage(source), parseMessage(translation)];
  // Plurals on one value that differ in their offset have no cases in common.
  const choices = choicesIn([...theirs, ...ours]);
  if (choices.some((a) => choices.some((b) => isOf(a, b) && a.offset !== b.offset))) return undefined;
  // A choice on a value that the source lacks is a mistake, so it is shown as ICU, where it can be fixed.
  if (choicesIn(ours).some(({ name }) => !source.includes(name))) return undefined;
  // Text that is quoted so as to be no tag would become one.
  if ([theirs, ours].some((pieces) => tagsIn(parseMessage(printMessage(pieces, true))) !== tagsIn(pieces)))
    return undefined;

  const leaves: { cases: ChoiceCase[]; source: FlatPiece[]; text: FlatPiece[] }[] = [];
  const expand = (cases: ChoiceCase[]): void => {
    const model = narrow(theirs, cases, (choice, taken) => modelBranch(choice, taken, sourceLocale));
    const own = narrow(ours, cases, (choice, taken) => shownBranch(choice, taken, locale));
    const open = [...model.open, ...own.open];
    // A select goes outside, so that the plural within it can have its `#`.
    const next = open.find(({ type }) => type === "select") ?? open[0];
    const isLeftOut = cases.some(
      (taken) =>
        isRare(taken) &&
        !choicesIn(ours).some((choice) => isOf(choice, taken) && choice.branches.has(taken.label)),
    );
    if (!next) leaves.push({ cases, source: model.form, text: isLeftOut ? [] : own.form });
    else if (leaves.length <= MAX_FORMS)
      for (const taken of casesOf(
        open.filter((choice) => isOf(choice, next)),
        locale,
      ))
        expand([...cases, taken]);
  };
  expand([]);
  // An `other` for fractions that only repeats the form before it is what an empty one becomes.
  for (const [index, leaf] of leaves.entries()) {
    const last = leaf.cases.at(-1);
    if (last?.label === "other" && isRare(last) && isSame(leaf.text, leaves[index - 1]?.text ?? []))
      leaf.text = [];
  }

  const counts = new Set(
    leaves.flatMap(({ cases }) => cases.flatMap(({ name, type }) => (type === "select" ? [] : name))),
  );
  const { show, read } = createSpelling(
    leaves.flatMap((leaf) => [...leaf.source, ...leaf.text]),
    counts,
  );
  const survives = (form: FlatPiece[], count: Argument | undefined): boolean =>
    isSame(read(show(form), count) ?? [], form) &&
    form.every(
      (piece) => typeof piece === "string" || !piece.style?.startsWith("offset") || isSame([piece], [count!]),
    );
  if (
    leaves.length > MAX_FORMS ||
    !leaves.every((leaf) => [leaf.source, leaf.text].every((form) => survives(form, countIn(leaf.cases))))
  )
    return undefined;

  const join = (texts: string[]): JoinResult => {
    if (!texts.some(Boolean)) return { message: "" };
    let fault: JoinResult | undefined;
    /** The message for these forms, which agree in their first `depth` cases. */
    const build = (indexes: number[], depth: number): Piece[] => {
      const index = indexes[0]!;
      const { cases, source: model } = leaves[index]!;
      if (depth === cases.length) {
        const count = countIn(cases);
        const form = read(texts[index] ?? "", count);
        if (!form || (!form.length && model.length)) fault ??= { fault: form ? "empty" : "brace", index };
        return (form ?? []).map((piece) => (count && isSame([piece], [count]) ? { kind: "count" } : piece));
      }
      const branches = distinct(indexes.map((other) => leaves[other]!.cases[depth]!)).map(
        (taken): [ChoiceCase, Piece[] | undefined] => {
          const own = indexes.filter((other) => leaves[other]!.cases[depth] === taken);
          return [
            taken,
            isRare(taken) && !own.some((other) => texts[other]) ? undefined : build(own, depth + 1),
          ];
        },
      );
      return choiceOf(branches, locale);
    };
    const pieces = build([...leaves.keys()], 0);
    return fault ?? { message: printMessage(pieces, true) };
  };

  return {
    join,
    forms: leaves.map(({ cases, source: model, text }) => ({
      cases,
      source: show(model),
      text: show(text),
      isOptional: cases.some(isRare),
    })),
    placeholders: distinct(
      leaves.flatMap((leaf) =>
        leaf.source.flatMap((piece) => (typeof piece === "string" ? [] : show([piece]))),
      ),
    ),
  };
};
