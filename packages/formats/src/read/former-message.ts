// Version 0.1.0 read some texts as other ICU than today, and its status files and packs hold that ICU or its
// fingerprint. It had no paths and no lists, and a tag with attributes or an unclosed `<br>` was text.
// It ignored the type in `{n@int}`, had no `{n, auto}`, and read Fluent's variant `mac-os` as `mac_os`.
// It named a printf translation's number `{0}` even where the source is a plural on `count`.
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
import type { TextUnit, UnitText } from "../model/units.ts";
import { isIcu } from "../syntax/registry.ts";
import type { Assembly } from "./assembly.ts";
import { withoutFlag } from "./former-flags.ts";
import type { MessageSheet } from "./sheet.ts";
import { toMessage, verbatimMessage } from "./to-icu.ts";

/** The start of a tag with attributes. */
const HTML_OPENING = /<(?=\w[\w.-]*\s+[\w:@.-])/g;

/** A noncharacter. After a `<`, it keeps both the parser and the printer from seeing a tag. */
const NO_TAG = "\ufdd3";

const PATH_OR_LIST = /{[^\s{},]*\.|, list[,}]/;

/** The styles that an argument gets from a .NET type alone. */
const STYLE_OF_TYPE = /, (::group-off|::yMd(jms)?|time, short)}/;

/** A .NET placeholder with a type and no format. */
const TYPE_ONLY = /^{[^:]*@/;

const AUTO_OR_CASE = /, auto[,}]|, select, [^]*-/;

const COUNT_WITHOUT_PLURAL = /^[^{]*{count(, number)?[,}](?! plural)/;

const hasNewPlaceholder = (message: string): boolean =>
  [PATH_OR_LIST, STYLE_OF_TYPE, AUTO_OR_CASE, COUNT_WITHOUT_PLURAL].some((pattern) => pattern.test(message));

const hideOpenings = (text: string): string => text.replace(HTML_OPENING, `<${NO_TAG}`);

const hideInText = (text: UnitText | undefined): UnitText | undefined => {
  if (typeof text === "string") return hideOpenings(text);
  if (typeof text !== "object") return text;
  if ("list" in text) return { ...text, list: text.list.map(hideOpenings) };
  return { forms: new Map([...text.forms].map(([label, form]) => [label, hideOpenings(form)])) };
};

const hideInUnit = (unit: TextUnit): TextUnit => ({ ...unit, text: hideInText(unit.text) });

const hideInItem = (item: MessageItem): MessageItem => {
  const [first, ...others] = item.units;
  const forms = item.forms && new Map([...item.forms].map(([label, form]) => [label, hideInItem(form)]));
  return { ...item, units: [hideInUnit(first), ...others.map(hideInUnit)], forms };
};

/** ICU that is put together from several texts was printed anew, with quotes around all that was no tag then. */
const formerIcu = (assembly: Assembly, sheet: MessageSheet, item: MessageItem): string | undefined => {
  if (verbatimMessage(item, sheet.syntax) !== undefined) return undefined;
  const { pieces } = assembly.read(sheet, hideInItem(item));
  if (!pieces) return undefined;
  const printed = printMessage(mapText(tagsAsText(pieces, isHtmlOnly), hideOpenings));
  return printed.replaceAll(NO_TAG, "");
};

const formerPlaceholders = (
  assembly: Assembly,
  sheet: MessageSheet,
  item: MessageItem,
): string | undefined => {
  const { pieces, spelling, hasSourceCount } = assembly.read(sheet, item);
  const asBefore = (piece: Argument | Choice): Piece => {
    if (hasSourceCount && piece.name === "count") return { ...piece, name: "0" };
    const hasTypeOnly =
      sheet.syntax === "dotnet" && TYPE_ONLY.test(own(spelling, printMessage([piece])) ?? "");
    return plainPlaceholder(hasTypeOnly ? argument(piece.name) : piece);
  };
  return pieces && toMessage(mapPlaceholders(pieces, asBefore), sheet.syntax);
};

const formerFluent = (assembly: Assembly, sheet: MessageSheet, item: MessageItem): string | undefined => {
  const { pieces } = assembly.read(sheet, item);
  const asBefore = (piece: Argument | Choice): Piece => {
    if (piece.type !== "select") return withoutAuto(piece);
    const branches = [...piece.branches].map(
      ([label, branch]) => [label.replaceAll("-", "_"), branch] as const,
    );
    return { ...piece, branches: new Map(branches) };
  };
  return pieces && toMessage(mapPlaceholders(pieces, asBefore), sheet.syntax);
};

/** Reads an item with the text and the syntax that version 0.1.0 found. */
const asFormerlyFound = (assembly: Assembly, sheet: MessageSheet, item: MessageItem): string | undefined => {
  const [unit] = item.units;
  const { syntax, formerSyntax = syntax } = sheet;
  const former: MessageItem = unit.formerText
    ? { ...item, units: [{ ...unit, text: unit.formerText }] }
    : item;
  const { pieces } = assembly.read({ ...sheet, syntax: formerSyntax }, former);
  return pieces && toMessage(mapPlaceholders(pieces, plainPlaceholder), formerSyntax);
};

/** Whether a message has something that version 0.1.0 may have read differently. It is quick, and errs towards yes. */
export const mayHaveFormer = (message: string): boolean => /[<{]/.test(message);

/** What version 0.1.0 read for a key whose message is `message` today, or nothing if that is the same. */
export const formerMessage = (
  assembly: Assembly,
  sheet: MessageSheet,
  key: string,
  message: string,
): string | undefined => {
  const item = sheet.items.get(key);
  let former: string | undefined;
  if (item?.units[0].syntax) former = withoutFlag(assembly, sheet, item);
  else if (item && (sheet.formerSyntax || item.units[0].formerText))
    former = asFormerlyFound(assembly, sheet, item);
  else if (item && /\.ftl$/i.test(sheet.file.path)) former = formerFluent(assembly, sheet, item);
  else if (item && sheet.syntax === "icu" && message.includes("<")) former = formerIcu(assembly, sheet, item);
  else if (item && !isIcu(sheet.syntax) && hasNewPlaceholder(message))
    former = formerPlaceholders(assembly, sheet, item);
  return former === message ? undefined : former;
};
