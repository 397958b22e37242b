// Version 0.1.0 read every entry of a PO file in the file's syntax, whatever its flag said. It did not know `%(name)r`.
import type { MessageItem } from "../model/items.ts";
import { textsOf } from "../model/units.ts";
import type { Assembly } from "./assembly.ts";
import type { MessageSheet } from "./sheet.ts";
import { toMessage, verbatimMessage } from "./to-icu.ts";

/** A noncharacter. Before the `r`, it keeps the reader from seeing a placeholder. */
const NO_CONVERSION = "\ufdd5";

const hideRepr = (text: string): string => text.replaceAll(")r", `)${NO_CONVERSION}r`);

/** What version 0.1.0 read for an item whose flag names its syntax. */
export const withoutFlag = (
  assembly: Assembly,
  sheet: MessageSheet,
  item: MessageItem,
): string | undefined => {
  const [unit] = item.units;
  const { text } = unit;
  let hidden = typeof text === "string" ? hideRepr(text) : text;
  if (typeof text === "object" && "list" in text) hidden = { ...text, list: textsOf(text).map(hideRepr) };
  if (typeof text === "object" && "forms" in text)
    hidden = { forms: new Map([...text.forms].map(([label, form]) => [label, hideRepr(form)])) };

  const former: MessageItem = { key: item.key, units: [{ ...unit, text: hidden, syntax: undefined }] };
  const { pieces } = assembly.read(sheet, former);
  const message = verbatimMessage(former, sheet.syntax) ?? (pieces && toMessage(pieces, sheet.syntax));
  return message?.replaceAll(NO_CONVERSION, "");
};
