import type { TextUnit } from "./units.ts";

/** One message of a file: a single unit, or several units that are the forms of a plural or select. */
export interface MessageItem {
  key: string;
  /** The first unit gives the message its line and state. */
  units: [TextUnit, ...TextUnit[]];
  /** The forms by label, if it is made of forms. The label `""` is for i18next's key without a suffix. */
  forms?: Map<string, MessageItem>;
  type?: "plural" | "selectordinal" | "select";
  /** The forms are members of an object, or keys with a suffix: `_one`, or in older files `_plural` and `_0`. */
  shape?: "object" | "suffix" | "old";
}

/** A message that is made of forms. */
export type FormGroup = Required<MessageItem>;

/** Whether a message is made of forms. */
export const isFormGroup = (item: MessageItem): item is FormGroup => item.forms !== undefined;

/** The forms that have been translated. */
export const filledForms = ({ forms }: FormGroup): Map<string, MessageItem> =>
  new Map([...forms].filter(([, form]) => form.forms ?? form.units[0].text));
