import { type Argument, isString, keyId, type Piece, printMessage } from "@verbind/core/internal";
import { descendants, isArgument, isChoice, mapPlaceholders } from "../message/pieces.ts";
import { numbersOf } from "../message/plurals.ts";
import type { MessageItem } from "../model/items.ts";
import { MAX_DEPTH } from "../model/limits.ts";
import { createProblem } from "../model/problems.ts";
import type { Problem, ProblemCode, Settings } from "../model/types.ts";
import type { ReadContext, TextUnit } from "../model/units.ts";
import { InvalidMessage } from "../syntax/plain-icu.ts";
import { FileError } from "../text/file-error.ts";
import type { LocatedFile } from "./parse-file.ts";
import { type MessageSheet, placeOf } from "./sheet.ts";
import { readItem, readWritten, withCountArgument } from "./to-icu.ts";

/** A reference as the file spells it, and what it stands for. */
export interface MessageReference {
  spelling: string;
  pieces: Piece[];
}

/** A message as pieces, with its references replaced by their text, and everything that reading it has shown. */
export interface ResolvedMessage {
  /** Absent if the message is not translated, or is invalid. */
  pieces: Piece[] | undefined;
  /** How the file spells each argument, by the argument's ICU. */
  spelling: Record<string, string> | undefined;
  references?: MessageReference[];
  /** Its only number is named `count` because the source's is, and would otherwise be named by its position. */
  hasSourceCount?: boolean;
  /** The `keyId` of each message that the references lead to, directly or not. */
  targets?: string[];
  problems: Problem[];
}

/** What a resolver needs to know about the project. */
export interface ResolverScope {
  settings: Settings;
  sourceLocale: string;
  /** Whether some locale has a plural under this key. */
  isCounted(channel: string, key: string): boolean;
  /** The sheets in which a reference is looked up, in order. The channel `*` means every channel. */
  chainOf(locale: string, channel: string): MessageSheet[];
  /** The message or form that a reference to `key` finds in a sheet. */
  itemAt(sheet: MessageSheet, key: string): MessageItem | undefined;
  /** Counts the text that references yield in a file, and throws past the limit. */
  budgetOf(file: LocatedFile): (amount: number) => void;
}

/** English `one` is exactly 1, also where its text is put into a message of another language. */
const withExactLabels = (pieces: Piece[], locale: string): Piece[] => {
  const exact = (label: string): string => {
    const numbers = numbersOf(locale).get(label);
    return numbers?.length === 1 && label !== "other" ? `=${numbers[0]}` : label;
  };
  return mapPlaceholders(pieces, (piece) => {
    if (piece.kind === "argument" || piece.type !== "plural") return piece;
    return {
      ...piece,
      branches: new Map([...piece.branches].map(([label, branch]) => [exact(label), branch])),
    };
  });
};

/** What a piece counts for in a file's budget, besides its text. */
const PIECE_COST = 16;

const costOf = (pieces: Piece[]): number =>
  descendants(pieces).reduce(
    (sum, piece) => sum + PIECE_COST + (isString(piece) ? piece.length : 0),
    PIECE_COST,
  );

/** The keys of the messages that a reference to `key` uses. It may name one form of a plural. */
const messageKeysFor = ({ items }: MessageSheet, key: string): string[] => {
  const withoutLabel = key.replace(items.has(key) ? /_[a-z]+$/ : /[_.][a-z]+$/, "");
  return [key, withoutLabel].filter((name) => items.has(name));
};

/** Lingui's PO files name the number of a plural in a comment. A PO plural is always read as one on `count`. */
const reportLinguiCount = ({ units: [unit] }: MessageItem, context: ReadContext): void => {
  if (typeof unit.text !== "object") return;
  const name = /[:&]pluralize_on=(\w+)/.exec(unit.notes?.join("\n") ?? "")?.[1];
  if (!name || name === "count") return;
  context.report(
    "not-carried-over",
    `Lingui's pluralize_on=${name} is not applied; pass the number as "count" too`,
  );
};

/** Reads one message, and the messages that it refers to. A resolver is used once. */
export class MessageResolver {
  readonly #scope: ResolverScope;
  readonly #sheet: MessageSheet;
  readonly #item: MessageItem;
  /** The locale in which references are looked up. */
  readonly #locale: string;
  readonly #result: ResolvedMessage = { pieces: undefined, spelling: undefined, problems: [] };

  constructor(scope: ResolverScope, sheet: MessageSheet, item: MessageItem, locale: string) {
    this.#scope = scope;
    this.#sheet = sheet;
    this.#item = item;
    this.#locale = locale;
  }

