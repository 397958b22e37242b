// Turns an ICU message into the texts that a file holds. Most of the work is in the ways that files have for a plural.
import { type Choice, isString, parseMessage, type Piece } from "@verbind/core/internal";
import { MARK } from "../message/marks.ts";
import { branchFor, choicesIn, flatten, mapPlaceholders, renameArgument } from "../message/pieces.ts";
import {
  CATEGORIES,
  GENDERS,
  numbersOf,
  type PluralType,
  typicalNumber,
  WHOLE_NUMBERS,
  wholeCategories,
} from "../message/plurals.ts";
import { CannotWrite, type UnitChange } from "../model/container.ts";
import type { NumberedForms, PluralFormula, WrittenText } from "../model/units.ts";
import { statedOrder } from "../syntax/pipes.ts";
import { hasExactZero, isIcu, STYLES } from "../syntax/registry.ts";
import { lacksNumberSign, withoutNumberSigns } from "./number-sign.ts";
import { printerFor, type PrintTarget } from "./print-form.ts";
import { unusedLabels, withOldForms } from "./unused-forms.ts";

/** The key and text of a unit that is to be written. A message gives one, or one for each of its forms. */
export type PrintedUnit = Pick<UnitChange, "key" | "label"> & { text: WrittenText };

/** The texts of a plural or select, by label. */
type PrintedForms = Map<string, string>;

/** Prints the form of a message that a number or a label picks. */
type FormPicker = (value: string | number) => string;

/** Whether the file has had this message as separate forms. */
const hadForms = ({ item, entry }: PrintTarget): boolean =>
  !!item?.forms || typeof item?.units[0].text === "object" || !!entry.spelling?.["plural"];

/** Whether the message, or its source, has a suffixed key for each form. */
const hasSuffixes = ({ item, entry }: PrintTarget): boolean =>
  item?.forms ? item.shape === "suffix" : entry.spelling?.["plural"] === "suffix";

/** Whether the message has its forms in an object, or else its source has one with `"_plural": true`. */
const hasObject = ({ item, entry }: PrintTarget): boolean =>
  item?.forms ? item.shape === "object" : entry.spelling?.["plural"] === "marked";

/** Whether separate forms can say all that a message does. They read back as a plural on `count` or a select on `gender`. */
const fitsForms = (pieces: Piece[], target: PrintTarget): boolean => {
  const [choice, ...others] = choicesIn(pieces);
  if (!choice || others.length || choice.offset) return false;
  const { name, type, branches } = choice;
  const hasOnly = (labels: string[]): boolean =>
    [...branches.keys()].every((label) => labels.includes(label));
  if (type === "select") return name === "gender" && hasOnly(GENDERS);
  if (hasSuffixes(target)) return name === "count" && hasOnly([...CATEGORIES, "=0"]);
  return type === "plural" && name === "count" && hasOnly(CATEGORIES);
};

/** The one choice that all of a message depends on. */
const onlyChoice = (pieces: Piece[]): Choice | undefined => {
  const [first, ...others] = choicesIn(pieces);
  if (others.some(({ name, type }) => name !== first?.name || type !== first.type))
    throw new CannotWrite("it has several plurals or selects");
  return first;
};

/** The message for one value of its choice. In ICU, `#` stays. */
const formOf = (pieces: Piece[], value: string | number, { syntax, locale }: PrintTarget): Piece[] => {
  const choose = (choice: Choice): Piece[] =>
    choice.branches.get(`${value}`) ?? branchFor(choice, value, locale);
  if (!isIcu(syntax)) return flatten(pieces, choose);
  return mapPlaceholders(pieces, (piece) => (piece.kind === "choice" ? choose(piece) : piece));
};

/** `key.one` and `key.other`. */
const asObject = (key: string, forms: PrintedForms): PrintedUnit[] =>
  [...forms].map(([label, text]) => ({ key: `${key}.${label}`, text, label }));

/** i18next's `key_one` and `key_other`. */
const asSuffixes = (key: string, forms: PrintedForms, type: PluralType): PrintedUnit[] => {
  const base = type === "plural" ? key : `${key.replace(/_ordinal$/, "")}_ordinal`;
  return [...forms].map(([label, text]) => ({ key: `${base}_${label}`, text }));
};

