// Version 0.1.0 read some texts as other ICU than today, and its status files and packs hold that ICU or its
// fingerprint. This file reads a message as that version did: it takes the text that 0.1.0 found, follows references as
// 0.1.0 did, and prints the placeholders that 0.1.0 had.
import {
  type Argument,
  type Choice,
  isHtmlOnly,
  mapText,
  own,
  type Piece,
  printMessage,
} from "@verbind/core/internal";
import { argument, mapPlaceholders, plainPlaceholder, tagsAsText, withoutAuto } from "../message/pieces.ts";
import type { MessageItem } from "../model/items.ts";
import { createBudget } from "../model/limits.ts";
import { mapTexts, type TextUnit } from "../model/units.ts";
import { isIcu } from "../syntax/registry.ts";
import { FileError } from "../text/file-error.ts";
import type { Assembly } from "./assembly.ts";
import { MessageResolver, type ResolvedMessage, type ResolverScope } from "./resolve-message.ts";
import type { MessageSheet } from "./sheet.ts";
import { toMessage, verbatimMessage } from "./to-icu.ts";

/** A noncharacter. It keeps today's reader from seeing what 0.1.0 did not see, and is removed from the result. */
const MASK = "\ufdd3";

/** The start of a tag with attributes. */
const HTML_OPENING = /<(?=\w[\w.-]*\s+[\w:@.-])/g;

/** A .NET placeholder with a type and no format, such as `{n@int}`. */
const TYPE_ONLY = /^{[^:]*@/;

/** In ICU, a tag with attributes was text. */
const maskOpenings = (text: string): string => text.replace(HTML_OPENING, `<${MASK}`);

/** Python's `%(name)r` was text. */
const maskRepr = (text: string): string => text.replaceAll(")r", `)${MASK}r`);

/** An empty form of a plural was shown as it is, and did not take `other`. */
const maskEmpty = (form: string): string => form || MASK;

/** A unit as 0.1.0 found it. A PO entry was in the syntax of its file, whatever its flag said. */
const formerUnit = (unit: TextUnit, { syntax }: MessageSheet): TextUnit => {
  const found = unit.formerText ?? unit.text;
  const masked = mapTexts(found, syntax === "icu" ? maskOpenings : maskRepr);
  const text = typeof masked === "object" ? mapTexts(masked, maskEmpty) : masked;
  return { ...unit, text, syntax: undefined };
};

const formerItem = (item: MessageItem, sheet: MessageSheet): MessageItem => {
  const [first, ...others] = item.units;
  const forms =
    item.forms && new Map([...item.forms].map(([label, form]) => [label, formerItem(form, sheet)]));
  return { ...item, units: [formerUnit(first, sheet), ...others], forms };
};

/** A reference to a form that was missing or empty went on to the fallback locale, and did not take `other`. */
const formerTarget: ResolverScope["itemAt"] = ({ items, ungrouped }, key) =>
  items.get(key) ?? ungrouped.get(key);

/** Reads an item with 0.1.0's references. It has a budget of its own, so it can be read any number of times. */
const resolve = (
  { scope }: Assembly,
  sheet: MessageSheet,
  item: MessageItem,
): ResolvedMessage | undefined => {
  const spend = createBudget(sheet.file.bytes.length);
  const formerScope = { ...scope, itemAt: formerTarget, budgetOf: () => spend };
  try {
    return new MessageResolver(formerScope, sheet, item, sheet.locale ?? scope.sourceLocale).resolve();
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
};

/** Fluent had no `{n, auto}`, and its variant `mac-os` was `mac_os`. */
const formerFluent = (piece: Argument | Choice): Piece => {
  if (piece.type !== "select") return withoutAuto(piece);
  const branches = [...piece.branches].map(
    ([label, branch]) => [label.replaceAll("-", "_"), branch] as const,
  );
  return { ...piece, branches: new Map(branches) };
};

/** The other styles had no paths, lists or `auto` either. */
const formerPlaceholder = (
  piece: Argument | Choice,
  { syntax, file }: MessageSheet,
  { spelling, hasSourceCount }: ResolvedMessage,
): Piece => {
  if (/\.ftl$/i.test(file.path)) return formerFluent(piece);
  if (isIcu(syntax)) return piece;
  // A printf translation's number was `{0}` even where the source is a plural on `count`.
  if (hasSourceCount && piece.name === "count") return { ...piece, name: "0" };
  const hasTypeOnly = syntax === "dotnet" && TYPE_ONLY.test(own(spelling, printMessage([piece])) ?? "");
  return plainPlaceholder(hasTypeOnly ? argument(piece.name) : piece);
};

const readAndPrint = (assembly: Assembly, sheet: MessageSheet, item: MessageItem): string | undefined => {
  const resolved = resolve(assembly, sheet, item);
  if (!resolved?.pieces) return undefined;
  const pieces = mapPlaceholders(resolved.pieces, (piece) => formerPlaceholder(piece, sheet, resolved));
  if (sheet.syntax !== "icu") return toMessage(pieces, sheet.syntax);
  // ICU that is put together from several texts got quotes around HTML's own tags, such as `<br>`.
  return printMessage(mapText(tagsAsText(pieces, isHtmlOnly), maskOpenings));
};

/** What version 0.1.0 read for a key whose message is `message` today, or nothing if that is the same. */
export const formerMessage = (
  assembly: Assembly,
  sheet: MessageSheet,
  key: string,
  message: string,
): string | undefined => {
  const current = sheet.items.get(key);
  if (!current) return undefined;
  const formerSheet = sheet.formerSyntax ? { ...sheet, syntax: sheet.formerSyntax } : sheet;
  const item = formerItem(current, formerSheet);
  const masked = verbatimMessage(item, formerSheet.syntax) ?? readAndPrint(assembly, formerSheet, item);
  const former = masked?.replaceAll(MASK, "");
  return former === message ? undefined : former;
};
