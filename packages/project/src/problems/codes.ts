import type { Problem } from "@verbind/formats";

export type Severity = "error" | "warning" | "info" | "off";

/** Each code's severity by default, and what to do about it. */
export const CODES = {
  "invalid-file": ["error", "Mend the file."],
  "invalid-message": [
    "error",
    "Mend the message. ICU's own words, such as plural and other, are not translated.",
  ],
  "unplaced-file": ["error", 'Rename it, or list it under "ignore" in the config.'],
  "cannot-write": ["error", "Change the message, or convert the files to a format that can hold it."],
  "unknown-key": ["error", "Correct the key, or add it with `verbind extract`."],
  "unknown-argument": ["error", "Use the source's names; they are not translated."],
  "unknown-tag": ["error", "Use the source's tags; they are not translated."],
  "missing-translation": ["warning", "Translate it. Until then it shows in the source locale."],
  "outdated-translation": [
    "warning",
    "Revise it, or confirm it in `verbind edit` or with `verbind confirm`.",
  ],
  "draft-translation": [
    "info",
    "Have somebody read it, and confirm it in `verbind edit` or with `verbind confirm`.",
  ],
  "unused-key": [
    "warning",
    "Delete it with `verbind extract --prune`, or waive it if it is chosen at run time.",
  ],
  "extra-key": ["warning", "Delete it, or add it to the source locale."],
  "duplicate-key": ["warning", "Keep one of them."],
  "empty-file": ["warning", "Fill it or delete it."],
  "dropped-argument": ["warning", "Put it back, unless the sentence does without it."],
  "quoted-argument": ["warning", "Double the apostrophes."],
  "missing-plural-form": ["warning", "Add the forms. Until then those numbers take other."],
  "locale-mismatch": ["warning", "Correct the locale in the file, or move the file."],
  "guessed-encoding": ["warning", "Save the file as UTF-8."],
  "unknown-reference": ["warning", "Correct the reference."],
  "plural-order": ["warning", "State the order in the config."],
  "not-carried-over": ["warning", "Change what it names, or waive this if the result will do."],
  "unparsed-code": ["warning", 'Mend it, or list it under "code.exclude" in the config.'],
  "unresolved-key": ["info", "Waive unused-key for the keys that it can be."],
  "title-case": ["off", "Capitalize only the first word and names."],
  "end-punctuation": ["off", "End it as the source ends."],
  "stray-spaces": ["off", "Remove the spaces."],
} as const satisfies Record<string, [Severity, string]>;

export type CheckCode = keyof typeof CODES;

/** A problem before its severity is settled. */
export interface Finding extends Omit<Problem, "code" | "severity"> {
  code: CheckCode;
}

export interface CheckedProblem extends Finding {
  severity: Exclude<Severity, "off">;
}

/** Problems that fit all that it names are not reported. Each may have wildcards. */
export type Waiver = { [Field in "code" | "key" | "file" | "locale" | "channel"]?: string };
