import { mapSequences, type Argument, joinTexts, type Piece, printMessage } from "@verbind/core/internal";
import { MARK, MARKED_ARGUMENT } from "../message/marks.ts";
import { argument, descendants, isArgument, isChoice, renameArgument } from "../message/pieces.ts";
import { createChoice, mappingOf, numbersOf, wholeCategories } from "../message/plurals.ts";
import { filledForms, type FormGroup, isFormGroup, type MessageItem } from "../model/items.ts";
import type { Syntax } from "../model/types.ts";
import type { ReadContext, UnitSyntax, UnitText, WrittenText } from "../model/units.ts";
import { readFlutter, readIcu, readPlainIcu } from "../syntax/plain-icu.ts";
import { isInteger } from "../syntax/printf.ts";
import { hasExactZero, isIcu, STYLES } from "../syntax/registry.ts";
import { scan } from "../syntax/style.ts";

/** Turns the marks that a container has left in the text into arguments. */
const withMarked = (pieces: Piece[]): Piece[] =>
  joinTexts(pieces).flatMap((piece) =>
    typeof piece === "string"
      ? scan(piece, MARKED_ARGUMENT, ([, name = ""]) => argument(name))
      : mapSequences(piece, withMarked),
  );

const ICU_READERS = { icu: readIcu, "icu-plain": readPlainIcu, flutter: readFlutter };

const readInSyntax = (text: string, syntax: UnitSyntax, context: ReadContext): Piece[] => {
  if (isIcu(syntax)) return ICU_READERS[syntax](text, context);
  const style = STYLES[syntax];
  return style.special.test(text) ? style.read(text, context) : [text];
};

const readString = (text: string, syntax: UnitSyntax, context: ReadContext): Piece[] => {
  const pieces = readInSyntax(text, syntax, context);
  return text.includes(MARK) ? withMarked(pieces) : pieces;
};

