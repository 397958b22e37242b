import { lineage, memoize, type Piece, printMessage } from "@verbind/core/internal";
import { descendants, mapPlaceholders } from "../message/pieces.ts";
import { numbersOf } from "../message/plurals.ts";
import { createBudget, MAX_DEPTH } from "../model/limits.ts";
import { severityOf } from "../model/problems.ts";
import type { Problem, ProblemCode, Settings, Syntax } from "../model/types.ts";
import type { ReadContext } from "../model/units.ts";
import { detectSyntax, syntaxOf } from "../syntax/detect.ts";
import { InvalidMessage } from "../syntax/plain-icu.ts";
import { splitForms } from "../syntax/vue-i18n.ts";
import { FileError } from "../text/file-error.ts";
import { addEvidence, groupForms, itemsOf, type MessageItem, type PluralEvidence } from "./grouping.ts";
import { type LocatedFile, type Placed, type Placement, placeTables } from "./placement.ts";
import { readItem, readWritten } from "./to-icu.ts";

/** The messages of one locale and channel in one file. */
export interface MessageSheet extends Placed {
  syntax: Syntax;
  /** By key, the forms of a plural apart. */
  units: Map<string, MessageItem>;
  items: Map<string, MessageItem>;
}

/** A reference as the file spells it, and what it stands for. */
export interface MessageReference {
  spelling: string;
  pieces: Piece[];
}

/** A message as pieces, with what reading it has shown. */
export interface ResolvedMessage {
  pieces: Piece[] | undefined;
  spelling: Record<string, string> | undefined;
  references?: MessageReference[];
  /** The channel and key of each message that those lead to, directly or not. */
  targets?: string[];
  problems: Problem[];
}

/** The files of a project, placed, and able to refer to each other. */
export interface Assembly extends Omit<Placement, "placed"> {
  files: LocatedFile[];
  settings: Settings;
  sheets: MessageSheet[];
  /** The channel and key of each message that another has been found to refer to. */
  referenced: Set<string>;
  /** The references of each item that has been read, and has any. */
  references: Map<MessageItem, MessageReference[]>;
  /** Reads an item of a sheet, as `locale` sees it. */
  read(sheet: MessageSheet, item: MessageItem, locale?: string): ResolvedMessage;
}

/** English `one` is exactly 1, also where its text is put into a message of another language. */
const withExactLabels = (pieces: Piece[], locale: string): Piece[] =>
  mapPlaceholders(pieces, (piece) => {
    if (piece.kind === "argument" || piece.type !== "plural") return piece;
    const exact = (label: string): string => {
      const numbers = numbersOf(locale).get(label);
      return numbers?.length === 1 && label !== "other" ? `=${numbers[0]}` : label;
    };
    return {
      ...piece,
      branches: new Map([...piece.branches].map(([label, branch]) => [exact(label), branch])),
    };
  });

const toSheets = (
  placed: Placed[],
  settings: Settings,
  sourceLocale: string,
  evidenceOf: (channel: string) => PluralEvidence,
  earlier: MessageSheet[],
): MessageSheet[] => {
  const documents = [...new Set(placed.map(({ file }) => file.document!))];
  const detected =
    settings.syntax ?? detectSyntax(documents.filter(({ syntax, tables }) => !syntax && !tables[0]?.syntax));
  // Beside files in which an apostrophe is text, it is text in JSON too.
  const leanings = documents.some(({ syntax, leaning }) => /dotnet|flutter/.test(`${syntax ?? leaning}`))
    ? "dotnet"
    : undefined;

  const known = new Map(earlier.map(({ file, syntax }) => [file.path, syntax]));
  const sheets = placed.map((item): MessageSheet => {
    const syntax =
      item.table.syntax ??
      settings.syntax ??
      known.get(item.file.path) ??
      syntaxOf(item.file.document!, detected, leanings);
    const units = itemsOf(item.table.units);
    return { ...item, syntax, units, items: units };
  });
  for (const { units, syntax, locale = sourceLocale, channel } of sheets) {
    addEvidence(units, syntax === "i18next", locale, evidenceOf(channel));
    if (syntax !== "vue-i18n") continue;
    for (const {
      key,
      units: [unit],
    } of units.values()) {
      if (typeof unit!.text === "string" && unit!.text.includes("|") && splitForms(unit!.text)[1])
        evidenceOf(channel).plurals.add(key);
    }
  }
  for (const sheet of sheets)
    sheet.items = groupForms(
      sheet.units,
      sheet.syntax === "i18next",
      sheet.locale ?? sourceLocale,
      evidenceOf(sheet.channel),
    );
  return sheets;
};

