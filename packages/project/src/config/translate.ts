export const PROVIDERS = [
  "deepl",
  "google",
  "libretranslate",
  "ollama",
  "openai",
  "azure",
  "claude",
] as const;

/**
 * A machine translator of your own. Each text is a piece of HTML, whose `<span>`s stand for arguments and tags and
 * must come back. It gives the translations in the same order.
 */
export type MachineTranslator = (
  texts: string[],
  about: {
    sourceLocale: string;
    locale: string;
    /** For each text, the message that it is of. */
    messages: { channel: string; key: string; notes: string[] }[];
    /** It aborts at the time-out, and when the run is interrupted. */
    signal: AbortSignal;
  },
) => string[] | Promise<string[]>;

export interface TranslateSettings {
  /** A service, a function, or the path of a module that exports one as its default. */
  provider?: (typeof PROVIDERS)[number] | (string & {}) | MachineTranslator | undefined;
  /** For Azure, the name of the deployment. */
  model?: string | undefined;
  baseUrl?: string | undefined;
  /** What the app is, and which tone it has. */
  context?: string | undefined;
  /** How many texts a request has at most. */
  batchSize?: number | undefined;
  /** In seconds, for one request. */
  timeout?: number | undefined;
  retries?: number | undefined;
}
