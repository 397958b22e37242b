import { CannotWrite, type Container } from "../../model/container.ts";
import type { TextUnit } from "../../model/units.ts";
import { fromHex, unicodeEscape } from "../../text/escapes.ts";
import { FileError } from "../../text/file-error.ts";
import { commentLines, editableEntries, type EntrySpan, linesOf } from "./lines.ts";

/** Any other backslash is text, as in a path. */
export const unescapeLine = (text: string): string =>
  !text.includes("\\")
    ? text
    : text.replace(/\\r\\n|\\n|\\u([\da-fA-F]{4})/g, (_, digits?: string) =>
        digits ? fromHex(digits) : "\n",
      );

/** Escapes a text so that it fits on one line and keeps the spaces at its ends. */
export const escapeLine = (text: string): string =>
  text.replace(/\\(?=[nru])|[\r\u2028\u2029]|^[^\S\n]|[^\S\n]$/g, unicodeEscape).replaceAll("\n", "\\n");

/** `key = value`. A line without `=` goes on with the value above it. */
export const keyValue: Container = {
  extensions: [".txt"],
  blank: () => "",
  read(input) {
    const source = input.decode();
    const units: TextUnit<EntrySpan>[] = [];
    let notes: string[] = [];
    for (const { text, start, number } of linesOf(source)) {
      const trimmed = text.trim();
      const equals = text.indexOf("=");
      const end = start + text.trimEnd().length;
      const last = units.at(-1);
      if (!trimmed) notes = [];
      else if (trimmed[0] === "#") notes.push(trimmed.slice(1).trim());
      // An indented line with a sentence before its `=` is no entry.
      else if (equals > 0 && trimmed[0] !== "=" && !(last && /^\s+\S+\s+[^\s=]/.test(text))) {
        const value = text.slice(equals + 1).trim();
        const node = { start, end, value: { start: end - value.length, end } };
        units.push({
          key: text.slice(0, equals).trim(),
          text: unescapeLine(value),
          line: number,
          notes,
          node,
        });
        notes = [];
      } else if (last) {
        last.text = `${last.text as string}\n${unescapeLine(trimmed)}`;
        last.node!.end = last.node!.value.end = end;
      } else throw new FileError("expected key = value", number);
    }
    const equals =
      units[0] && !/\s=/.test(source.text.slice(units[0].node!.start, units[0].node!.value.start))
        ? "="
        : " = ";
    return {
      tables: [{ units }],
      syntax: "dotnet",
      vet({ key, unit }) {
        if (!unit && /[=\r\n]|^[#\s]|\s$|^$/.test(key))
          throw new CannotWrite("such a key cannot stand before =");
      },
      edit: editableEntries(
        source,
        (text) => source.fit(escapeLine(text), unicodeEscape),
        ({ key, entry }, value) => [...commentLines(entry.notes, "#"), key + equals + value],
      ),
    };
  },
};