/** i18next's older `key` and `key_plural`, or `key_0` and so on, whichever the file has. */
const asOldSuffixes = (key: string, forms: PrintedForms, { item, locale }: PrintTarget): PrintedUnit[] => {
  const texts = wholeCategories(locale).flatMap((category) => forms.get(category) ?? []);
  if (!item?.forms?.has("plural")) return texts.map((text, index) => ({ key: `${key}_${index}`, text }));
  const plural = { key: `${key}_plural`, text: texts.at(-1)! };
  return texts.length > 1 ? [{ key, text: texts[0]! }, plural] : [plural];
};

/** gettext's list of forms, in the order of the file's formula. */
const asNumbered = ({ count, rule }: PluralFormula, formFor: FormPicker): NumberedForms => {
  const list = Array.from({ length: count }, (_, index) => {
    const numbers = WHOLE_NUMBERS.filter((number) => rule(number) === index);
    // A form that no whole number takes is the one for fractions.
    return formFor(numbers.length ? typicalNumber(numbers) : 1.5);
  });
  return { list, rule };
};

const printSelect = (
  key: string,
  { branches }: Choice,
  formFor: FormPicker,
  target: PrintTarget,
): PrintedUnit[] => {
  const labels = [...branches.keys()];
  if (target.plurals !== "objects" || labels.some((label) => !GENDERS.includes(label)))
    throw new CannotWrite("it has a select");
  return asObject(key, new Map(labels.map((label) => [label, formFor(label)])));
};

const printPlural = (
  key: string,
  choice: Choice,
  formFor: FormPicker,
  target: PrintTarget,
): PrintedUnit[] => {
  const { syntax, locale, item, plurals, settings } = target;
  const type = choice.type as PluralType;
  const unused = unusedLabels(target).filter((label) => choice.branches.has(label));
  const forms: PrintedForms = new Map(unused.map((label) => [label, formFor(label)]));
  for (const [category, numbers] of numbersOf(locale, type))
    forms.set(category, formFor(typicalNumber(numbers)));
  const isZeroExact = hasExactZero(syntax) || hasSuffixes(target);
  const needsZero = type === "plural" && choice.branches.has("=0") && isZeroExact && !forms.has("zero");
  const withZero: PrintedForms = needsZero ? new Map([["zero", formFor(0)], ...forms]) : forms;

  if (syntax === "i18next" && !hasObject(target) && typeof plurals !== "object")
    return item?.shape === "old" ? asOldSuffixes(key, forms, target) : asSuffixes(key, withZero, type);
  if (hasSuffixes(target)) return asSuffixes(key, withZero, type);
  if (type !== "plural") throw new CannotWrite("it has an ordinal");

  const printInOneText = isIcu(syntax) ? undefined : STYLES[syntax].printPlural;
  if (printInOneText && !hadForms(target)) {
    const text = printInOneText(formFor, locale, statedOrder(settings, locale));
    return [{ key, text: withOldForms(text, formFor, target) }];
  }
  if (!plurals) throw new CannotWrite("it has a plural");
  if (plurals === "objects") return asObject(key, withZero);
  if (plurals === "categories") return [{ key, text: { forms } }];
  return [{ key, text: asNumbered(plurals, formFor) }];
};

/** Prints an ICU message as the target holds it. Throws `CannotWrite` if that is plainly impossible. */
export const fromIcu = (key: string, message: string, target: PrintTarget): PrintedUnit[] => {
  const { syntax, entry } = target;
  const parsed = parseMessage(message);
  const original = lacksNumberSign(target) ? withoutNumberSigns(parsed) : parsed;
  if (entry.spelling?.["%"] === "%" && original.every(isString)) return [{ key, text: original.join("") }];
  const staysInForms = hadForms(target) && fitsForms(original, target);
  if (isIcu(syntax) && !staysInForms) {
    const hasMarks = Object.keys(entry.spelling ?? {}).some((name) => name.startsWith(MARK));
    if (syntax === "icu" && !hasMarks && original === parsed) return [{ key, text: message }];
    return [{ key, text: printerFor(original, target)(original, false) }];
  }

  const choice = onlyChoice(original);
  if (!choice) return [{ key, text: printerFor(original, target)(original, false) }];

  const isSelect = choice.type === "select";
  const pieces = renameArgument(original, choice.name, isSelect ? "gender" : "count");
  const print = printerFor(pieces, target);
  const formFor: FormPicker = (value) => print(formOf(pieces, value, target), !isSelect);
  return isSelect ? printSelect(key, choice, formFor, target) : printPlural(key, choice, formFor, target);
};
