import { joinTexts, type Piece, printMessage } from "@verbind/core/internal";
import { MARK } from "../message/marks.ts";
import { argument, descendants, isArgument, renameArgument } from "../message/pieces.ts";
import { createChoice, mappingOf, numbersOf, wholeCategories } from "../message/plurals.ts";
import type { Syntax } from "../model/types.ts";
import type { ReadContext, UnitText, WrittenText } from "../model/units.ts";
import { readFlutter, readIcu, readPlainIcu } from "../syntax/plain-icu.ts";
import { isInteger } from "../syntax/printf.ts";
import { isIcu, STYLES } from "../syntax/registry.ts";
import { scan } from "../syntax/style.ts";
import { filledForms, type MessageItem } from "./grouping.ts";

const withMarked = (pieces: Piece[]): Piece[] =>
  joinTexts(pieces).flatMap((piece) => {
    if (typeof piece === "string")
      return scan(piece, /\ufdd0([^\ufdd1]*)\ufdd1/g, ([, name]) => argument(name!));
    if (piece.kind === "tag") return { ...piece, children: withMarked(piece.children) };
    if (piece.kind !== "choice") return piece;
    return {
      ...piece,
      branches: new Map([...piece.branches].map(([label, branch]) => [label, withMarked(branch)])),
    };
  });

const readString = (text: string, syntax: Syntax, context: ReadContext): Piece[] => {
  let pieces: Piece[];
  if (isIcu(syntax))
    pieces = { icu: readIcu, "icu-plain": readPlainIcu, flutter: readFlutter }[syntax](text, context);
  else pieces = STYLES[syntax].special.test(text) ? STYLES[syntax].read(text, context) : [text];
  return text.includes(MARK) ? withMarked(pieces) : pieces;
};

/** Reads one form of a plural. In ICU, that is where `#` is the number. */
const readForm = (text: string, syntax: Syntax, context: ReadContext): Piece[] => {
  if (!isIcu(syntax)) return readString(text, syntax, context);
  // An apostrophe that ends the form would quote the closing brace.
  const closed = syntax === "icu" ? text.replace(/(?<=\p{L})'$/u, "''") : text;
  const [choice] = readString(`{count, plural, other {${closed}}}`, syntax, context);
  return typeof choice === "object" && choice.kind === "choice" ? choice.branches.get("other")! : [];
};

/** Where a plural's only placeholder is an integer, that is the count. `read` reads the plural with the given context. */
export const withCountArgument = (context: ReadContext, read: (context: ReadContext) => Piece[]): Piece[] => {
  const spellings: [ReturnType<typeof argument>, string][] = [];
  const pieces = read({
    ...context,
    spelled: (value, spelling) => (spellings.push([value, spelling]), value),
  });
  const names = new Set(
    descendants(pieces)
      .filter(isArgument)
      .map(({ name }) => name),
  );
  const isCount =
    names.size === 1 &&
    spellings.length > 0 &&
    spellings.every(([, spelling]) => spelling.startsWith("%") && isInteger(spelling));
  for (const [value, spelling] of spellings)
    context.spelled(isCount ? { ...value, name: "count" } : value, spelling);
  return isCount ? renameArgument(pieces, [...names][0]!, "count") : pieces;
};

export const readWritten = (text: WrittenText, syntax: Syntax, outer: ReadContext): Piece[] => {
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

const readText = (text: UnitText, syntax: Syntax, context: ReadContext): Piece[] =>
  typeof text === "function" ? text(context) : readWritten(text, syntax, context);

/** The ICU labels that a form stands for. */
const labelsOf = (
  label: string,
  { forms, shape, type }: MessageItem,
  syntax: Syntax,
  locale: string,
): string[] => {
  if (shape === "old") {
    if (label === "")
      return forms!.has("plural") ? [numbersOf(locale).size > 1 ? "one" : ""].filter(Boolean) : [];
    return label === "plural" ? ["other"] : wholeCategories(locale).slice(Number(label), Number(label) + 1);
  }
  const categories = [...numbersOf(locale, type === "selectordinal" ? type : "plural").keys()];
  if (label === "") return categories.filter((category) => !forms!.has(category));
  // To these, `zero` is for exactly 0 in every language.
  const isExact = label === "zero" && type === "plural" && (syntax === "i18next" || syntax === "rails");
  return isExact ? (categories.includes("zero") ? ["=0", "zero"] : ["=0"]) : [label];
};

/** The pieces of a message, or `undefined` if it is not translated. */
export const readItem = (
  item: MessageItem,
  syntax: Syntax,
  outer: ReadContext,
  isForm = false,
): Piece[] | undefined => {
  if (!item.forms) {
    const { text, isLiteral } = item.units[0]!;
    if (text === undefined) return undefined;
    if (typeof text === "string" && isLiteral) return [text];
    return isForm && typeof text === "string" ? readForm(text, syntax, outer) : readText(text, syntax, outer);
  }
  const filled = filledForms(item);
  if (!filled.size) return [];
  return withCountArgument(outer, (context) => {
    const branches = [...filled].flatMap(([label, form]) => {
      const pieces = readItem(form, syntax, context, item.type !== "select") ?? [];
      return labelsOf(label, { ...item, forms: filled }, syntax, context.locale).map(
        (name): [string, Piece[]] => [name, pieces],
      );
    });
    return [createChoice(branches, item.type === "select" ? "gender" : "count", item.type)];
  });
};

/** The text of a unit that is its own ICU message, so that nothing needs to be parsed and printed. */
export const verbatimMessage = ({ forms, units }: MessageItem, syntax: Syntax): string | undefined => {
  const unit = units[0];
  const text = unit!.text;
  if (forms || typeof text !== "string" || text.includes(MARK)) return undefined;
  if (syntax === "icu" && !unit!.isLiteral) return text;
  return /['{}]/.test(text) || (!isIcu(syntax) && STYLES[syntax].special.test(text)) ? undefined : text;
};

export const toMessage = (pieces: Piece[], syntax: Syntax): string => printMessage(pieces, syntax !== "icu");
