import type { Span } from "@verbind/formats/internal";

/** Where code spells a key out: a literal or an attribute's value with its quotes, or a name as in `strings.name`. */
export interface KeyToken extends Span {
  /** `text` is the content of a JSX element. */
  form: "literal" | "attribute" | "member" | "property" | "shorthand" | "text";
  /** What the token has before the key, as in i18next's `settings:`. */
  qualifier?: string | undefined;
  /** The start of the key that the token leaves out, because a `keyPrefix` gives it. */
  omitted?: string | undefined;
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
  /**
   * A `guess` is a call that only looks like one, or that can do without its key. It keeps a key in use, but is never
   * an error. An `unresolved-guess` is such a call whose key is known only at run time.
   */
  kind: "key" | "guess" | "prefix" | "unresolved" | "unresolved-guess";
  /** The call itself names the channel, and does not just take that of its translator. */
  namesChannel?: boolean | undefined;
  /** What is known of a key that is built from pieces. */
  pattern?: KeyPattern | undefined;
  /** The text that the page has there now. */
  text?: string | undefined;
  /** What the call shows if the key is missing, as ICU. Such a call is no error. */
  defaultMessage?: string | undefined;
  /** Absent if the key is put together, or comes from elsewhere. */
  token?: KeyToken | undefined;
  /** Absent if the message is used as plain text. */
  tags?: RenderedTags | undefined;
  /** The names of the values that it is seen to pass. */
  values?: string[] | undefined;
  /** The key is only named here, as by `msg`, and other code shows its message. */
  isDeferred?: boolean | undefined;
}

/** Whether nothing is known of a usage's key, as in `t(label)`. */
export const isRunTimeKey = ({ kind, pattern }: Usage): boolean =>
  (kind === "unresolved" || kind === "unresolved-guess") && !pattern;

/** A usage without its place. */
export type UsageDetails = Omit<Usage, "file" | "line" | "offset">;

/** Where a parser's results go. */
export interface UsageSink {
  /** `offset` is in the whole file. */
  add(offset: number, usage: UsageDetails): void;
  /** Records a call of `createI18n`. */
  addStore(formats: FormatNames): void;
  source: string;
  /** Further names of functions that take a key, each with its channel. */
  functions: Map<string, string>;
}
