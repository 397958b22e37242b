import { lineage, memoize } from "@verbind/core/internal";
import type { MessageItem } from "../model/items.ts";
import { createBudget } from "../model/limits.ts";
import type { Problem, Settings } from "../model/types.ts";
import { detectSyntaxes } from "../syntax/detect.ts";
import { itemAt } from "./forms.ts";
import { groupForms } from "./grouping.ts";
import { guessedSyntaxProblems } from "./guessed-syntax.ts";
import type { LocatedFile } from "./parse-file.ts";
import { type Placement, placeTables } from "./placement.ts";
import { rankOf } from "./precedence.ts";
import {
  type MessageReference,
  MessageResolver,
  type ResolvedMessage,
  type ResolverScope,
} from "./resolve-message.ts";
import { createSheet, type MessageSheet, type SheetPlace } from "./sheet.ts";

/** The files of a project as sheets of messages that can refer to each other. Catalogs and edits both start from it. */
export interface Assembly extends Omit<Placement, "places"> {
  files: LocatedFile[];
  settings: Settings;
  sheets: MessageSheet[];
  /** The sheets that hold a locale's text in a channel. The one whose texts win is last. */
  sheetsOf(locale: string | undefined, channel: string): MessageSheet[];
  /** Where references are looked up. */
  scope: ResolverScope;
  /** The `keyId` of each message that `read` has found a reference to. */
  referenced: Set<string>;
  /** The references of each item that has been read and has any. */
  references: Map<MessageItem, MessageReference[]>;
  /** Reads an item of a sheet, and follows its references in `locale`. By default that is the sheet's locale. */
  read(sheet: MessageSheet, item: MessageItem, locale?: string): ResolvedMessage;
}

/** How files are assembled, beyond the project's settings. */
export interface AssembleOptions {
  /** There is one file, and it is read without its project. It need not have a locale. */
  isAlone?: boolean;
  /** The sheets before an edit. Their files keep their syntax, whatever they look like halfway through the edit. */
  earlier?: MessageSheet[];
}

/** Gives each place its syntax, and adds a doubt about that to `problems`. */
const createSheets = (
  places: SheetPlace[],
  settings: Settings,
  earlier: MessageSheet[],
  problems: Problem[],
): MessageSheet[] => {
  const { syntax: stated } = settings;
  if (stated) return places.map((place) => createSheet(place, place.table.syntax ?? stated));

  const { syntaxOf, formerSyntaxOf, counts } = detectSyntaxes([
    ...new Set(places.map(({ file }) => file.document!)),
  ]);
  const known = new Map(earlier.map(({ file, syntax }) => [file.path, syntax]));
  const sheets = places.map((place) => {
    const { file, table } = place;
    const sheet = createSheet(place, table.syntax ?? known.get(file.path) ?? syntaxOf(file.document!));
    const formerSyntax = table.syntax ?? formerSyntaxOf(file.document!);
    if (formerSyntax !== sheet.syntax) sheet.formerSyntax = formerSyntax;
    return sheet;
  });
  problems.push(...guessedSyntaxProblems(sheets, counts));
  return sheets;
};

/** The sheets in which a reference is looked up: the locale's, then its parents', then the source locale's. */
const fallbackChain = (sheets: MessageSheet[], locale: string, sourceLocale: string): MessageSheet[] => {
  const localeOf = (sheet: MessageSheet): string => sheet.locale ?? sourceLocale;
  const order = [...lineage(locale, [...new Set(sheets.map(localeOf))]), sourceLocale];
  const ranked = sheets.toSorted((a, b) => rankOf(b) - rankOf(a));
  return order.flatMap((wanted) => ranked.filter((sheet) => localeOf(sheet) === wanted));
};

/** Gives every table of these files its locale, channel and syntax, and joins the forms of its plurals. */
export const assemble = (
  files: LocatedFile[],
  settings: Settings,
  { isAlone = false, earlier = [] }: AssembleOptions = {},
): Assembly => {
  const { places, sourceLocale, aliases, problems } = placeTables(files, settings, isAlone);
  const sheets = createSheets(places, settings, earlier, problems);
  const isCounted = groupForms(sheets, sourceLocale);

  const sheetsIn = (channel: string): MessageSheet[] =>
    channel === "*" ? sheets : sheets.filter((sheet) => sheet.channel === (aliases.get(channel) ?? channel));
  const scope: ResolverScope = {
    settings,
    sourceLocale,
    isCounted,
    itemAt,
    chainOf: memoize((locale: string, channel: string) =>
      fallbackChain(sheetsIn(channel), locale, sourceLocale),
    ),
    budgetOf: memoize((file: LocatedFile) => createBudget(file.bytes.length)),
  };

  const referenced = new Set<string>();
  const references = new Map<MessageItem, MessageReference[]>();
  const read: Assembly["read"] = (sheet, item, locale = sheet.locale ?? sourceLocale) => {
    const message = new MessageResolver(scope, sheet, item, locale).resolve();
    if (message.references) references.set(item, message.references);
    for (const id of message.targets ?? []) referenced.add(id);
    return message;
  };
  const sheetsOf = memoize((locale: string | undefined, channel: string) =>
    sheets.filter((sheet) => sheet.locale === locale && sheet.channel === channel),
  );
  return {
    files,
    settings,
    sourceLocale,
    aliases,
    problems,
    sheets,
    sheetsOf,
    scope,
    referenced,
    references,
    read,
  };
};
