// A no-break space looks like any other, but no format takes it for one. Text that is pasted from a web page or typed
// on a French keyboard often has one after a key.
import type { ContainerInput, FileDocument } from "../model/container.ts";
import { createSource } from "../text/source.ts";

const NO_BREAK_SPACES = "\u00a0\u202f";

/** A no-break space where a format expects white space: at the start of a line, or beside a key's separator. */
const IN_SYNTAX =
  /^[ \t]*[\u00a0\u202f]|^[ \t]*(?:"[^"]*"|[^\s:=]+) *(?:[:=] *)?[\u00a0\u202f]|[,{[] *[\u00a0\u202f]\s*$/;

/** What to add to a syntax error, if its line or one beside it has such a space. */
export const noBreakSpaceHint = (bytes: Uint8Array, line: number | undefined): string => {
  if (!line) return "";
  const lines = createSource(bytes).text.split("\n", line + 1);
  const found = [line, line - 1, line + 1].find((number) => IN_SYNTAX.test(lines[number - 1] ?? ""));
  return found ? `; line ${found} has a no-break space, which must be an ordinary one` : "";
};

/** Reports each key that ends in a no-break space. A key that is a sentence, as in PO, may mean to. */
export const reportSpacedKeys = (
  { tables, quotesSource }: FileDocument,
  report: ContainerInput["report"],
): void => {
  if (quotesSource) return;
  for (const { units } of tables) {
    for (const { key, line } of units) {
      if (key && NO_BREAK_SPACES.includes(key.at(-1)!) && /^[\w.-]+\s$/.test(key))
        report("not-carried-over", line, "the key ends in a no-break space, which is part of the key", key);
    }
  }
};
