// A file may have plural forms that its language, or the default rule of its syntax, never selects. The app may have
// rules of its own, so an edit keeps them.
import { CATEGORIES, numbersOf, wholeCategories } from "../message/plurals.ts";
import type { MessageItem } from "../model/items.ts";
import type { TextUnit, UnitSyntax } from "../model/units.ts";
import { formsFor, statedOrder } from "../syntax/pipes.ts";
import { hasExactZero } from "../syntax/registry.ts";
import { splitForms } from "../syntax/vue-i18n.ts";
import type { PrintTarget } from "./print-form.ts";

/** The forms of vue-i18n's default rule. */
const DEFAULT_ORDER = ["=0", "=1", "=100"];

const isUnused = (label: string, item: MessageItem, { locale, syntax }: PrintTarget): boolean => {
  if (item.shape === "old") {
    const { length } = wholeCategories(locale);
    return label === "" ? length === 1 && !!item.forms?.has("plural") : Number(label) >= length;
  }
  if (label === "zero" && (hasExactZero(syntax) || item.shape === "suffix")) return false;
  const type = item.type === "selectordinal" ? item.type : "plural";
  return CATEGORIES.includes(label) && !numbersOf(locale, type).has(label);
};

/** The labels of the forms that the file has under a key, and that its language never selects. */
export const unusedLabels = (target: PrintTarget): string[] => {
  const { item } = target;
  if (!item) return [];
  const { text } = item.units[0];
  const forms = item.forms ?? (typeof text === "object" && "forms" in text ? text.forms : undefined);
  return [...(forms?.keys() ?? [])].filter((label) => isUnused(label, item, target));
};

/** The units that hold those forms. */
export const unusedUnits = (target: PrintTarget): TextUnit[] =>
  unusedLabels(target).flatMap((label) => target.item?.forms?.get(label)?.units ?? []);

/** The forms of a plural that is written in one text. Symfony's forms with intervals have no order, and give none. */
const pipedForms = (text: string, syntax: UnitSyntax): string[] => {
  if (syntax === "vue-i18n") return splitForms(text).includes("") ? [] : splitForms(text);
  const hasIntervals = /(^|\|)\s*({[\d, ]+}|[[\]])/.test(text);
  return syntax === "symfony" && !hasIntervals ? text.split(/(?<!\|)\|(?!\|)/) : [];
};

const oldText = ({ item }: PrintTarget): string => {
  const text = item?.units[0].text;
  return typeof text === "string" ? text : "";
};

/** The forms past the third of a vue-i18n plural that `pluralOrder` does not explain. Its message lacks them. */
export const hiddenForms = (target: PrintTarget): string[] => {
  const { syntax, settings, locale } = target;
  const forms = syntax === "vue-i18n" ? pipedForms(oldText(target), syntax) : [];
  return statedOrder(settings, locale)?.length === forms.length ? [] : forms.slice(DEFAULT_ORDER.length);
};

/** A plural in one text that has at least the forms of the text that it replaces, and the same bar between them. */
export const withOldForms = (
  printed: string,
  formFor: (count: number) => string,
  target: PrintTarget,
): string => {
  const { syntax, locale } = target;
  const old = pipedForms(oldText(target), syntax);
  const forms = pipedForms(printed, syntax);
  if (old.length < 2 || !forms.length) return printed;
  if (syntax === "symfony") return [...forms, ...old.slice(forms.length)].join("|");

  const hidden = hiddenForms(target);
  const isByDefault = hidden.length > 0 || forms.length < old.length;
  const kept = isByDefault ? [...formsFor(formFor, DEFAULT_ORDER, locale), ...hidden] : forms;
  return kept.join(oldText(target).includes(" | ") ? " | " : "|");
};
