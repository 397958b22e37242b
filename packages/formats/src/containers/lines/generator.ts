import { localeIn } from "../../locate/locales.ts";
import type { FileDocument } from "../../model/container.ts";
import type { UnitTable } from "../../model/units.ts";
import { FileError } from "../../text/file-error.ts";
import type { TextSource } from "../../text/source.ts";
import { unescapeLine } from "./key-value.ts";
import { linesOf } from "./lines.ts";

/** The `.strings` files of a .NET generator: `Key=value`, with `is:Key=value` or `is:value` for another locale. */
export const readGeneratorStrings = (source: TextSource): FileDocument => {
  const tables = new Map<string | false, UnitTable>([[false, { units: [] }]]);
  const lines = linesOf(source);
  let isConfiguration = false;
  let notes: string[] = [];
  let key: string | undefined;

  /** The next lines, up to the one that has `end`. */
  const takeUntil = (end: string, from: number): string[] => {
    const taken: string[] = [];
    while (!taken.at(-1)?.includes(end)) {
      const { value, done } = lines.next();
      if (done) throw new FileError(`${end} is missing after this line`, from);
      taken.push(value.text.trim());
    }
    return taken;
  };

  for (let next = lines.next(); !next.done; next = lines.next()) {
    const { text, number } = next.value;
    const line = text.trim();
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
      const name = /^([\p{L}\p{N}_.-]+)\s*=/u.exec(rest);
      if (!name && !(locale && key))
        throw new FileError("expected Key=value, or locale:value below one", number);
      key = name?.[1] ?? key;
      let value = rest.slice(name?.[0].length).trim();
      // The lines of a block run on, unless they end in an escaped line break.
      if (value === '"""') value = takeUntil('"""', number).join("").replace(/"""$/, "");
      if (!tables.has(locale)) tables.set(locale, { locale: locale || undefined, units: [] });
      tables.get(locale)!.units.push({ key: key!, text: unescapeLine(value), line: number, notes });
      notes = [];
    }
  }
  return { tables: [...tables.values()], syntax: "dotnet", isNeutral: true };
};
