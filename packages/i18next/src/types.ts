/** One name, or several that are tried in order. */
export type OneOrMore = string | readonly string[];

/** The options of `t`. Every property is also a value for the message. */
export interface TOptions {
  ns?: OneOrMore | undefined;
  /** The text to show if no key exists. `defaultValue_one` and the like give it plural forms. */
  defaultValue?: unknown;
  count?: number | undefined;
  ordinal?: boolean | undefined;
  context?: unknown;
  lng?: string | undefined;
  /** Returns the texts under a key, as an object or an array. */
  returnObjects?: boolean | undefined;
  [value: string]: any;
}

/** i18next's `t`. It accepts any key, so its type parameters only keep existing annotations valid. */
export interface TFunction<_Namespace = unknown, _KeyPrefix = unknown> {
  (key: OneOrMore, options: TOptions & { returnObjects: true }): any;
  (key: OneOrMore, options?: TOptions): string;
  (key: OneOrMore, defaultValue: string | undefined, options?: TOptions): string;
}

/** The options of `attach`. They mean what they mean in i18next's `init`. */
export interface I18nextOptions {
  /** The namespace of a key that names none. If the store has no channel of that name, it is the default channel. */
  defaultNS?: OneOrMore | undefined;
  fallbackNS?: OneOrMore | false | undefined;
  nsSeparator?: string | false | undefined;
  parseMissingKeyHandler?: ((key: string, defaultValue?: string) => string) | undefined;
  react?: ReactSettings | undefined;
}

/** The options that react-i18next takes under `react`. */
export interface ReactSettings {
  useSuspense?: boolean | undefined;
  nsMode?: "default" | "fallback" | undefined;
  transSupportBasicHtmlNodes?: boolean | undefined;
  transKeepBasicHtmlNodesFor?: readonly string[] | undefined;
}

/** Is called when loading has ended, with the error if it has failed. */
export type LoadCallback = (error: unknown, t: TFunction) => void;

/** An i18next instance. Its methods also work when they are detached from it. */
export interface i18n {
  readonly t: TFunction;
  /** The language, spelled as the app has set it. */
  readonly language: string;
  /** The languages in which a key is looked for, in order. */
  readonly languages: readonly string[];
  /** The language whose translations are shown. */
  readonly resolvedLanguage: string | undefined;
  readonly isInitialized: boolean;
  exists(this: void, key: OneOrMore, options?: TOptions): boolean;
  getFixedT(this: void, lng: string | null, ns?: OneOrMore | null, keyPrefix?: string): TFunction;
  dir(this: void, lng?: string): "ltr" | "rtl";
  changeLanguage(this: void, lng?: string, callback?: LoadCallback): Promise<TFunction>;
  loadNamespaces(this: void, ns: OneOrMore, callback?: LoadCallback): Promise<void>;
  hasLoadedNamespace(this: void, ns: string): boolean;
  on(this: void, event: "languageChanged", listener: (lng: string) => void): i18n;
  on(this: void, event: "initialized", listener: () => void): i18n;
  off(this: void, event: "languageChanged" | "initialized", listener?: (lng: string) => void): i18n;
}
