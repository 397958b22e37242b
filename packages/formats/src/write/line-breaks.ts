// Apps join texts, so the line breaks at the ends of a source belong in its translations. gettext insists on them.
import { faultOf, parseMessage, type Piece, printMessage } from "@verbind/core/internal";
import { flatten, isChoice } from "../message/pieces.ts";
import type { MessageSheet } from "../read/sheet.ts";
import type { MessageEdit } from "./message-edit.ts";

/** One end of a message: the index of its piece there, the line breaks there, and how to add some. */
interface MessageEnd {
  index: 0 | -1;
  pattern: RegExp;
  attach(text: string, breaks: string): string;
}

const ENDS: MessageEnd[] = [
  { index: 0, pattern: /^\n+/, attach: (text, breaks) => breaks + text },
  { index: -1, pattern: /(?<!\n)\n+$/, attach: (text, breaks) => text + breaks },
];

const breaksAt = (pieces: Piece[], { index, pattern }: MessageEnd): string => {
  const piece = flatten(pieces, ({ branches }) => branches.get("other")!).at(index);
  return (typeof piece === "string" && pattern.exec(piece)?.[0]) || "";
};

/** The same pieces, with what `change` makes of the text at one end. In a plural, that is each form's. */
const changeEnd = (pieces: Piece[], end: MessageEnd, change: (text: string) => string): Piece[] => {
  const piece = pieces.at(end.index);
  if (typeof piece === "string") return pieces.with(end.index, change(piece));
  if (!isChoice(piece)) return end.index ? [...pieces, change("")] : [change(""), ...pieces];
  const branches = new Map([...piece.branches].map(([label, form]) => [label, changeEnd(form, end, change)]));
  return pieces.with(end.index, { ...piece, branches });
};

/** A message with the line breaks that its source has at the ends. With `isStrict`, it loses those that the source lacks. */
const withBreaksOf = (source: string, message: string, isStrict: boolean): string => {
  if (!`${source}${message}`.includes("\n") || faultOf(source) || faultOf(message)) return message;
  const original = parseMessage(message);
  let pieces = original;
  for (const end of ENDS) {
    const wanted = breaksAt(parseMessage(source), end);
    pieces = changeEnd(pieces, end, (text) => {
      if (wanted) return end.pattern.test(text) ? text : end.attach(text, wanted);
      return isStrict ? text.replace(end.pattern, "") : text;
    });
  }
  const changed = printMessage(pieces);
  return changed === printMessage(original) ? message : changed;
};

/**
 * The edit with the line breaks of its source. That is for a project's new translations, and for any translation in a
 * format that insists. A file that is written alone gets exactly the messages that it is given.
 */
export const withSourceBreaks = (edit: MessageEdit, sheet: MessageSheet, isAlone: boolean): MessageEdit => {
  const { key, message, entry, formerKey } = edit;
  if (!message || !entry?.source) return edit;
  const isStrict = !!sheet.file.document?.matchesLineBreaks;
  const isNew = !isAlone && !formerKey && !sheet.items.get(key)?.units[0].text;
  if (!isStrict && !isNew) return edit;
  const changed = withBreaksOf(entry.source, message, isStrict);
  return changed === message ? edit : { ...edit, message: changed, spelled: undefined };
};
