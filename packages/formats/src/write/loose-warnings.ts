// A message may be written with the same words, but with arguments of other names or styles.
import type { MessageEdit } from "./message-edit.ts";
import { lacksOnlyNumberSigns } from "./number-sign.ts";
import type { EditOutcome } from "./read-back.ts";

/** A warning, and the edit at whose key it is reported. */
export interface EditWarning {
  edit: MessageEdit;
  warning: string;
}

const numberSignWarning = (others: number): string => {
  const where = others ? `, here and in ${others} more ${others === 1 ? "message" : "messages"}` : "";
  return `the format has no #, so the number is written as a plain argument, which does not group its digits${where}`;
};

/** The warnings for one file's messages that read back loosely. Nearly every plural has a `#`, so those share one. */
export const looseWarnings = (outcomes: EditOutcome[], sourceLocale: string): EditWarning[] => {
  const warnings: EditWarning[] = [];
  const withSigns: MessageEdit[] = [];
  for (const { edit, likeness, message = "" } of outcomes) {
    if (likeness !== "loose") continue;
    if (lacksOnlyNumberSigns(edit.message ?? "", message, edit.locale ?? sourceLocale)) {
      withSigns.push(edit);
      continue;
    }
    const warning = `the format has no place for a name or style of its arguments; it reads back as ${JSON.stringify(message)}`;
    warnings.push({ edit, warning });
  }
  const [first] = withSigns;
  if (first) warnings.push({ edit: first, warning: numberSignWarning(withSigns.length - 1) });
  return warnings;
};