/** Files that are being edited keep the syntax of their `earlier` sheets, whatever they look like meanwhile. */
export const assemble = (
  files: LocatedFile[],
  settings: Settings,
  isAlone = false,
  earlier: MessageSheet[] = [],
): Assembly => {
  const { placed, ...placement } = placeTables(files, settings, isAlone);
  const { sourceLocale, aliases } = placement;
  const evidenceOf = memoize((_channel: string): PluralEvidence => ({
    plurals: new Set(),
    doubtful: new Set(),
  }));
  const sheets = toSheets(placed, settings, sourceLocale, evidenceOf, earlier);
  const referenced = new Set<string>();
  const references = new Map<MessageItem, MessageReference[]>();
  const spend = memoize((file: LocatedFile) => createBudget(file.bytes.length));

  /** The sheets in which a reference is looked for, in order. */
  const chainOf = memoize((locale: string, channel: string): MessageSheet[] => {
    const inChannel = sheets.filter(
      (sheet) => channel === "*" || sheet.channel === (aliases.get(channel) ?? channel),
    );
    const locales = [...new Set(inChannel.map((sheet) => sheet.locale ?? sourceLocale))];
    return [...lineage(locale, locales), sourceLocale].flatMap((wanted) =>
      inChannel.filter((sheet) => (sheet.locale ?? sourceLocale) === wanted),
    );
  });

  const read = (
    start: MessageSheet,
    first: MessageItem,
    locale = start.locale ?? sourceLocale,
  ): ResolvedMessage => {
    const result: ResolvedMessage = { pieces: undefined, spelling: undefined, problems: [] };
    const report = (code: ProblemCode, message: string): void => {
      if (result.problems.some((other) => other.message === message)) return;
      const { file, channel } = start;
      result.problems.push({
        code,
        severity: severityOf(code),
        file: file.path,
        line: first.units[0]!.line,
        locale: start.locale,
        channel,
        key: first.key,
        message,
      });
    };

    /** `path` holds the items whose references have led to this one. What is wrong with those is reported on their own. */
    const piecesOf = (sheet: MessageSheet, item: MessageItem, path: MessageItem[]): Piece[] | undefined => {
      const source =
        sheet.syntax === "flutter"
          ? chainOf(sourceLocale, sheet.channel).find(({ units }) => units.has(item.key))
          : undefined;
      const context: ReadContext = {
        key: item.key,
        locale: sheet.locale ?? sourceLocale,
        settings,
        isCounted: evidenceOf(sheet.channel).plurals.has(item.key),
        formats: item.units[0]!.formats ?? source?.units.get(item.key)!.units[0]!.formats,
        report: path.length ? () => {} : report,
        spelled(value, spelling) {
          const icu = printMessage([value]);
          if (!path.length && icu !== spelling) (result.spelling ??= {})[icu] ??= spelling;
          return value;
        },
        referred(pieces, spelling) {
          if (!path.length) (result.references ??= []).push({ spelling, pieces });
          return pieces;
        },
        read: (text) => readWritten(text, sheet.syntax, context),
        refer(key, channel = sheet.channel, isOptional = false) {
          const pieces = refer(key, channel, sheet, [...path, item], isOptional);
          if (!pieces && !isOptional)
            context.report("unknown-reference", `it refers to "${key}", which does not exist`);
          return pieces;
        },
      };
      return readItem(item, sheet.syntax, context);
    };

    const refer = (
      key: string,
      channel: string,
      from: MessageSheet,
      path: MessageItem[],
      isOwnOnly: boolean,
    ): Piece[] | undefined => {
      if (path.length > MAX_DEPTH)
        throw new InvalidMessage(`its references nest more than ${MAX_DEPTH} levels deep`);
      // `$t(common:key)` may name the default channel by the name that its files do not have.
      const chain = [channel, "default"].map((name) => chainOf(locale, name)).find((all) => all.length) ?? [];
      for (const sheet of isOwnOnly ? chain.filter((other) => other.locale === from.locale) : chain) {
        const item = sheet.items.get(key) ?? sheet.units.get(key);
        if (item && path.includes(item)) throw new InvalidMessage(`it refers to itself, through "${key}"`);
        const pieces = item && piecesOf(sheet, item, path);
        if (!pieces || (!pieces.some(Boolean) && sheet !== chain.at(-1))) continue;
        // A reference may name one form of a plural.
        const whole = sheet.items.has(key) ? key.replace(/_[a-z]+$/, "") : key.replace(/[_.][a-z]+$/, "");
        for (const name of [key, whole].filter((other) => sheet.items.has(other))) {
          referenced.add(`${sheet.channel} ${name}`);
          (result.targets ??= []).push(`${sheet.channel} ${name}`);
        }
        spend(start.file)(
          descendants(pieces).reduce(
            (sum, piece) => sum + (typeof piece === "string" ? piece.length : 0) + 16,
            16,
          ),
        );
        return sheet.locale === from.locale ? pieces : withExactLabels(pieces, sheet.locale ?? sourceLocale);
      }
      return undefined;
    };

    try {
      result.pieces = piecesOf(start, first, []);
    } catch (error) {
      if (!(error instanceof InvalidMessage))
        throw error instanceof FileError ? new FileError(error.message, first.units[0]!.line) : error;
      report("invalid-message", error.message);
    }
    if (result.references) references.set(first, result.references);
    return result;
  };

  return { ...placement, files, settings, sheets, referenced, references, read };
};
