import type { CheckCode } from "../../problems/codes.ts";

/** The marks that end a sentence, by what they mean. Other scripts have their own. */
const ENDINGS: [name: string, marks: RegExp][] = [
  ["an ellipsis", /(\.\.\.|…)$/],
  ["a full stop", /[.。．।۔։።]$/],
  ["a question mark", /[?？؟;\u037e]$/],
  ["an exclamation mark", /[!！]$/],
  ["a colon", /[:：]$/],
];

const endingOf = (message: string): string =>
  ENDINGS.find(([, marks]) => marks.test(message.trimEnd()))?.[0] ?? "no punctuation";

const edgesOf = (message: string): string => `${/^\s/.test(message)} ${/\s/.test(message.slice(-1))}`;

/** The optional rules. `source` is absent for a message of the source locale. */
export const styleFaults = (
  message: string,
  source: string | undefined,
  locale: string,
): [CheckCode, string][] => {
  const faults: [CheckCode, string][] = [];
  const words = message.replace(/{[^{}]*}|<[^<>]*>/g, "").match(/\p{L}{4,}/gu) ?? [];
  if (words.length > 1 && !locale.startsWith("de") && words.every((word) => /^\p{Lu}\p{Ll}/u.test(word)))
    faults.push(["title-case", "each of its words is capitalized"]);
  // Thai ends no sentence with a mark, and a plural's end is within its forms.
  if (
    source !== undefined &&
    !/^(th|lo)\b/.test(locale) &&
    ![message, source].some((text) => /[}>]$/.test(text)) &&
    endingOf(message) !== endingOf(source)
  ) {
    faults.push([
      "end-punctuation",
      `it ends with ${endingOf(message)}, and the source with ${endingOf(source)}`,
    ]);
  }
  if (/\S {2,}\S/.test(message) || edgesOf(message) !== edgesOf(source ?? "x"))
    faults.push(["stray-spaces", "it has a doubled space, or a space at an end"]);
  return faults;
};
