import { matchLocale } from "@verbind/core";
import type { TranslateSettings } from "../../config/translate.ts";

/** One sentence to translate: a whole message, or one form of a plural or select. */
export interface Sentence {
  channel: string;
  key: string;
  notes: string[];
  /** With `{name}` for each argument, and tags as they are. */
  plain: string;
  /** The same as HTML, with a span for each. */
  html: string;
  /** The same as plain text, with a marker such as `X1` for each. */
  marked: string;
  /** For a form, the values for which it is shown. */
  shownWhen: string | undefined;
}

/** What every request to a translation service needs. */
export interface ServiceCall extends Pick<TranslateSettings, "model" | "baseUrl" | "context"> {
  sourceLocale: string;
  locale: string;
  apiKey: string | undefined;
  signal: AbortSignal;
}

/** The field of a `Sentence` that is sent. */
export type SentenceSpelling = "html" | "plain" | "marked";

/** The locales from and into which a text is translated. */
export type LocalePair = Pick<ServiceCall, "sourceLocale" | "locale">;

/** A translation service, such as DeepL. */
export interface Service {
  name: string;
  /** The variable that has its key. */
  keyName?: string;
  /** What it cannot do without, given the base URL. */
  needs(baseUrl: string | undefined): ("apiKey" | "model" | "baseUrl")[];
  /** For one request. */
  maxTexts: number;
  maxBytes: number;
  /** Which spelling of a text it gets for a pair of locales, and answers in. */
  reads(pair: LocalePair): SentenceSpelling;
  /** What it gives is not trusted to be a list of texts. */
  translate(texts: Sentence[], call: ServiceCall): Promise<unknown>;
}

/** What has gone wrong, by what is to be done about it. */
export class ServiceError extends Error {
  /** To try `again`, to ask for `fewer` texts, to go on with the next `locale`, or to `stop`. */
  readonly remedy: "again" | "fewer" | "locale" | "stop";
  /** How many milliseconds the service asks us to wait. */
  readonly delay: number | undefined;

  constructor(remedy: ServiceError["remedy"], message: string, delay?: number) {
    super(message);
    this.remedy = remedy;
    this.delay = delay;
  }
}

/** The error for a locale that a translation service does not know. */
export const unsupported = (locale: string): ServiceError =>
  new ServiceError("locale", `it does not know ${locale}`);

/** A service's code for a locale: one of its `variants`, or else the language, if that is in the right script. */
export const codeFor = (locale: string, variants: Record<string, string>): string => {
  const match = matchLocale(locale, [...Object.keys(variants), locale.split("-")[0]!]);
  if (!match) throw unsupported(locale);
  return variants[match] ?? match;
};
