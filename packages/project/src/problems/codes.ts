import type { Problem } from "@verbind/formats";

/** Only an error fails a command. */
export type Severity = "error" | "warning" | "info" | "off";

/** Each code's severity by default, and what to do about it. */
export const CODES = {
  "invalid-file": { severity: "error", remedy: "Fix the file." },
  "invalid-message": {
    severity: "error",
    remedy: "Fix the message. ICU's own words, such as plural and other, are not translated.",
  },
  "unplaced-file": { severity: "error", remedy: 'Rename it, or list it under "ignore" in the config.' },
  "cannot-write": {
    severity: "error",
    remedy: "Change the message, or convert the files to a format that can hold it.",
  },
  "unknown-key": { severity: "error", remedy: "Correct the key, or add it with `verbind extract`." },
  "unknown-argument": { severity: "error", remedy: "Use the source's names; they are not translated." },
  "unknown-tag": { severity: "error", remedy: "Use the source's tags; they are not translated." },
  "missing-translation": {
    severity: "warning",
    remedy: "Translate it. Until then it shows in the source locale.",
  },
  "outdated-translation": {
    severity: "warning",
    remedy: "Revise it, or confirm it in `verbind edit` or with `verbind confirm`.",
  },
  "draft-translation": {
    severity: "info",
    remedy: "Have somebody read it, and confirm it in `verbind edit` or with `verbind confirm`.",
  },
  "unused-key": {
    severity: "warning",
    remedy: "Delete it with `verbind extract --prune`, or waive it if it is chosen at run time.",
  },
  "extra-key": { severity: "warning", remedy: "Delete it, or add it to the source locale." },
  "duplicate-key": { severity: "warning", remedy: "Keep one of them." },
  "empty-file": { severity: "warning", remedy: "Fill it or delete it." },
  "dropped-argument": { severity: "warning", remedy: "Put it back, unless the sentence does without it." },
  "quoted-argument": { severity: "warning", remedy: "Double the apostrophes." },
  "missing-plural-form": {
    severity: "warning",
    remedy: "Add the forms. Until then those numbers take other.",
  },
  "raw-markup": {
    severity: "warning",
    remedy:
      "Close each tag, and render HTML tags with components, a Vue slot or data-t-tag. Waive this for text that the app inserts as HTML.",
  },
  "markup-mismatch": { severity: "warning", remedy: "Use the source's HTML tags, with the same arguments." },
  "html-entity": { severity: "warning", remedy: "Write the character itself. Messages are text, not HTML." },
  "ignored-style": {
    severity: "warning",
    remedy: "Use a supported style. Until then the value is formatted without it.",
  },
  "locale-mismatch": { severity: "warning", remedy: "Correct the locale in the file, or move the file." },
  "guessed-encoding": { severity: "warning", remedy: "Save the file as UTF-8." },
  "guessed-syntax": { severity: "warning", remedy: 'State the placeholder style as "syntax" in the config.' },
  "unknown-reference": { severity: "warning", remedy: "Correct the reference." },
  "plural-order": { severity: "warning", remedy: "State the order in the config." },
  "not-carried-over": {
    severity: "warning",
    remedy: "Change what it names, or waive this if the result will do.",
  },
  "not-title-case": {
    severity: "warning",
    remedy: 'Capitalize it as in "The Old Man and the Sea", or take its key out of "check.titles".',
  },
  "unparsed-code": { severity: "warning", remedy: 'Fix it, or list it under "code.exclude" in the config.' },
  "unresolved-key": { severity: "info", remedy: "Waive unused-key for the keys that it can be." },
  "hard-coded-text": {
    severity: "off",
    remedy: 'Replace it with a message. If it is the same in every language, add translate="no" or waive it.',
  },
  "title-case": { severity: "off", remedy: "Capitalize only the first word and names." },
  "end-punctuation": { severity: "off", remedy: "End it as the source ends." },
  "stray-spaces": { severity: "off", remedy: "Remove the spaces." },
} as const satisfies Record<string, { severity: Severity; remedy: string }>;

/** The name of a kind of problem. */
export type CheckCode = keyof typeof CODES;

/** A problem before its severity is settled. */
export interface Finding extends Omit<Problem, "code" | "severity"> {
  code: CheckCode;
}

/** A problem as it is reported, with the severity that the config gives it. */
export interface CheckedProblem extends Finding {
  severity: Exclude<Severity, "off">;
}
