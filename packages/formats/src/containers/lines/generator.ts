import { localeIn } from "../../locate/locales.ts";
import type { FileDocument } from "../../model/container.ts";
import type { TextUnit, UnitTable } from "../../model/units.ts";
import { FileError } from "../../text/file-error.ts";
import type { TextSource } from "../../text/source.ts";
import {
  editGeneratorStrings,
  GENERATOR_KEY,
  type GeneratorSpan,
  vetGeneratorKey,
} from "./generator-edit.ts";
import { unescapeLine } from "./key-value.ts";
import { linesOf } from "./lines.ts";

/** The `.strings` files of a .NET generator: `Key=value`, with `is:Key=value` or `is:value` for another locale. */
export const readGeneratorStrings = (source: TextSource): FileDocument<GeneratorSpan> => {
  const tables = new Map<string | false, UnitTable<GeneratorSpan>>([[false, { units: [] }]]);
  const units: TextUnit<GeneratorSpan>[] = [];
  const lines = linesOf(source);
  let isConfiguration = false;
  let notes: string[] = [];
  let key: string | undefined;
  /** Where the text of the last line that was taken ends. */
  let end = 0;

  /** The next lines, up to the one that has `end`. */
  const takeUntil = (mark: string, from: number): string[] => {
    const taken: string[] = [];
    while (!taken.at(-1)?.includes(mark)) {
      const { value, done } = lines.next();
      if (done) throw new FileError(`${mark} is missing after this line`, from);
      taken.push(value.text.trim());
      end = value.start + value.text.trimEnd().length;
    }
    return taken;
  };

  for (let next = lines.next(); !next.done; next = lines.next()) {
    const { text, number } = next.value;
    const line = text.trim();
    end = next.value.start + text.trimEnd().length;
    if (line.startsWith("/*")) {
      notes.push(
        [line, ...(line.includes("*/") ? [] : takeUntil("*/", number))]
          .join("\n")
          .replace(/^\/\*|\*\/$/g, "")
          .trim(),
      );
    } else if (/^(#|\/\/)/.test(line)) notes.push(line.replace(/^(#|\/\/)\s*/, ""));
    else if (/^\[\w+\]$/.test(line)) isConfiguration = /configuration/i.test(line);
    else if (line && !isConfiguration) {
      const prefix = /^([\w-]+):/.exec(line)?.[1];
      const locale = !!prefix && localeIn(prefix);
      const rest = locale ? line.slice(prefix!.length + 1) : line;
      const name = GENERATOR_KEY.exec(rest);
      if (!name && !(locale && key))
        throw new FileError("expected Key=value, or locale:value below one", number);
      key = name?.[1] ?? key;
      let value = rest.slice(name?.[0].length).trim();
      const start = end - line.length;
      const nameStart = end - rest.length;
      const valueStart = end - value.length;
      // The lines of a block run on, unless they end in an escaped line break.
      if (value === '"""') value = takeUntil('"""', number).join("").replace(/"""$/, "");
      if (!tables.has(locale)) tables.set(locale, { locale: locale || undefined, units: [] });
      const nameSpan = { start: nameStart, end: nameStart + (name?.[1]?.length ?? 0) };
      const node = { start, end, name: nameSpan, value: { start: valueStart, end } };
      const unit = { key: key!, text: unescapeLine(value), line: number, notes, node };
      tables.get(locale)!.units.push(unit);
      units.push(unit);
      notes = [];
    }
  }
  return {
    tables: [...tables.values()],
    syntax: "dotnet",
    isNeutral: true,
    takesTables: tables.size > 1,
    // Without a header, a file that has no text would be taken for Apple's.
    sibling: () => "[Resources]\n",
    vet: vetGeneratorKey,
    edit: (changes) => editGeneratorStrings({ source, units, endsInConfiguration: isConfiguration }, changes),
  };
};
