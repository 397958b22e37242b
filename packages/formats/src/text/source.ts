import { canEncode, decode, encode, type TextEncoding } from "./encoding.ts";
import { FileError } from "./file-error.ts";

/** A range of a file's text. `end` is the offset after it. */
export interface Span {
  start: number;
  end: number;
}

/** Replaces a range of a file's text. */
export interface TextEdit extends Span {
  text: string;
}

/** The text of a file. Containers see only `\n`; the file's own line ends and encoding come back when it is edited. */
export interface TextSource {
  text: string;
  encoding: TextEncoding;
  lineAt(offset: number): number;
  /** The error for a fault at an offset. */
  fault(offset: number, message: string): FileError;
  /** The spaces and tabs with which the line of an offset begins. */
  indentAt(offset: number): string;
  /** The edit that removes a span, and its lines if nothing else is on them. */
  removal(span: Span): TextEdit;
  /** The edit that adds whole lines at the end. */
  addition(lines: string[]): TextEdit;
  /** Escapes the characters that the file's encoding lacks. */
  fit(text: string, escape: (character: string) => string): string;
  edit(edits: TextEdit[]): Uint8Array;
}

/** How many of the sorted offsets are at most `offset`. */
const countUpTo = (offsets: number[], offset: number): number => {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsets[middle]! <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
};

const lineStartsOf = (text: string): number[] => {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
};

/** Decodes a file. `charset` is the one that the file declares. */
export const createSource = (bytes: Uint8Array, charset?: string): TextSource => {
  const [original, encoding] = decode(bytes, charset);
  const text = original.includes("\r") ? original.replace(/\r\n?/g, "\n") : original;
  let starts: number[] | undefined;
  const lineAt = (offset: number): number => {
    starts ??= lineStartsOf(text);
    return countUpTo(starts, offset);
  };
  const lineStart = (offset: number): number => {
    const line = lineAt(offset);
    return starts![line - 1]!;
  };

  const fit: TextSource["fit"] = (value, escape) =>
    value.replace(/[^ -~]/gu, (character) =>
      canEncode(encoding, character) || text.includes(character) ? character : escape(character),
    );

  return {
    text,
    encoding,
    lineAt,
    fault: (offset, message) => new FileError(message, lineAt(offset)),
    indentAt: (offset) => /^[ \t]*/.exec(text.slice(lineStart(offset), offset))![0],
    removal({ start, end }) {
      const rest = /[ \t]*(\n|$)/y;
      rest.lastIndex = end;
      const isAlone = !text.slice(lineStart(start), start).trim() && rest.test(text);
      return isAlone ? { start: lineStart(start), end: rest.lastIndex, text: "" } : { start, end, text: "" };
    },
    addition(lines) {
      const separator = lines.length && /[^\n]$/.test(text.slice(-1)) ? "\n" : "";
      return {
        start: text.length,
        end: text.length,
        text: separator + lines.map((line) => `${line}\n`).join(""),
      };
    },
    fit,
    edit(edits) {
      const lineEnd = /\r\n?|\n/.exec(original)?.[0] ?? "\n";
      // Where, in the normalized text, each `\r` was dropped.
      const dropped = [...original.matchAll(/\r\n/g)].map(({ index }, count) => index - count);
      const inOriginal = (offset: number): number => offset + countUpTo(dropped, offset - 1);
      let result = "";
      let done = 0;
      for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
        const fitted = fit(edit.text, () => "?");
        result += original.slice(done, inOriginal(edit.start)) + fitted.replaceAll("\n", lineEnd);
        done = Math.max(done, inOriginal(edit.end));
      }
      return encode(result + original.slice(done), encoding);
    },
  };
};
