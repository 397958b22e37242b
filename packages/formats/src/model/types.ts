/** A way to write placeholders and plurals. */
export type Syntax =
  | "icu"
  | "icu-plain"
  | "flutter"
  | "dotnet"
  | "java"
  | "i18next"
  | "vue-i18n"
  | "symfony"
  | "printf"
  | "rails"
  | "template";

/** What is wrong. Codes are stable; later versions may add more. */
export type ProblemCode =
  | "invalid-file"
  | "invalid-message"
  | "empty-file"
  | "unplaced-file"
  | "locale-mismatch"
  | "guessed-encoding"
  | "guessed-syntax"
  | "duplicate-key"
  | "extra-key"
  | "unknown-reference"
  | "plural-order"
  | "not-carried-over"
  | "cannot-write";

/** Something that a person should know about a file. After an error, text is missing; after a warning, it may differ. */
export interface Problem {
  code: ProblemCode;
  severity: "error" | "warning";
  file: string;
  /** From 1. In a spreadsheet it is the row. */
  line?: number | undefined;
  locale?: string | undefined;
  channel?: string | undefined;
  key?: string | undefined;
  message: string;
}

/** What a file says of a key, besides its message. */
export interface Entry {
  file?: string | undefined;
  line?: number | undefined;
  /** Comments and descriptions for translators. */
  notes?: string[] | undefined;
  /**
   * The review state in the file's own words, such as `fuzzy` or `needs-translation`. It is `untranslatable` if the file
   * forbids translating the text, and `optional` if the file allows its translations to be missing.
   */
  state?: string | undefined;
  /** The source locale's message. XLIFF and PO are written with it. */
  source?: string | undefined;
  /** How the file spells what is not text, such as `%1$d` for `{0}`. Writers read it; its content may change. */
  spelling?: Record<string, string> | undefined;
}

/** The text of one locale and channel. */
export interface Catalog {
  /** Absent if neither the file nor its name says. */
  locale?: string | undefined;
  channel?: string | undefined;
  /** The language's name, if the file gives one. */
  name?: string | undefined;
  /** ICU messages by key. */
  messages: Record<string, string>;
  /**
   * The forms of plurals and selects that have keys of their own in the file, such as `title.male`, as ICU messages. It is
   * absent if there are none. Writers ignore it.
   */
  forms?: Record<string, string> | undefined;
  /** By key, those of untranslated keys included. */
  entries?: Record<string, Entry> | undefined;
  /** The style in which the file has the messages. */
  syntax?: Syntax | undefined;
  /** It is the source text that a translation's file quotes, such as a PO file's ids. It is never written. */
  isImplied?: boolean | undefined;
}

/** What a reader gives: all that it could read, and what it could not. */
export interface ReadResult {
  catalogs: (Catalog & { entries: Record<string, Entry> })[];
  problems: Problem[];
}

/** A reader, and perhaps a writer, of your own. */
export interface Format {
  /** With their dot, as in `[".lang"]`. They win over the built-in ones. */
  extensions: readonly string[];
  /** Gives ICU messages, or text in the catalog's `syntax`. It throws for a file that it cannot read. */
  read(bytes: Uint8Array, about: { filename: string }): { catalogs: Catalog[]; problems?: Problem[] };
  /** Gets all catalogs of the file, in the syntax that `read` gave them. */
  write?(
    catalogs: Catalog[],
    about: { filename: string; original: Uint8Array | undefined },
  ): Uint8Array | string;
}

/** The settings that all files of a project share. */
export interface Settings {
  /** The placeholder style. By default it is that of the format, or is judged by the content. */
  syntax?: Syntax | undefined;
  /** The locale of files that name none, and of the ids in a PO file. */
  sourceLocale?: string | undefined;
  /** The locales that odd names of files and folders stand for, as in `{ "sr-CS": "sr-Latn" }`. */
  locales?: Record<string, string> | undefined;
  /** A base name that means the channel `default`, such as `common`. */
  defaultChannel?: string | undefined;
  /** The library whose API the app's code calls. The Vite plugin puts Verbind's layer for that library in its place. */
  compat?: "i18next" | "vue-i18n" | undefined;
  /** By locale, what the forms between pipes stand for, as in `{ ru: ["=0", "one", "few", "many"] }`. */
  pluralOrder?: Record<string, readonly string[]> | undefined;
  /** Whether a text such as `@terms.txt` stands for the content of that file, as in Tlumach. */
  fileReferences?: boolean | undefined;
  formats?: readonly Format[] | undefined;
}

/** How one file is read. */
export interface ReadOptions extends Settings {
  /** Its extension picks the format, and it may give locale and channel. */
  filename?: string | undefined;
  /** The locale, if neither the file nor its name says. */
  locale?: string | undefined;
}
