import type { Argument, Piece } from "@verbind/core/internal";
import type { Entry, ProblemCode, Settings, Syntax } from "./types.ts";

// What a container finds in a file: tables of units. A unit's text is still in the file's own placeholder syntax.

/** Which of a list of forms a number takes. */
export type PluralRule = (count: number) => number;

/** A file's own plural rule, such as gettext's `Plural-Forms`, and its number of forms. */
export interface PluralFormula {
  count: number;
  rule: PluralRule;
}

/** A plural by category. */
export interface CategoryForms {
  forms: Map<string, string>;
}

/** A plural by a formula of the file's own. */
export interface NumberedForms {
  list: string[];
  rule: PluralRule;
}

/** A text or a plural as a file holds it. */
export type WrittenText = string | CategoryForms | NumberedForms;

/** A function is a text whose syntax only its container knows. */
export type UnitText = WrittenText | ((context: ReadContext) => Piece[]);

/** The syntax of one text. Python's are only ever named by a flag on the text. */
export type UnitSyntax = Syntax | "python" | "python-brace";

/** One text of a file. */
export interface TextUnit<UnitNode = unknown> extends Omit<Entry, "file" | "source"> {
  key: string;
  /** Absent if the key is listed but not translated. */
  text: UnitText | undefined;
  /** Where it is a member of an object of plural or gender forms: that object's key and its own label, innermost first. */
  groups?: { base: string; label: string }[] | undefined;
  /** The file says that its object is a plural, as `"_plural": true` does. */
  isStatedForm?: boolean | undefined;
  /** Others may refer to it, but it is no message. */
  isHidden?: boolean | undefined;
  /** The file says that it has no placeholders. */
  isLiteral?: boolean | undefined;
  /** The syntax that the file names for this text. It wins over the file's. */
  syntax?: UnitSyntax | undefined;
  /** It only points to another key, so it is as translated as that is. */
  isAlias?: boolean | undefined;
  /** The key under which version 0.1.0 had this text, if that is another. */
  formerKey?: string | undefined;
  /** The text that version 0.1.0 found in the file, if that is another. */
  formerText?: string | undefined;
  /** How its arguments are formatted, where the file says that apart from the text. It holds for all locales. */
  formats?: Map<string, Argument> | undefined;
  /** The container's own record of where it stands. */
  node?: UnitNode;
}

/** The texts of one locale and channel in a file. */
export interface UnitTable<UnitNode = unknown> {
  units: TextUnit<UnitNode>[];
  locale?: string | undefined;
  /** It is in the source locale, whatever the file's name says. */
  isSource?: boolean | undefined;
  isImplied?: boolean | undefined;
  channel?: string | undefined;
  name?: string | undefined;
  syntax?: Syntax | undefined;
}

/** What a syntax knows while it reads one text. */
export interface ReadContext {
  key: string;
  locale: string;
  settings: Settings;
  /** Some locale has a plural under this key. */
  isCounted: boolean;
  formats: Map<string, Argument> | undefined;
  report(code: ProblemCode, message: string): void;
  /** Notes how the file spells an argument, and gives it back. */
  spelled(argument: Argument, spelling: string): Argument;
  /** Notes what a reference stands for, and gives that back. */
  referred(pieces: Piece[], spelling: string): Piece[];
  /** Reads a text in the file's syntax. */
  read(text: WrittenText): Piece[];
  /** Another key's message, in this locale or a fallback. `*` is any channel. A missing one is reported. An optional one is only ever this locale's. */
  refer(key: string, channel?: string, isOptional?: boolean): Piece[] | undefined;
}

/** The strings of a text: one for a plain text, and one for each form of a plural. */
export const textsOf = (text: UnitText | undefined): string[] => {
  if (typeof text !== "object") return typeof text === "string" ? [text] : [];
  return "forms" in text ? [...text.forms.values()] : text.list;
};

/** The same text, with what `change` gives in the place of each of its strings. */
export const mapTexts = (
  text: UnitText | undefined,
  change: (written: string) => string,
): UnitText | undefined => {
  if (typeof text === "string") return change(text);
  if (typeof text !== "object") return text;
  if ("list" in text) return { ...text, list: text.list.map(change) };
  return { forms: new Map([...text.forms].map(([label, form]) => [label, change(form)])) };
};
