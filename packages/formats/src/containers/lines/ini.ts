import type { Container } from "../../model/container.ts";
import type { TextUnit } from "../../model/units.ts";
import { FileError } from "../../text/file-error.ts";
import { unescapeLine } from "./key-value.ts";
import { linesOf } from "./lines.ts";

/** A value without its quotes and comment. A comment is set off by more than one space; after one, `;` and `#` are text. */
const valueIn = (text: string): string => {
  if (!/[";#]/.test(text)) return text;
  const quoted = /^"((?:[^"\\]|\\.)*)"\s*([;#].*)?$/.exec(text)?.[1];
  return quoted?.replaceAll('\\"', '"') ?? text.replace(/(?<=\S)(?: {2}|\t)\s*[;#] .*/, "");
};

/** `key=value` or `key:value`, under sections that are the first part of the key. */
export const ini: Container = {
  extensions: [".ini"],
  read(input) {
    const units: TextUnit[] = [];
    let prefix = "";
    let notes: string[] | undefined;
    for (const { text, number } of linesOf(input.decode())) {
      const line = text.trim();
      if (line[0] === ";" || line[0] === "#") {
        (notes ??= []).push(line.slice(1).trim());
        continue;
      }
      const section = line[0] === "[" ? /^\[([^\]]*)\]\s*([;#].*)?$/.exec(line)?.[1]!.trim() : undefined;
      const at = line.search(/[=:]/);
      if (section !== undefined) prefix = section && `${section}.`;
      else if (at > 0) {
        input.spend(prefix.length);
        units.push({
          key: prefix + line.slice(0, at).trim(),
          text: unescapeLine(valueIn(line.slice(at + 1).trim())),
          line: number,
          notes,
        });
      } else if (line) throw new FileError("expected key=value, [section] or a comment", number);
      notes = undefined;
    }
    return { tables: [{ units }], leaning: "dotnet" };
  },
};
