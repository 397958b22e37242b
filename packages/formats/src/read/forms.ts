// The forms of a plural or select are read as one message, but each also keeps the key that it has in its file, such as
// `gender.male` or `files_one`.
import { filledForms, type FormGroup, isFormGroup, type MessageItem } from "../model/items.ts";
import type { MessageSheet } from "./sheet.ts";

const FORM_KEY = /^([^]+)[._](zero|one|two|few|many|other|male|female|plural|[0-5])$/;

const keysWithin = ({ forms }: MessageItem): string[] =>
  [...(forms?.values() ?? [])].flatMap((form) => [form.key, ...keysWithin(form)]);

/** Maps the key of each form in a sheet to the key of the message that holds the form. */
export const formHoldersIn = ({ items, ungrouped }: MessageSheet): Map<string, string> => {
  const holders = new Map<string, string>();
  if (items === ungrouped) return holders;
  for (const item of items.values()) {
    if (!item.forms) continue;
    for (const key of keysWithin(item)) if (!items.has(key)) holders.set(key, item.key);
  }
  return holders;
};

/** A form that is missing or empty takes `other`. A plural without `other` uses its last form. */
const formOf = (group: FormGroup, label: string): MessageItem | undefined => {
  const forms = filledForms(group);
  const form = forms.get(label) ?? forms.get("other") ?? forms.get("plural");
  if (form || group.type === "select") return form;
  return forms.get("many") ?? [...forms.values()].at(-1);
};

/** The message or the form that a key names in a sheet. */
export const itemAt = (sheet: MessageSheet, key: string): MessageItem | undefined => {
  const message = sheet.items.get(key);
  if (message) return message;
  const [, base, label = ""] = FORM_KEY.exec(key) ?? [];
  if (base === undefined) return undefined;
  const holder = itemAt(sheet, base) ?? sheet.items.get(base.replace(/_ordinal$/, ""));
  if (holder && isFormGroup(holder)) return formOf(holder, label);
  return sheet.ungrouped.get(key);
};
