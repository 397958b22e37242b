import { CATEGORIES, numbersOf } from "../message/plurals.ts";
import { textsOf, type TextUnit } from "../model/units.ts";

/** One message of a file: a unit, or several that are its forms. */
export interface MessageItem {
  key: string;
  /** The first is the one whose line and notes it has. */
  units: TextUnit[];
  /** By label, if it is made of forms. */
  forms?: Map<string, MessageItem>;
  type?: "plural" | "selectordinal" | "select";
  /** The forms are members of an object, or keys with a suffix: `_one`, or in older files `_plural` and `_0`. */
  shape?: "object" | "suffix" | "old";
}

/** The keys that are plurals in some locale of a channel, and those that only look like it. */
export interface PluralEvidence {
  plurals: Set<string>;
  doubtful: Set<string>;
}

interface FormKey {
  base: string;
  label: string;
  type: NonNullable<MessageItem["type"]>;
  shape: NonNullable<MessageItem["shape"]>;
}

const SUFFIX = /^([^]+?)_(ordinal_)?(zero|one|two|few|many|other|plural|[0-5])$/;

const candidateOf = ({ key, units }: MessageItem, hasSuffixes: boolean): FormKey | undefined => {
  const member = units[0]!.groups?.find(({ base, label }) => `${base}.${label}` === key);
  if (member) return { ...member, type: "plural", shape: "object" };
  const match = hasSuffixes && key.includes("_") && SUFFIX.exec(key);
  if (!match) return undefined;
  const [, base = "", ordinal, label] = match;
  return {
    base,
    label: label!,
    type: ordinal ? "selectordinal" : "plural",
    shape: CATEGORIES.includes(label!) ? "suffix" : "old",
  };
};

/** The items that may be forms, by the key of the message that they would make. */
const candidatesOf = (items: Map<string, MessageItem>, hasSuffixes: boolean): Map<string, MessageItem> => {
  const groups = new Map<string, MessageItem>();
  for (const item of items.values()) {
    const candidate = (hasSuffixes || item.units[0]!.groups) && candidateOf(item, hasSuffixes);
    if (!candidate) continue;
    const { base, label, type, shape } = candidate;
    // Where a key has both kinds of plural, the ordinal keeps its suffix.
    const key = type === "selectordinal" && items.has(`${base}_other`) ? `${base}_ordinal` : base;
    const group: MessageItem = groups.get(key) ?? { key, units: [], forms: new Map(), type, shape };
    groups.set(key, group);
    if (group.shape !== shape) continue;
    if (/male/.test(label)) group.type = "select";
    group.forms!.set(label, item);
    group.units.push(...item.units);
  }
  return groups;
};

/** An empty form is one that nobody has translated. */
export const filledForms = ({ forms }: MessageItem): Map<string, MessageItem> =>
  new Map([...forms!].filter(([, form]) => form.forms ?? form.units[0]!.text));

const mentionsCount = (forms: Map<string, MessageItem>): boolean =>
  [...forms.values()].some(({ units }) => textsOf(units[0]!.text).some((text) => /\bcount\b/.test(text)));

/** `step_one` and `step_two` are no plural, nor is `type_other` alone. */
const isSurelyChoice = (candidate: MessageItem, hasBase: boolean): boolean => {
  const forms = filledForms(candidate);
  if (candidate.shape === "old") return forms.has("plural") && hasBase;
  const isGeneral = ["other", "few", "many", "female"].some((label) => forms.has(label));
  return (
    (isGeneral && forms.size > 1) || (mentionsCount(forms) && (isGeneral || candidate.shape === "suffix"))
  );
};

/** The units by key. Of a key that is repeated, the last. */
export const itemsOf = (units: TextUnit[]): Map<string, MessageItem> => {
  const items = new Map<string, MessageItem>();
  for (const unit of units) items.set(unit.key, { key: unit.key, units: [unit] });
  return items;
};

/** Adds what one locale shows to the evidence of its channel. */
export const addEvidence = (
  items: Map<string, MessageItem>,
  hasSuffixes: boolean,
  locale: string,
  evidence: PluralEvidence,
): void => {
  for (const group of candidatesOf(items, hasSuffixes).values()) {
    if (isSurelyChoice(group, items.has(group.key))) evidence.plurals.add(group.key);
    else if (numbersOf(locale).size > 1 && filledForms(group).size) evidence.doubtful.add(group.key);
  }
};

/** The messages that the items make. Objects of forms nest, as plurals do within genders. */
export const groupForms = (
  items: Map<string, MessageItem>,
  hasSuffixes: boolean,
  locale: string,
  evidence: PluralEvidence,
): Map<string, MessageItem> => {
  const owners = new Map<MessageItem, MessageItem>();
  for (const candidate of candidatesOf(items, hasSuffixes).values()) {
    const { key, forms, shape } = candidate;
    const base = items.get(key);
    const isLoneOther = forms!.has("other") && numbersOf(locale).size === 1 && !evidence.doubtful.has(key);
    if (!isSurelyChoice(candidate, !!base) && !evidence.plurals.has(key) && !isLoneOther) continue;
    // `repeat` and `repeat_one` are two labels, whatever another locale has made of them.
    const filled = filledForms(candidate);
    if (base && shape === "suffix" && filled.size < 2 && !filled.has("other") && !mentionsCount(filled))
      continue;
    // i18next shows the bare key for a form that is missing.
    if (base && shape !== "object") {
      forms!.set("", base);
      candidate.units.push(...base.units);
    }
    for (const form of forms!.values()) owners.set(form, candidate);
  }
  if (!owners.size) return items;
  const grouped = new Map(
    [...items.values()].map((item) => owners.get(item) ?? item).map((item) => [item.key, item]),
  );
  return groupForms(grouped, false, locale, evidence);
};
