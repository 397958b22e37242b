import type { VerbindError } from "../error.ts";
import type { FormatSettings, Lookup, Messages } from "./options.ts";
import type { Channel, RegisteredSchema, Scope, Strings, Translate } from "./schema.ts";

/** A language that can be chosen, named in itself. */
export interface Language {
  readonly locale: string;
  readonly name: string;
  readonly dir: "ltr" | "rtl";
}

/** A store at one moment. It is never changed: a change makes a new one. */
export interface State {
  /** The user's own locale, such as `de-CH`. */
  readonly locale: string;
  readonly dir: "ltr" | "rtl";
  /** The one of `languages` in which that locale is shown, such as `de`. */
  readonly language: Language;
  /** All languages, loaded or not. */
  readonly languages: readonly Language[];
  /** The switch that is under way, with its progress from 0 to 1. */
  readonly loading: { readonly locale: string; readonly progress: number } | undefined;
  /** Why the last switch failed. */
  readonly error: VerbindError | undefined;
}

/** A piece of rich text: text, a tag with its `children`, or a `value` that is no text. */
export type Part =
  | string
  | {
      /** The name of the tag or argument. */
      name: string;
      /** Tells it from its siblings, and stays the same when a translation orders them otherwise. */
      key: string;
      children?: Part[] | undefined;
      value?: unknown;
      /** The HTML element that the tag stands for, if it is one that only formats text, such as `b`. */
      element?: string | undefined;
      /** The tag's attributes in the message, with arguments filled in. They are not checked, so treat them as input. */
      attributes?: Record<string, string>;
      /** The tag as it was typed, if it is to be shown as text when there is neither a component nor an `element`. */
      markup?: { opening: string; closing: string };
    };

/** A message, with the locale that supplied it. */
export interface Resolved {
  message: string;
  locale: string;
  channel: string;
}

/** The `t` of one scope. */
export interface Translator<Schema = RegisteredSchema, InChannel = "default"> extends Translate<
  Schema,
  InChannel
> {
  /** The rich text of a key in this scope. */
  parts(key: string, values?: object): Part[];
  /** Present while the scope is loading, and resolves when that has ended in any way. */
  pending: Promise<unknown> | undefined;
}

/** The events that `on` takes, each with its listener. */
export interface StoreEvents {
  locale: (next: string, previous: string) => void;
  missing: (lookup: Lookup) => void;
  /** A text has come from another language, `from`, because the user's own lacks it. */
  fallback: (lookup: Lookup & { from: string }) => void;
  error: (error: VerbindError) => void;
}

/** A store: catalogs and a locale. Its methods work detached from it, and never change identity. */
export interface I18n<Schema = RegisteredSchema> {
  /** Resolves when the first locale has loaded, or failed to. */
  readonly ready: Promise<void>;
  readonly locale: string;
  readonly state: State;
  /** The text of a key. */
  readonly t: Translate<Schema>;
  /** The text of a key as a tree of text, tags and other values. */
  readonly parts: Translate<Schema, "default", Part[]>;
  readonly strings: Strings<Schema>;
  /** A `t` for a scope: the same function until its text can have changed, then a new one. */
  translator<InChannel extends Channel<Schema> | "default" = "default">(
    this: void,
    scope?: Scope<InChannel>,
  ): Translator<Schema, InChannel>;
  /** The message that a key has now, if any. It reports nothing. */
  resolve(this: void, key: string, scope?: Scope): Resolved | undefined;
  /** Calls `listener` after any change of state or text. Returns the function that unsubscribes. */
  subscribe(this: void, listener: () => void): () => void;
  /** Listens to an event. Returns the function that stops listening. */
  on<Name extends keyof StoreEvents>(this: void, event: Name, listener: StoreEvents[Name]): () => void;
  /** Loads the first supported of these locales and then shows it. The last call wins. */
  setLocale(this: void, locale: string | readonly string[]): Promise<void>;
  /** Loads a scope without switching to it. */
  load(this: void, scope?: Scope<Channel<Schema>>): Promise<void>;
  /** Asks the providers again, keeping the old text until the new is there. */
  reload(this: void, scope?: Scope<Channel<Schema>>): Promise<void>;
  /** Adds text that wins over all providers or, with `defaults`, loses to everything. */
  add(
    this: void,
    locale: string,
    messages: Messages,
    options?: { channel?: string; defaults?: boolean },
  ): void;
  /** A store with a locale of its own over the same catalogs: for a request, a subtree or a preview. */
  fork(
    this: void,
    options?: FormatSettings & { locale?: string | readonly string[] | undefined },
  ): I18n<Schema>;
  /** Changes how numbers and dates are written. */
  configure(this: void, settings: FormatSettings): void;
}
