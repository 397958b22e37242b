import type { Container } from "../../model/container.ts";
import type { TextUnit } from "../../model/units.ts";
import { fromHex, unicodeEscape } from "../../text/escapes.ts";
import { commentLines, editableEntries, type EntrySpan, linesOf } from "./lines.ts";

/** The key and what parts it from its value. A backslash takes the next character with it. */
const HEAD = /^((?:[^ \t\f=:\\]|\\\n[ \t\f]*|\\[^]|\\$)*)(?:[ \t\f]|\\\n)*[=:]?(?:[ \t\f]|\\\n)*/;

const CONTROLS: Record<string, string> = { t: "\t", n: "\n", r: "\r", f: "\f" };

const unescape = (text: string): string =>
  !text.includes("\\")
    ? text
    : text.replace(/\\(?:\n[ \t\f]*|u([\da-fA-F]{4})|([^])|$)/g, (_, digits?: string, other = "") =>
        digits ? fromHex(digits) : (CONTROLS[other] ?? other),
      );

const escape = (text: string): string =>
  text.replace(
    /[\\\t\n\r\f]|^ /g,
    (character) => `\\${Object.keys(CONTROLS).find((name) => CONTROLS[name] === character) ?? character}`,
  );

const isContinued = (line: string): boolean => {
  let count = 0;
  while (line[line.length - 1 - count] === "\\") count++;
  return count % 2 === 1;
};

/** Java's `.properties`. */
export const properties: Container = {
  extensions: [".properties", ".props"],
  blank: () => "",
  read(input) {
    const source = input.decode();
    const units: TextUnit<EntrySpan>[] = [];
    let notes: string[] = [];
    let first: { start: number; number: number } | undefined;
    for (const { text, start, end, number } of linesOf(source)) {
      const content = text.replace(/^[ \t\f]+/, "");
      if (!first && (!content || /^[#!]/.test(content))) {
        if (content) notes.push(unescape(content.slice(1).replace(/\\(?!u)/g, "\\\\")).trim());
        else notes = [];
        continue;
      }
      first ??= { start: start + text.length - content.length, number };
      if (isContinued(text) && end + 1 < source.text.length) continue;

      const entry = source.text.slice(first.start, end);
      const [head, name] = HEAD.exec(entry)!;
      const key = unescape(name!);
      if (entry.includes("\\u") && /(?<!\\)(?:\\\\)*\\u(?![\da-fA-F]{4})/.test(entry))
        input.report("invalid-message", first.number, "\\u is not followed by four hexadecimal digits", key);
      const node = { start: first.start, end, value: { start: first.start + head.length, end } };
      units.push({ key, text: unescape(entry.slice(head.length)), line: first.number, notes, node });
      [first, notes] = [undefined, []];
    }

    // Before Java 9, these files were read as Latin-1. Where one keeps to escapes, so does what is added.
    const isEscaped = /\\u[\da-f]{4}/i.test(source.text) || source.encoding.name === "windows-1252";
    const fit = (text: string): string => (isEscaped ? text.replace(/[^ -~]/g, unicodeEscape) : text);
    const equals =
      units[0] && / = /.test(source.text.slice(units[0].node!.start, units[0].node!.value.start))
        ? " = "
        : "=";
    const edit = editableEntries(
      source,
      (text, old) => {
        const head = old ? source.text.slice(old.start, old.value.start) : "=";
        return (/[^\\][=:]\s*$|^=$/.test(head) ? "" : "=") + fit(escape(text));
      },
      ({ key, entry }, value) => [
        ...commentLines(entry.notes, "#").map(fit),
        fit(escape(key).replace(/(?<!^\\) |[=:#!]/g, "\\$&")) + equals + value,
      ],
    );
    return { tables: [{ units }], leaning: "java", defaultsToLatin1: true, edit };
  },
};
