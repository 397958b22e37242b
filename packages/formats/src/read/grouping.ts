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
}

/** A key, taken apart into the key of a message and the label of one of its forms. */
interface FormKey extends Pick<FormGroup, "type" | "shape"> {
  base: string;
  label: string;
}

const SUFFIX = /^([^]+?)_(ordinal_)?(zero|one|two|few|many|other|plural|[0-5])$/;

const formKeyOf = ({ key, units }: MessageItem, hasSuffixes: boolean): FormKey | undefined => {
  const member = units[0].groups?.find(({ base, label }) => `${base}.${label}` === key);
  if (member) return { ...member, type: "plural", shape: "object" };
  const match = hasSuffixes && key.includes("_") && SUFFIX.exec(key);
  if (!match) return undefined;
  const [, base = "", ordinal, label = ""] = match;
  return {
    base,
    label,
    type: ordinal ? "selectordinal" : "plural",
    shape: CATEGORIES.includes(label) ? "suffix" : "old",
  };
};

/** The messages that the items would make if everything that looks like a form were one. */
const candidatesOf = (items: Map<string, MessageItem>, hasSuffixes: boolean): FormGroup[] => {
  const groups = new Map<string, FormGroup>();
  for (const item of items.values()) {
    const formKey = formKeyOf(item, hasSuffixes);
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
  const hasTellingLabel = ["other", "few", "many", "female"].some((label) => forms.has(label));
  if (hasTellingLabel && forms.size > 1) return true;
  return mentionsCount(forms) && (hasTellingLabel || candidate.shape === "suffix");
};

/** `repeat` and `repeat_one` are two messages, whatever another locale has made of them. */
const isSuffixByChance = (candidate: FormGroup): boolean => {
  const forms = filledForms(candidate);
  return candidate.shape === "suffix" && forms.size < 2 && !forms.has("other") && !mentionsCount(forms);
};

/** Adds what one sheet shows to the evidence of its channel. */
const addEvidence = ({ ungrouped, syntax }: MessageSheet, locale: string, evidence: PluralEvidence): void => {
  for (const candidate of candidatesOf(ungrouped, syntax === "i18next")) {
    const { key } = candidate;
    if (isSurelyChoice(candidate, ungrouped.has(key))) evidence.plurals.add(key);
    else if (numbersOf(locale).size > 1 && filledForms(candidate).size) evidence.doubtful.add(key);
  }
  if (syntax !== "vue-i18n") return;
  for (const { key, units } of ungrouped.values()) {
    const { text } = units[0];
    if (typeof text === "string" && text.includes("|") && splitForms(text)[1]) evidence.plurals.add(key);
  }
};

/** The messages that the items make. Objects of forms can nest, as plurals do within genders. */
const joinForms = (
  items: Map<string, MessageItem>,
  hasSuffixes: boolean,
  locale: string,
  evidence: PluralEvidence,
): Map<string, MessageItem> => {
  const owners = new Map<MessageItem, FormGroup>();
  for (const candidate of candidatesOf(items, hasSuffixes)) {
    const { key, forms, shape } = candidate;
    const bare = items.get(key);
    // A language such as Japanese has only the form `other`.
    const isLoneOther = forms.has("other") && numbersOf(locale).size === 1 && !evidence.doubtful.has(key);
    const isChoice = isSurelyChoice(candidate, !!bare) || evidence.plurals.has(key) || isLoneOther;
    if (!isChoice || (bare && isSuffixByChance(candidate))) continue;
    // i18next shows the bare key for a form that is missing.
    if (bare && shape !== "object") {
      forms.set("", bare);
      candidate.units.push(...bare.units);
    }
    for (const form of forms.values()) owners.set(form, candidate);
  }
  if (!owners.size) return items;
  const joined = [...items.values()].map((item) => owners.get(item) ?? item);
  return joinForms(new Map(joined.map((item) => [item.key, item])), false, locale, evidence);
};

/** Joins the forms in each sheet's `items`. Returns a function that says whether any locale has a plural under a key. */
export const groupForms = (
  sheets: MessageSheet[],
  sourceLocale: string,
): ((channel: string, key: string) => boolean) => {
  const evidenceOf = memoize((_channel: string): PluralEvidence => ({
    plurals: new Set(),
    doubtful: new Set(),
  }));
  for (const sheet of sheets) addEvidence(sheet, sheet.locale ?? sourceLocale, evidenceOf(sheet.channel));
  for (const sheet of sheets) {
    const { ungrouped, syntax, locale = sourceLocale, channel } = sheet;
    sheet.items = joinForms(ungrouped, syntax === "i18next", locale, evidenceOf(channel));
  }
  return (channel, key) => evidenceOf(channel).plurals.has(key);
};
