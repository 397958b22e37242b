// Many formats keep each form of a plural under a key of its own, such as `files_one` or `files.one`. Keys can also look
// like that by chance, so all locales of a channel are consulted before any keys are joined into one message.
import { memoize } from "@verbind/core/internal";
import { CATEGORIES, numbersOf } from "../message/plurals.ts";
import { filledForms, type FormGroup, type MessageItem } from "../model/items.ts";
import { textsOf } from "../model/units.ts";
import { splitForms } from "../syntax/vue-i18n.ts";
import type { MessageSheet } from "./sheet.ts";

/** What the locales of one channel show about its keys. */
interface PluralEvidence {
  /** The keys that are certainly a plural or select in some locale. */
  plurals: Set<string>;
  /** The keys that only look like a plural in some locale. */
  doubtful: Set<string>;
  /** The keys that have a text of their own beside suffixed keys, in a style that has no such convention. */
  taken: Set<string>;
}

/** Which suffixes mark a form: all of i18next's, only those that name a plural category, or none. */
type SuffixRule = "i18next" | "categories" | "none";

/** A key, taken apart into the key of a message and the label of one of its forms. */
interface FormKey extends Pick<FormGroup, "type" | "shape"> {
  base: string;
  label: string;
}

const SUFFIX = /^([^]+?)_(ordinal_)?(zero|one|two|few|many|other|plural|[0-5])$/;

/** In a format that has plurals of its own, such as Android's or PO, `files_one` is an ordinary key. */
const suffixRuleOf = ({ syntax, file: { document } }: MessageSheet): SuffixRule => {
  if (syntax === "i18next") return "i18next";
  const { plurals = "objects", quotesSource, isPositional } = document ?? {};
  return plurals !== "objects" || quotesSource || isPositional || syntax === "flutter"
    ? "none"
    : "categories";
};

const formKeyOf = ({ key, units }: MessageItem, rule: SuffixRule): FormKey | undefined => {
  const member = units[0].groups?.find(({ base, label }) => `${base}.${label}` === key);
  if (member) return { ...member, type: "plural", shape: "object" };
  const match = rule !== "none" && key.includes("_") && SUFFIX.exec(key);
  if (!match || typeof units[0].text === "function") return undefined;
  const [, base = "", ordinal, label = ""] = match;
  if (rule === "categories" && !CATEGORIES.includes(label)) return undefined;
  return {
    base,
    label,
    type: ordinal ? "selectordinal" : "plural",
    shape: CATEGORIES.includes(label) ? "suffix" : "old",
  };
};

/** The messages that the items would make if everything that looks like a form were one. */
const candidatesOf = (items: Map<string, MessageItem>, rule: SuffixRule): FormGroup[] => {
  const groups = new Map<string, FormGroup>();
  for (const item of items.values()) {
    const formKey = formKeyOf(item, rule);
    if (!formKey) continue;
    const { base, label, type, shape } = formKey;
    // Where a key has both kinds of plural, the ordinal keeps its suffix.
    const key = type === "selectordinal" && items.has(`${base}_other`) ? `${base}_ordinal` : base;
    let group = groups.get(key);
    if (group && group.shape !== shape) continue;
    if (group) group.units.push(...item.units);
    else {
      group = { key, units: [...item.units], forms: new Map(), type, shape };
      groups.set(key, group);
    }
    if (label === "male" || label === "female") group.type = "select";
    group.forms.set(label, item);
  }
  return [...groups.values()];
};

const mentionsCount = (forms: Map<string, MessageItem>): boolean =>
  [...forms.values()].some(({ units }) => textsOf(units[0].text).some((text) => /\bcount\b/.test(text)));

/** `step_one` and `step_two` are not a plural, and neither is `type_other` alone. */
const isSurelyChoice = (candidate: FormGroup, hasBareKey: boolean): boolean => {
  const forms = filledForms(candidate);
  if (candidate.shape === "old") return forms.has("plural") && hasBareKey;
  if (candidate.units[0].isStatedForm) return true;
  const hasTellingLabel = ["other", "few", "many", "female"].some((label) => forms.has(label));
  if (hasTellingLabel && (forms.size > 1 || candidate.forms.has("one"))) return true;
  return mentionsCount(forms) && (hasTellingLabel || candidate.shape === "suffix");
};

