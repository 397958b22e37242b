// What the readers of i18next's and vue-i18n's code record. A call's keys depend on the app's set-up, which is in
// another file, so the calls become usages only when all files have been read.
import type { Syntax } from "@verbind/formats";
import type { Span } from "@verbind/formats/internal";
import type { LibraryValue, StaticValue } from "../scope.ts";
import type { PossibleText } from "../texts.ts";
import type { Usage, UsageSink } from "../usage.ts";

/** The texts that an option may have, if they can be told. */
export type OptionTexts = string[] | "unknown";

/** What a `t` function is bound to. */
export interface TranslatorBinding {
  /** Absent for the app's default namespace. */
  namespaces?: OptionTexts | undefined;
  /** Only the first namespace counts, unless the app's `nsMode` is `fallback`. */
  followsNsMode?: boolean | undefined;
  keyPrefix?: PossibleText[] | undefined;
  /** The function is known only by its name, or may have messages of its own. */
  isGuess?: boolean | undefined;
}

/** A call or an element that asks a library for a message. */
export interface LibraryCall extends TranslatorBinding, Pick<Usage, "tags" | "values" | "namesChannel"> {
  /** The code that gives the keys. */
  place: Span;
  /** The keys that are tried in turn, each as the texts that it may be. */
  keys: PossibleText[][];
  /** The key is the children of `<Trans>`, where any name may stand for an element. */
  isMarkup?: boolean | undefined;
  contexts?: PossibleText[] | undefined;
  hasCount?: boolean | undefined;
  /** The key may name a group of keys. */
  takesGroup?: boolean | undefined;
  /** It can do without its key, since it has a default text or may have one. */
  isOptional?: boolean | undefined;
  /** Its default text in the library's syntax, if that is spelled out. */
  defaultText?: string | undefined;
  /** It only asks whether the key exists. */
  isTest?: boolean | undefined;
}

/** What one call of `init` or `attach` says about looking keys up. */
export interface LibrarySetup {
  defaultNamespaces?: OptionTexts | undefined;
  fallbackNamespaces?: OptionTexts | undefined;
  /** The empty text turns the separator off. */
  namespaceSeparators?: OptionTexts | undefined;
  nsModes?: OptionTexts | undefined;
  /** The HTML tags that `<Trans>` renders by itself. */
  basicTags?: OptionTexts | undefined;
  takesGroups?: boolean | undefined;
}

/** Where the reader of a dialect puts what it finds in one file. */
export interface CallRecorder {
  source: string;
  addCall(call: LibraryCall): void;
  addSetup(setup: LibrarySetup): void;
}

/** The API of another library, which Verbind has a layer for. */
export interface Dialect {
  /** The value of the setting `compat`, and the syntax of the library's messages. */
  name: Extract<Syntax, "i18next" | "vue-i18n">;
  /** The library's own packages. */
  packages: string[];
  /** What those packages and the layer export. */
  moduleOf(recorder: CallRecorder): LibraryValue;
  /** What a name means in an app on this library where nothing says, if that is not `own`. */
  byCustom(recorder: CallRecorder, name: string, own: StaticValue | undefined): StaticValue | undefined;
}

/** A call, and where it was found. */
export interface RecordedCall extends LibraryCall {
  sink: UsageSink;
  dialect: Dialect["name"];
  /** The library may not be Verbind's layer, and so may have other catalogs. */
  isForeign: boolean;
}