  /** An invalid message gives a problem. Only a file that expands past its budget throws, with a `FileError`. */
  resolve(): ResolvedMessage {
    try {
      this.#result.pieces = this.#read(this.#sheet, this.#item, []);
    } catch (error) {
      if (error instanceof FileError) throw new FileError(error.message, this.#item.units[0].line);
      if (!(error instanceof InvalidMessage)) throw error;
      this.#report("invalid-message", error.message);
    }
    return this.#result;
  }

  /** `path` holds the items whose references have led to this one. */
  #read(sheet: MessageSheet, item: MessageItem, path: MessageItem[]): Piece[] | undefined {
    const { settings, sourceLocale, isCounted } = this.#scope;
    // The problems and spellings of a referenced message are recorded when that message is read itself.
    const isOwn = path.length === 0;
    const context: ReadContext = {
      key: item.key,
      locale: sheet.locale ?? sourceLocale,
      settings,
      isCounted: isCounted(sheet.channel, item.key),
      formats: item.units[0].formats ?? this.#sourceFormats(sheet, item.key),
      report: (code, message) => {
        if (isOwn) this.#report(code, message);
      },
      spelled: (value, spelling) => {
        if (isOwn) this.#recordSpelling(value, spelling);
        return value;
      },
      referred: (pieces, spelling) => {
        if (isOwn) this.#recordReference({ spelling, pieces });
        return pieces;
      },
      read: (text) => readWritten(text, sheet.syntax, context),
      refer: (key, channel = sheet.channel, isOptional = false) => {
        const chain = this.#chainFor(channel);
        const searched = isOptional ? chain.filter(({ locale }) => locale === sheet.locale) : chain;
        const pieces = this.#follow(key, searched, {
          from: sheet,
          path: [...path, item],
          last: chain.at(-1),
        });
        if (!pieces && !isOptional)
          context.report("unknown-reference", `it refers to "${key}", which does not exist`);
        return pieces;
      },
    };
    reportLinguiCount(item, context);
    if (!this.#isPluralOnlyInSource(sheet, item)) return readItem(item, sheet.syntax, context);
    if (isOwn) this.#result.hasSourceCount = true;
    return withCountArgument(context, (counting) => readItem(item, sheet.syntax, counting) ?? []);
  }

  /**
   * Whether a translation is one printf text where the source is a plural on `count`, as is usual in Korean. Its
   * number has to be named `count` too, because the app passes the same values for both.
   */
  #isPluralOnlyInSource(sheet: MessageSheet, item: MessageItem): boolean {
    const { chainOf, sourceLocale } = this.#scope;
    const isOneText = ({ forms, units }: MessageItem): boolean => !forms && isString(units[0].text);
    if (sheet.syntax !== "printf" || (sheet.locale ?? sourceLocale) === sourceLocale || !isOneText(item))
      return false;

    const sourceSheet = chainOf(sourceLocale, sheet.channel).find(({ items }) => items.has(item.key));
    const source = sourceSheet?.items.get(item.key);
    if (!sourceSheet || !source || isOneText(source)) return false;
    const { pieces = [] } = new MessageResolver(this.#scope, sourceSheet, source, sourceLocale).resolve();
    const names = descendants(pieces).flatMap((piece) =>
      isArgument(piece) || isChoice(piece) ? piece.name : [],
    );
    return names.length > 0 && names.every((name) => name === "count");
  }

  /** `$t(common:key)` may name the default channel by a name that its files do not have. */
  #chainFor(channel: string): MessageSheet[] {
    const chain = this.#scope.chainOf(this.#locale, channel);
    return chain.length ? chain : this.#scope.chainOf(this.#locale, "default");
  }

  /** The message under `key` in the first of the sheets that has text for it. Only in the `last` may it be empty. */
  #follow(
    key: string,
    sheets: MessageSheet[],
    { from, path, last }: { from: MessageSheet; path: MessageItem[]; last: MessageSheet | undefined },
  ): Piece[] | undefined {
    if (path.length > MAX_DEPTH)
      throw new InvalidMessage(`its references nest more than ${MAX_DEPTH} levels deep`);
    for (const sheet of sheets) {
      const item = this.#scope.itemAt(sheet, key);
      if (!item) continue;
      if (path.includes(item)) throw new InvalidMessage(`it refers to itself, through "${key}"`);
      const pieces = this.#read(sheet, item, path);
      if (!pieces) continue;
      const isEmpty = !pieces.some(Boolean);
      if (isEmpty && sheet !== last) continue;

      this.#recordTargets(sheet, key);
      const spend = this.#scope.budgetOf(this.#sheet.file);
      spend(costOf(pieces));
      if (sheet.locale === from.locale) return pieces;
      return withExactLabels(pieces, sheet.locale ?? this.#scope.sourceLocale);
    }
    return undefined;
  }

  /** Flutter says how arguments are formatted only in the source locale's file. */
  #sourceFormats({ syntax, channel }: MessageSheet, key: string): TextUnit["formats"] {
    if (syntax !== "flutter") return undefined;
    const { chainOf, sourceLocale } = this.#scope;
    const source = chainOf(sourceLocale, channel).find(({ ungrouped }) => ungrouped.has(key));
    return source?.ungrouped.get(key)?.units[0].formats;
  }

  #report(code: ProblemCode, message: string): void {
    const { problems } = this.#result;
    if (problems.some((other) => other.message === message)) return;
    const { key, units } = this.#item;
    problems.push(createProblem(code, placeOf(this.#sheet, { key, line: units[0].line }), message));
  }

  #recordSpelling(value: Argument, spelling: string): void {
    const icu = printMessage([value]);
    // A writer keeps the dots of a name only where the file is known to have them.
    if (icu === spelling && !value.name.includes(".")) return;
    this.#result.spelling ??= {};
    this.#result.spelling[icu] ??= spelling;
  }

  #recordReference(reference: MessageReference): void {
    this.#result.references ??= [];
    this.#result.references.push(reference);
  }

  #recordTargets(sheet: MessageSheet, key: string): void {
    this.#result.targets ??= [];
    for (const name of messageKeysFor(sheet, key)) this.#result.targets.push(keyId(sheet.channel, name));
  }
}
