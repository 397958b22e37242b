/** The translation services that are built in. */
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

/** The settings of `verbind translate`. */
export interface TranslateSettings {
  /**
   * One of deepl, google, libretranslate, ollama, openai, azure and claude. It can also be a function, or the path of a
   * module that exports one as its default.
   */
  provider?: (typeof PROVIDERS)[number] | (string & {}) | MachineTranslator | undefined;
  /** The language model. For Azure, it is the name of the deployment. */
  model?: string | undefined;
  /** Where the service is, if not at its usual address. */
  baseUrl?: string | undefined;
  /** What the app is, and which tone it has. */
  context?: string | undefined;
  /**
   * How many texts a request has at most.
   *
   * @minimum 1
   */
  batchSize?: number | undefined;
  /**
   * How many seconds a request may take.
   *
   * @minimum 0.01
   * @maximum 86400
   */
  timeout?: number | undefined;
  /**
   * How often a request is tried again.
   *
   * @minimum 0
   */
  retries?: number | undefined;
}
