import {
  type MessageFault,
  faultsOf,
  type MessageForm,
  type SplitMessage,
  type Job,
  type JobRow,
  splitMessage,
} from "@verbind/project/portable";

/** The fields of one message, as they have been typed. A pack stores it. */
export interface TypedFields {
  /** The source and the translation that the fields were made for. */
  source: string;
  model: string;
  /** The text that it is to replace. */
  base: string;
  texts: string[];
  /** It is one field of ICU. */
  isIcu: boolean;
}

/** What the fields come to. */
export interface FieldsResult {
  forms: MessageForm[];
  placeholders: string[];
  /** Absent while a field is empty or has a stray brace. */
  message: string | undefined;
  flaw?: { fault: "empty" | "brace"; index: number } | undefined;
  faults: MessageFault[];
  /** The message if all forms had one field's text. */
  messageWith(text: string): string | undefined;
}

const asIcu = (source: string, text: string): SplitMessage => ({
  forms: [{ cases: [], source, text, isOptional: false }],
  placeholders: [],
  join: ([message]) => ({ message: message! }),
});

/** What is wrong with a message in the first locale of a job. */
export const faultsIn = (
  { sourceLocale, locales: [locale], syntax }: Job,
  { source, passed }: Pick<JobRow, "source" | "passed">,
  message: string,
): MessageFault[] => {
  const setting = { locale: locale!, syntax, passedValues: () => passed };
  return message ? faultsOf(message, locale === sourceLocale ? undefined : source, setting) : [];
};

/** The fields for a message that nobody has typed in yet. */
export const fieldsFor = (job: Job, source: string, model: string, wantsIcu = false): TypedFields => {
  const split = wantsIcu ? undefined : splitMessage(source, model, job.sourceLocale, job.locales[0]!);
  return {
    source,
    model,
    base: model,
    isIcu: !split,
    texts: split?.forms.map(({ text }) => text) ?? [model],
  };
};

/** A text area has only line feeds. */
const isTypedAs = (text: string, typed: string | undefined): boolean =>
  text === typed || text.replace(/\r\n?/g, "\n") === typed;

/** Joins the typed fields into a message, and checks it. */
export const readTyped = (
  job: Job,
  { passed }: Pick<JobRow, "passed">,
  { source, model, texts, isIcu }: TypedFields,
): FieldsResult => {
  const { forms, placeholders, join } =
    (!isIcu && splitMessage(source, model, job.sourceLocale, job.locales[0]!)) || asIcu(source, model);
  // Joining rearranges a message, which is no reason to change one that nobody has touched.
  const joined = forms.every(({ text }, index) => isTypedAs(text, texts[index]))
    ? { message: model }
    : join(texts);
  const message = "message" in joined ? joined.message : undefined;
  return {
    forms,
    placeholders,
    message,
    flaw: "fault" in joined ? joined : undefined,
    faults: faultsIn(job, { source, passed }, message ?? ""),
    messageWith: (text) => (join(forms.map(() => text)) as { message?: string }).message,
  };
};
