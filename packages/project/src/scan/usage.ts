import type { Span } from "@verbind/formats/internal";

/** Where code spells a key out: a literal or an attribute's value with its quotes, or a name as in `strings.name`. */
export interface KeyToken extends Span {
  form: "literal" | "attribute" | "member" | "property" | "shorthand";
}

/** The attributes of `bindDocument` that hold a key. */
export const BINDING = /^data-t(-(?!locale$|values$|tag$|(.+-)?channel$)|$)/;

/** The tags for which a usage has a component, a slot or an element, if that can be told. */
export type RenderedTags = string[] | "unknown";

/** The names that a store's option `formats` defines, if that can be told. */
export type FormatNames = string[] | "unknown";

/**
 * A key that code builds, as the texts that are known of it. Any text may stand between two of them, so
 * `` `${page}.title` `` is `["", ".title"]`. A pattern of one text is a whole key.
 */
export type KeyPattern = string[];

/** A place where code asks for a key. */
export interface Usage {
  file: string;
  line: number;
  /** Where the code that gives the key begins in the file. */
  offset: number;
  /** Absent if it cannot be told. */
  channel: string | undefined;
  /** The key; or, for `prefix`, how it begins; or, for `unresolved`, the code that gives it. */
  key: string;
  /** A `guess` is a call that only looks like one. It keeps a key in use, but is never an error. */
  kind: "key" | "guess" | "prefix" | "unresolved";
  /** What is known of a key that is built from pieces. */
  pattern?: KeyPattern | undefined;
  /** The text that the page has there now. */
  text?: string | undefined;
  /** Absent if the key is put together, or comes from elsewhere. */
  token?: KeyToken | undefined;
  /** Absent if the message is used as plain text. */
  tags?: RenderedTags | undefined;
  /** The names of the values that it is seen to pass. */
  values?: string[] | undefined;
  /** The key is only named here, as by `msg`, and other code shows its message. */
  isDeferred?: boolean | undefined;
}

/** Where a parser's results go. */
export interface UsageSink {
  /** `offset` is in the whole file. */
  add(offset: number, usage: Omit<Usage, "file" | "line" | "offset">): void;
  /** Records a call of `createI18n`. */
  addStore(formats: FormatNames): void;
  source: string;
  /** Further names of functions that take a key, each with its channel. */
  functions: Map<string, string>;
}