/** Reads one form of a plural. In ICU, that is where `#` is the number. */
const readForm = (text: string, syntax: UnitSyntax, context: ReadContext): Piece[] => {
  if (!isIcu(syntax)) return readString(text, syntax, context);
  // An apostrophe that ends the form would quote the closing brace.
  const closed = syntax === "icu" ? text.replace(/(?<=\p{L})'$/u, "''") : text;
  const [choice] = readString(`{count, plural, other {${closed}}}`, syntax, context);
  return isChoice(choice) ? choice.branches.get("other")! : [];
};

const isPrintfInteger = (spelling: string): boolean => spelling.startsWith("%") && isInteger(spelling);

/** In `files_one` and `files_other`, or beside `_plural: true`, a lone `{0}` is the number too. */
const isIntegerOrFirst = (spelling: string): boolean =>
  isPrintfInteger(spelling) || /^{0[,:}]/.test(spelling);

/** Reads a plural with `read`. If its only placeholder is spelled as a number, that placeholder is renamed to `count`. */
export const withCountArgument = (
  context: ReadContext,
  read: (context: ReadContext) => Piece[],
  isNumber = isPrintfInteger,
): Piece[] => {
  // Spellings are recorded by the argument's name, so they are held back until that is known.
  const held: { value: Argument; spelling: string }[] = [];
  const pieces = read({
    ...context,
    spelled(value, spelling) {
      held.push({ value, spelling });
      return value;
    },
  });
  const [name, ...otherNames] = new Set(
    descendants(pieces)
      .filter(isArgument)
      .map((value) => value.name),
  );
  const isCount =
    name !== undefined &&
    !otherNames.length &&
    held.length > 0 &&
    held.every(({ spelling }) => isNumber(spelling));
  for (const { value, spelling } of held)
    context.spelled(isCount ? { ...value, name: "count" } : value, spelling);
  return isCount ? renameArgument(pieces, name, "count") : pieces;
};

/** Parses a text or a plural in a file's syntax. */
export const readWritten = (text: WrittenText, syntax: UnitSyntax, outer: ReadContext): Piece[] => {
  if (typeof text === "string") return readString(text, syntax, outer);
  return withCountArgument(outer, (context) => {
    if ("forms" in text)
      return [createChoice([...text.forms].map(([label, form]) => [label, readForm(form, syntax, context)]))];
    const forms = text.list.map((form) => readForm(form, syntax, context));
    const { indexes, differsAt } = mappingOf(text.rule, context.locale);
    if (differsAt)
      context.report(
        "not-carried-over",
        `the file's plural formula is not that of ${context.locale}; they first differ past 200 for ${differsAt}`,
      );
    // gettext shows the first form in the place of one that is missing.
    return [createChoice(indexes.map(([label, index]) => [label, forms[index] ?? forms[0]!]))];
  });
};

/** An empty form is untranslated, so its numbers take `other`. */
const withoutEmptyForms = (text: WrittenText): WrittenText => {
  if (typeof text === "string" || !("forms" in text) || !text.forms.get("other")) return text;
  return { ...text, forms: new Map([...text.forms].filter(([, form]) => form)) };
};

const readText = (text: UnitText, syntax: UnitSyntax, context: ReadContext): Piece[] =>
  typeof text === "function" ? text(context) : readWritten(withoutEmptyForms(text), syntax, context);

/** The ICU labels for a form of i18next's older plurals: `key` with `key_plural`, or `key_0` to `key_5`. */
const oldLabelsOf = (label: string, { forms }: FormGroup, locale: string): string[] => {
  if (label === "plural") return ["other"];
  if (label === "") return forms.has("plural") && numbersOf(locale).size > 1 ? ["one"] : [];
  const category = wholeCategories(locale)[Number(label)];
  return category ? [category] : [];
};

/** The ICU labels that a form stands for. */
const labelsOf = (label: string, group: FormGroup, syntax: Syntax, locale: string): string[] => {
  const { forms, shape, type } = group;
  if (shape === "old") return oldLabelsOf(label, group, locale);
  const categories = [...numbersOf(locale, type === "selectordinal" ? type : "plural").keys()];
  if (label === "") return categories.filter((category) => !forms.has(category));
  const isZeroExact = shape === "suffix" || hasExactZero(syntax);
  if (label !== "zero" || type !== "plural" || !isZeroExact) return [label];
  return categories.includes("zero") ? ["=0", "zero"] : ["=0"];
};

/** The pieces of a message, or `undefined` if it is not translated. */
export const readItem = (
  item: MessageItem,
  syntax: Syntax,
  outer: ReadContext,
  isForm = false,
): Piece[] | undefined => {
  if (!isFormGroup(item)) {
    const { text, isLiteral } = item.units[0];
    if (text === undefined) return undefined;
    if (typeof text === "string" && isLiteral) return [text];
    if (item.units[0].syntax) return readText(text, item.units[0].syntax, outer);
    return isForm && typeof text === "string" ? readForm(text, syntax, outer) : readText(text, syntax, outer);
  }
  const filled = filledForms(item);
  if (!filled.size) return [];
  const readForms = (context: ReadContext): Piece[] => {
    const branches = [...filled].flatMap(([label, form]) => {
      const pieces = readItem(form, syntax, context, item.type !== "select") ?? [];
      return labelsOf(label, { ...item, forms: filled }, syntax, context.locale).map(
        (name): [string, Piece[]] => [name, pieces],
      );
    });
    return [createChoice(branches, item.type === "select" ? "gender" : "count", item.type)];
  };
  const isSurelyCounted = item.shape === "suffix" || item.units[0].isStatedForm;
  return withCountArgument(outer, readForms, isSurelyCounted ? isIntegerOrFirst : isPrintfInteger);
};

/** The text of a unit that is its own ICU message, so that nothing needs to be parsed and printed. */
export const verbatimMessage = ({ forms, units }: MessageItem, fileSyntax: Syntax): string | undefined => {
  const { text, isLiteral, syntax = fileSyntax } = units[0];
  if (forms || typeof text !== "string" || text.includes(MARK)) return undefined;
  if (syntax === "icu" && !isLiteral) return text;
  return /['{}]/.test(text) || (!isIcu(syntax) && STYLES[syntax].special.test(text)) ? undefined : text;
};

/** Prints pieces that were read from a file in this syntax as an ICU message. */
export const toMessage = (pieces: Piece[], syntax: UnitSyntax): string =>
  printMessage(pieces, syntax !== "icu");
