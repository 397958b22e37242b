// A container knows one file format. It finds the texts in a file as they are written there, and replaces them. It knows
// nothing of placeholders, which a syntax turns into ICU afterwards.
import type { XmlElement } from "@rgrove/parse-xml";
import type { Piece } from "@verbind/core/internal";
import type { TextSource } from "../text/source.ts";
import type { Entry, ProblemCode, Settings, Syntax } from "./types.ts";
import type { PluralFormula, TextUnit, UnitSyntax, UnitTable, UnitText, WrittenText } from "./units.ts";

/** How a source's file arranges its keys. A translation's file follows, where it does not show a way of its own. */
export interface FileConventions {
  isNested?: boolean;
  /** The name under which each text stands in an object of its own. */
  describedAs?: string | undefined;
  /** XLIFF's keys are names, and not ids. */
  hasNames?: boolean;
  /** The keys that are lists, whose items are `key.0` and so on. */
  lists?: Set<string>;
  /** How an INI file writes its entries. */
  ini?: { sections: string[]; separator: string; isQuoted: boolean };
  /** In plain XML, the elements that lead to a key's text, the outermost first. */
  elementsOf?(key: string): XmlElement[] | undefined;
}

/** A message for a container that prints it itself. */
export interface ParsedMessage {
  pieces: Piece[];
  /** The message that it replaces. */
  before: Piece[] | undefined;
  locale: string;
}

/** One text to replace, add or remove. */
export interface UnitChange<UnitNode = unknown> {
  table: UnitTable<UnitNode>;
  key: string;
  /** Absent for a new text. */
  unit: TextUnit<UnitNode> | undefined;
  /** Absent to remove it. */
  text: WrittenText | undefined;
  /** Where a document `printsMessages`, this is the message, and `text` is its ICU. */
  parsed?: ParsedMessage | undefined;
  /** For one form of an object of forms, the label with which `key` ends. */
  label?: string | undefined;
  entry: Omit<Entry, "source">;
  /** The source locale's text, in the file's syntax. */
  source?: WrittenText | undefined;
  /** How the source locale's file arranges its keys. */
  conventions?: FileConventions | undefined;
  /** Where a document `takesTables`, this changes the unit's key and nothing else. To `vet`, it shows a rename. */
  newKey?: string | undefined;
}

/** What a container has found in one file, and how to edit it. `UnitNode` is its own record of where a text stands. */
export interface FileDocument<UnitNode = unknown> {
  tables: UnitTable<UnitNode>[];
  /** The format's one native syntax. */
  syntax?: Syntax | undefined;
  /** The syntax that the format suggests, where the content could be that or another. */
  leaning?: Syntax | undefined;
  sourceLocale?: string | undefined;
  /** With no locale in its name, it is in the source locale even if it has no translations. */
  isNeutral?: boolean | undefined;
  /** It wins over the other files of its locale and channel. */
  overrides?: boolean | undefined;
  /** Its keys and those of the other files in its folder are one tree, as in Rails. */
  sharesKeys?: boolean | undefined;
  /** How it holds a plural, apart from what its syntax can do. */
  plurals?: "objects" | "categories" | PluralFormula | undefined;
  /** Its plurals and selects have a syntax that only the container knows, so each change has the `parsed` message. */
  printsMessages?: boolean | undefined;
  /** Reads references as the file spells them, where that is not in a placeholder style. */
  readReferences?(spelling: string): UnitText | undefined;
  /** Each key is its own source text. */
  isKeyedBySource?: boolean | undefined;
  /** Its arguments have positions, and cannot have names. */
  isPositional?: boolean | undefined;
  /** The syntax that a new text would have, where that can differ from the file's. */
  syntaxOfNew?(key: string, entry: Entry): UnitSyntax | undefined;
  /** Throws `CannotWrite` for a change that it has no place for. */
  vet?(change: UnitChange<UnitNode>): void;
  /** A warning for a change that is written, although the format's own tool objects to it. */
  objection?(change: UnitChange<UnitNode>): string | undefined;
  /** The file with these changes. A change's table may be a new one, if `takesTables`. */
  edit?(changes: UnitChange<UnitNode>[]): Uint8Array;
  /** It holds the source text beside each translation. */
  quotesSource?: boolean | undefined;
  /** A translation must begin and end with a line break exactly where its source does. */
  matchesLineBreaks?: boolean | undefined;
  takesTables?: boolean | undefined;
  /** The format says that bytes which are not UTF-8 are Latin-1, and it escapes what is written among them. */
  defaultsToLatin1?: boolean | undefined;
  /** A file of the same shape for another locale, without text. By default that is the container's blank. */
  sibling?(locale: string): string;
  /** How it arranges its keys, for the files of other locales to follow. */
  habits?(): FileConventions;
}

/** A file, as a container gets it. */
export interface ContainerInput {
  path: string;
  bytes: Uint8Array;
  /** The locale that its path names. */
  locale: string | undefined;
  /** That locale as the path spells it. */
  localeSpelling?: string | undefined;
  /** The setting `locales`, whose names may head a column. */
  localeNames?: Settings["locales"];
  /** Its text. A byte-order mark wins over the charset that the file declares. */
  decode(charset?: string): TextSource;
  report(code: ProblemCode, line: number | undefined, message: string, key?: string): void;
  /** Counts characters that aliases, entities and shared strings yield, and throws past the limit. */
  spend(characters: number): void;
}

/** The reader and writer of one file format. */
export interface Container {
  extensions: string[];
  read(input: ContainerInput): FileDocument;
  /** A file without text, to which a new file's texts are added. */
  blank?(about: { locale: string; sourceLocale: string; path: string }): string | Uint8Array;
}

/** A message that a file has no way to hold. */
export class CannotWrite extends Error {}
