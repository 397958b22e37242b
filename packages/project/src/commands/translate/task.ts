import { parseMessage } from "@verbind/core/internal";
import { branchFor, choicesIn } from "@verbind/formats/internal";
import { type ChoiceCase, modelBranch } from "../../message/cases.ts";
import { faultsOf } from "../../message/faults.ts";
import { type MessageForm, splitMessage } from "../../message/forms.ts";
import type { Job, JobRow } from "../../status/types.ts";
import type { DraftResult } from "./client.ts";
import { mark } from "./markers.ts";
import { protect, type ProtectedToken } from "./markup.ts";
import type { Sentence, SentenceSpelling } from "./service.ts";

/** One message for one locale. */
export interface DraftTask {
  row: JobRow;
  /** The text that it is to replace. */
  base: string;
  texts: Sentence[];
  /** The message that the answers to `texts` make. */
  finish(answers: DraftResult[], spelling: SentenceSpelling): DraftResult;
}

const TAG = /(<\/?\w[\w.-]*(?:\s[^<>]*)?\/?>)/;

/** A number of this case that suits the source's words too: "21 files" for the Russian `one`, if 1 is "One file". */
const exampleOf = (taken: ChoiceCase, source: string, sourceLocale: string): number => {
  const choice = choicesIn(parseMessage(source)).find(
    ({ name, type }) => name === taken.name && type === taken.type,
  )!;
  const model = modelBranch(choice, taken, sourceLocale);
  return (
    taken.examples.find(
      (count) => count > taken.offset! && branchFor(choice, count, sourceLocale) === model,
    ) ??
    taken.examples[0] ??
    0.5
  );
};

const partsOf = (
  text: string,
  { cases }: MessageForm,
  placeholders: string[],
  example: (taken: ChoiceCase) => number,
): (string | ProtectedToken)[] => {
  const counted = cases.filter(({ type }) => type !== "select");
  const tokenOf = (spelled: string): ProtectedToken => {
    const taken =
      spelled === "#" ? counted.at(-1) : counted.find(({ name }) => /^\{([^,}]+)/.exec(spelled)![1] === name);
    if (!taken) return { text: spelled };
    // A form for one number only may say it in words.
    return {
      text: spelled,
      example: `${example(taken) - (spelled === "#" ? taken.offset! : 0)}`,
      isOptional: !taken.examples[1] && taken.examples[1] !== 0,
    };
  };
  return text
    .split(TAG)
    .flatMap((part, index): (string | ProtectedToken)[] =>
      index % 2
        ? [{ text: part }]
        : part.split(/({[^{}]*}|#)/).map((piece) => (placeholders.includes(piece) ? tokenOf(piece) : piece)),
    )
    .filter(Boolean);
};

const describe = ({ cases }: MessageForm): string | undefined =>
  cases
    .map(({ name, label, examples }) => `${name} is ${examples.length ? examples.join(", ") : label}`)
    .join("; ") || undefined;

/** Splits a message into the sentences that the locale needs. */
export const taskOf = ({ sourceLocale, locales, syntax }: Job, row: JobRow, index: number): DraftTask => {
  const { channel, key, source, notes = [] } = row;
  const [locale, base] = [locales[index]!, row.translations[index]!.message];
  const split = splitMessage(source, "", sourceLocale, locale);
  if (!split)
    return {
      row,
      base,
      texts: [],
      finish: () => ({ fault: "its source is invalid, or has too many forms to be sent as sentences" }),
    };

  const sentences = split.forms.map((form) => {
    const plain = form.source.trim();
    const parts = partsOf(plain, form, split.placeholders, (taken) => exampleOf(taken, source, sourceLocale));
    const hasWords = parts.some((part) => typeof part === "string" && /\p{L}/u.test(part));
    return { form, plain, parts, hasWords, html: protect(parts), marked: mark(parts) };
  });
  const sent = sentences.filter(({ hasWords }) => hasWords);

  return {
    row,
    base,
    texts: sent.map(({ form, plain, html, marked }) => ({
      channel,
      key,
      notes,
      plain,
      html: html.html,
      marked: marked.text,
      shownWhen: describe(form),
    })),
    finish(answers, spelling) {
      const textOf = (sentence: (typeof sentences)[number]): DraftResult => {
        const { form, plain, parts, hasWords } = sentence;
        if (!hasWords) return form.source;
        const answer = answers[sent.indexOf(sentence)]!;
        if (typeof answer !== "string") return answer;
        const text = (spelling === "plain" ? answer : sentence[spelling].restore(answer))?.trim();
        if (!text)
          return {
            fault: text === undefined ? `its markup is damaged: ${JSON.stringify(answer)}` : "it is empty",
          };
        const lost = parts.find(
          (part): part is ProtectedToken =>
            typeof part !== "string" && !part.isOptional && !text.includes(part.text),
        );
        // The spaces at its ends are the source's.
        return lost
          ? { fault: `it lacks ${lost.text}: ${JSON.stringify(text)}` }
          : form.source.replace(plain, () => text);
      };
      const texts = sentences.map((sentence) => {
        const text = textOf(sentence);
        return typeof text !== "string" && sentence.form.isOptional ? "" : text;
      });
      const failed = texts.find((text) => typeof text !== "string");
      if (failed) return failed;
      const joined = split.join(texts as string[]);
      if ("fault" in joined) return { fault: `it has a stray brace: ${JSON.stringify(texts[joined.index])}` };
      const [fault] = faultsOf(joined.message, source, { locale, syntax });
      return fault ? { fault: fault.message } : joined.message;
    },
  };
};
