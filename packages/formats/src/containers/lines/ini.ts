import { type Container, FileError, type Unit } from "../../document.ts";
import { unescapeLine } from "./key-value.ts";
import { linesOf } from "./lines.ts";

/** `key=value` or `key:value`, under sections that are the first part of the key. */
export const ini: Container = {
  extensions: [".ini"],
  read(input) {
    const units: Unit[] = [];
    let prefix = "";
    let notes: string[] = [];
    for (const { text, number } of linesOf(input.decode())) {
      const line = text.trim();
      const section = /^\[([^\]]*)\]\s*([;#].*)?$/.exec(line)?.[1]!.trim();
      const at = line.search(/[=:]/);
      if (/^[;#]/.test(line)) notes.push(line.slice(1).trim());
      else {
        if (section !== undefined) prefix = section && `${section}.`;
        else if (at > 0) {
          // A comment is set off by more than one space. After one, `;` and `#` are text.
          const value = line
            .slice(at + 1)
            .trim()
            .replace(/(?<=^[^"].*\S)(?: {2,}|\t)\s*[;#] .*/, "");
          const unquoted = /^"((?:[^"\\]|\\.)*)"\s*([;#].*)?$/.exec(value)?.[1]!.replaceAll('\\"', '"');
          input.spend(prefix.length);
          units.push({
            key: prefix + line.slice(0, at).trim(),
            text: unescapeLine(unquoted ?? value),
            line: number,
            notes,
          });
        } else if (line) throw new FileError("expected key=value, [section] or a comment", number);
        notes = [];
      }
    }
    return { tables: [{ units }], leaning: "dotnet" };
  },
};
