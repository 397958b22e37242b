// gettext keeps an entry that is no longer used as comments that begin with `#~`. It still counts as a definition.
import { createSource, type Span, type TextSource } from "../../text/source.ts";
import { toBytes } from "../../text/bytes.ts";
import { linesOf, type TextLine } from "../lines/lines.ts";
import { keyOf, parseEntries } from "./entries.ts";

/** An obsolete entry, with the comments above it. */
export interface ObsoleteEntry extends Span {
  /** The comments of its translators. */
  remarks: string[];
}

const isObsolete = ({ text }: TextLine): boolean => /^\s*#~(?!\|)/.test(text);

/** The lines of each obsolete entry. An entry ends with its last `msgstr`. */
const blocksIn = (source: TextSource): TextLine[][] => {
  const blocks: TextLine[][] = [];
  let block: TextLine[] = [];
  let hasText = false;
  for (const line of linesOf(source)) {
    const text = line.text.trim();
    if (hasText && !/^#~\s*("|msgstr)/.test(text)) {
      block = [];
      hasText = false;
    }
    if (text.startsWith("#")) block.push(line);
    else if (text) block = [];
    if (hasText || !/^#~\s*msgstr/.test(text)) continue;
    hasText = true;
    blocks.push(block);
  }
  return blocks;
};

const keyOfBlock = (block: TextLine[]): string | undefined => {
  const lines = block.filter(isObsolete).map(({ text }) => text.trim().slice("#~".length));
  try {
    const [entry] = parseEntries(createSource(toBytes(lines.join("\n"))));
    return entry && keyOf(entry);
  } catch {
    // To a reader these are comments, so their faults are not the file's.
    return undefined;
  }
};

/** The obsolete entries of a file, by key. */
export const obsoleteEntries = (source: TextSource): Map<string, ObsoleteEntry> => {
  const entries = new Map<string, ObsoleteEntry>();
  for (const block of blocksIn(source)) {
    const key = keyOfBlock(block);
    if (key === undefined) continue;
    const remarks = block.map(({ text }) => text).filter((text) => text.startsWith("# "));
    entries.set(key, { start: block[0]!.start, end: block.at(-1)!.end, remarks });
  }
  return entries;
};