/** Outside i18next, suffixes must be the language's own forms. `select_one` with `select_many` is not a plural. */
const hasOwnCategories = ({ forms, type }: FormGroup, locale: string): boolean => {
  const categories = numbersOf(locale, type === "selectordinal" ? type : "plural");
  const isOwn = (label: string): boolean => label === "zero" || label === "one" || categories.has(label);
  const hasPlural = forms.has("other") || forms.has("few");
  return forms.has("one") && hasPlural && [...forms.keys()].every(isOwn);
};

/** `repeat` and `repeat_one` are two messages, whatever another locale has made of them. */
const isSuffixByChance = (candidate: FormGroup): boolean => {
  const forms = filledForms(candidate);
  return candidate.shape === "suffix" && forms.size < 2 && !forms.has("other") && !mentionsCount(forms);
};

/** Adds what one sheet shows to the evidence of its channel. */
const addEvidence = (sheet: MessageSheet, locale: string, evidence: PluralEvidence): void => {
  const { ungrouped, syntax } = sheet;
  const rule = suffixRuleOf(sheet);
  for (const candidate of candidatesOf(ungrouped, rule)) {
    const { key, shape } = candidate;
    if (rule === "categories" && shape === "suffix") {
      if (ungrouped.has(key)) evidence.taken.add(key);
      else if (hasOwnCategories(candidate, locale)) evidence.plurals.add(key);
    } else if (isSurelyChoice(candidate, ungrouped.has(key))) evidence.plurals.add(key);
    else if (numbersOf(locale).size > 1 && filledForms(candidate).size) evidence.doubtful.add(key);
  }
  if (syntax !== "vue-i18n") return;
  for (const { key, units } of ungrouped.values()) {
    const { text } = units[0];
    if (typeof text === "string" && text.includes("|") && splitForms(text)[1]) evidence.plurals.add(key);
  }
};

const isOneMessage = (
  candidate: FormGroup,
  hasBareKey: boolean,
  rule: SuffixRule,
  locale: string,
  { plurals, doubtful, taken }: PluralEvidence,
): boolean => {
  const { key, forms, shape } = candidate;
  if (rule === "categories" && shape === "suffix") return plurals.has(key) && !taken.has(key);
  if (hasBareKey && isSuffixByChance(candidate)) return false;
  // A language such as Japanese has only the form `other`.
  const isLoneOther = forms.has("other") && numbersOf(locale).size === 1 && !doubtful.has(key);
  return isSurelyChoice(candidate, hasBareKey) || plurals.has(key) || isLoneOther;
};

/** The messages that the items make. Objects of forms can nest, as plurals do within genders. */
const joinForms = (
  items: Map<string, MessageItem>,
  rule: SuffixRule,
  locale: string,
  evidence: PluralEvidence,
): Map<string, MessageItem> => {
  const owners = new Map<MessageItem, FormGroup>();
  for (const candidate of candidatesOf(items, rule)) {
    const { key, forms, shape } = candidate;
    const bare = items.get(key);
    if (!isOneMessage(candidate, !!bare, rule, locale, evidence)) continue;
    // i18next shows the bare key for a form that is missing.
    if (bare && shape !== "object") {
      forms.set("", bare);
      candidate.units.push(...bare.units);
    }
    for (const form of forms.values()) owners.set(form, candidate);
  }
  if (!owners.size) return items;
  const joined = [...items.values()].map((item) => owners.get(item) ?? item);
  return joinForms(new Map(joined.map((item) => [item.key, item])), "none", locale, evidence);
};

/** Joins the forms in each sheet's `items`. Returns a function that says whether any locale has a plural under a key. */
export const groupForms = (
  sheets: MessageSheet[],
  sourceLocale: string,
): ((channel: string, key: string) => boolean) => {
  const evidenceOf = memoize((_channel: string): PluralEvidence => ({
    plurals: new Set(),
    doubtful: new Set(),
    taken: new Set(),
  }));
  for (const sheet of sheets) addEvidence(sheet, sheet.locale ?? sourceLocale, evidenceOf(sheet.channel));
  for (const sheet of sheets) {
    const { ungrouped, locale = sourceLocale, channel } = sheet;
    sheet.items = joinForms(ungrouped, suffixRuleOf(sheet), locale, evidenceOf(channel));
  }
  return (channel, key) => evidenceOf(channel).plurals.has(key);
};
